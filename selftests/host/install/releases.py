# SPDX-License-Identifier: GPL-2.0
"""The packages under each Debian release's own dpkg, DKMS, lintian and raspi-firmware.

The kernels are stand-ins, whose build makes an empty module.
"""

from .sandbox import Sandbox

PACKAGES = ("build-essential,debhelper,device-tree-compiler,dh-dkms,dkms,libgpiod-dev,lintian,"
            "iproute2,libinih-dev,passwd,pkgconf,raspi-firmware")
RUNNING = "6.12.25+rpt-rpi-v8"
BUILDS = "modules:; echo | cc -x c -c -o $(M)/textlcd.ko -"
FAILS = "modules:; echo $(CURDIR) >>/tmp/failed; false"
INSTALL = "dpkg -i /debs/*.deb"
CUSTOM = "/etc/default/raspi-firmware-custom"


class Release:
    @classmethod
    def setUpClass(cls):
        cls.box = Sandbox(cls.suite, PACKAGES)
        cls.addClassCleanup(cls.box.remove)
        cls.box.run(f"""
            mkdir -p /boot/firmware; touch /boot/firmware/config.txt
            /checkout/packaging/build-debs /debs
            printf '#!/bin/sh\\n[ "$1" = -r ] && exec echo {RUNNING}; /tmp/uname "$@"' >/tmp/new
            chmod +x /tmp/new; mv /bin/uname /tmp; mv /tmp/new /bin/uname""")

    def id(self):
        return f"{super().id()}_on_{self.suite}"

    def setUp(self):
        self.addCleanup(self.box.run, """dpkg --purge textlcd textlcd-dkms textlcd-tools
                                         rm -rf /lib/modules/* /tmp/failed""")

    def add_kernels(self, makefile, *releases):
        for release in releases:
            self.box.run(f"""mkdir -p /lib/modules/{release}/build/include
                             cd /lib/modules/{release}; touch modules.order modules.builtin
                             echo CONFIG_GPIOLIB=y >build/.config
                             echo '{makefile}' >build/Makefile""")

    def have_the_module(self):
        return set(self.box.run("find /lib/modules -name 'textlcd.ko*' | cut -d/ -f4").split())

    def test_lintian_finds_nothing(self):
        self.box.run("lintian --allow-root --fail-on error,warning /debs/*.deb")

    def test_old_kernels_are_skipped(self):
        good = {RUNNING, "6.1.0-9-arm64", "10.0.1"}
        old = {"5.10.0-9-arm64", "6.0.12-v8+"}
        self.add_kernels(BUILDS, *good)
        self.add_kernels(FAILS, *old)
        output = self.box.run(INSTALL)
        self.assertEqual(self.have_the_module(), good)
        self.assertFalse((self.box.root / "tmp/failed").exists(), "an old kernel was tried")
        self.assertEqual(output.count("needs Linux 6.1"), len(old), output)

    def test_a_failed_build_spares_the_other_kernels(self):
        self.add_kernels(BUILDS, RUNNING)
        self.add_kernels(FAILS, "6.6.1", "7.0.1")
        self.assertIn("no module for Linux 7.0.1", self.box.run(INSTALL))
        self.assertEqual(self.have_the_module(), {RUNNING})

    def test_a_failed_build_for_the_only_kernel_or_the_running_one_is_an_error(self):
        self.add_kernels(FAILS, "6.6.1")
        self.assertIn("no module for Linux 6.6.1", self.box.run(f"! {INSTALL}"))
        self.add_kernels(BUILDS, "6.6.1")
        self.add_kernels(FAILS, RUNNING)
        self.box.run(f"! {INSTALL}")

    def test_an_upgrade_keeps_the_files_that_were_in_lib(self):
        self.add_kernels(BUILDS, RUNNING)
        self.box.run(f"""
            dpkg-deb --raw-extract /debs/textlcd_*.deb /tmp/old; cd /tmp/old
            mkdir lib; mv usr/lib/udev usr/lib/modprobe.d lib; rm DEBIAN/md5sums
            sed -i 's/^Version:.*/Version: 0.2.0/; /^Depends:/d' DEBIAN/control
            dpkg-deb --build /tmp/old; dpkg -i /tmp/old.deb; {INSTALL}
            ls /lib/udev/rules.d/60-textlcd.rules; test -L /lib""")
        self.assertEqual(self.box.run("dpkg --verify textlcd"), "")
        self.assertIn("blacklist hd44780\n", self.box.run("modprobe -c"))

    def test_an_upgrade_keeps_the_users_panels_conf(self):
        self.add_kernels(BUILDS, RUNNING)
        self.box.run(f"{INSTALL}; echo '[mine]' >>/etc/textlcd/panels.conf; {INSTALL}")
        self.assertEqual(self.box.run("grep -v '^#' /etc/textlcd/panels.conf").split(), ["[mine]"])
        self.box.run("test -f /lib/systemd/system/multi-user.target.wants/textlcd-apply.service")

    def upgrade_the_kernel(self):
        """Return the config.txt that raspi-firmware's hook writes. It acts only on ARM."""
        return self.box.run(f"""
            touch /boot/vmlinuz-{RUNNING} /boot/initrd.img-{RUNNING}; mkdir -p /tmp/arm
            printf '#!/bin/sh\\necho arm64' >/tmp/arm/dpkg; chmod +x /tmp/arm/dpkg
            PATH=/tmp/arm:$PATH /etc/initramfs/post-update.d/z50-raspi-firmware
            cat /boot/firmware/config.txt""")

    def test_the_advice_outlasts_a_kernel_upgrade(self):
        self.addCleanup(self.box.run, f"rm -f {CUSTOM} /boot/vmlinuz-* /boot/initrd.img-*")
        self.upgrade_the_kernel()
        advice = self.box.run(INSTALL)
        self.assertIn(f"add one of these lines to {CUSTOM}", advice)
        line = next(line for line in advice.splitlines() if line.startswith("dtoverlay="))
        self.box.run(f"echo {line} >>{CUSTOM}")
        self.assertIn(f"\n{line}\n", self.upgrade_the_kernel())
        self.box.run("ls /boot/firmware/overlays/textlcd.dtbo")
        self.assertIn(f"{CUSTOM} still has:\n{line}\n", self.box.run("dpkg --remove textlcd"))
