# SPDX-License-Identifier: GPL-2.0
"""From a git clone to text on the panel and back, on a fresh Debian system posing as a Pi.

The numbered tests are the steps of one story, and run in that order.
"""

import unittest

from vm import guest as guests
from vm import kernel, selftests

from .releases import Release
from .sandbox import Sandbox
from .test_packaging import NOTE, OVERLAYS

CONFIG = "dtparam=audio=on\ndtoverlay=hd44780-lcd,pin_d4=25\n"
UNBUILDABLE = "5.10.0-9-arm64"
TRACES = ("find /boot /etc /usr/bin /usr/include /usr/lib /usr/share /usr/src "
          "$(find /var/lib -maxdepth 1 -name dkms) -iname '*textlcd*' -o -iname 'lcdctl*'; "
          "getent group lcd || true")
# As with flash-kernel, the boot files are replaced by a trigger, after every kernel hook has run.
KERNEL_POSTINST = """#!/bin/sh -e
case $1 in
configure) run-parts --arg=$(uname -r) /etc/kernel/postinst.d; dpkg-trigger --no-await flash ;;
triggered) rm -r /boot/firmware/overlays; mkdir /boot/firmware/overlays; echo replaced ;;
esac"""


def names(paths):
    return {path.rpartition("/")[2].removesuffix(".gz") for path in paths.split()}


class Install(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.box = Sandbox()
        cls.addClassCleanup(cls.box.remove)
        cls.kernel = kernel.stock()
        # The clone has what is in the working tree, committed or not.
        cls.box.run(f"""
            mkdir -p /origin /boot/firmware; printf '{CONFIG}' >/boot/firmware/config.txt
            printf '{NOTE}' >/boot/config.txt
            cd /origin; git init -q; git --work-tree=/checkout add -A
            git -c user.name=test -c user.email=test@example.invalid commit -qm test
            git clone -q file:///origin /clone
            dpkg-divert --rename /bin/uname
            printf '#!/bin/sh\\n[ "$1" = -r ] && exec cat /release; uname.distrib "$@"' >/bin/uname
            chmod +x /bin/uname""")

    def add_headers(self, added):
        self.box.run(f"""mkdir -p /lib/modules/{added.release}; cd /lib/modules/{added.release}
                         ln -sfn {added.tree} build; touch modules.order modules.builtin""")

    def module(self, built_for):
        return next(self.box.root.glob(f"lib/modules/{built_for.release}/updates/dkms/textlcd.ko"))

    def test_1_missing_headers_are_named(self):
        for release, package in (("6.12.25+rpt-rpi-2712", " linux-headers-rpi-2712\n"),
                                 ("6.12.25-v8+", " rpi-update"),
                                 (self.kernel.release, f" linux-headers-{self.kernel.release}\n")):
            done = self.box.attempt(f"echo {release} >/release; make -C /clone install")
            self.assertNotEqual(done.returncode, 0)
            self.assertIn(package, done.stdout)

    def test_1_nothing_is_installed_without_the_boot_partition(self):
        self.add_headers(self.kernel)
        self.addCleanup(self.box.run, "rmdir /boot/firmware; mv /unmounted /boot/firmware")
        done = self.box.attempt(f"""echo {self.kernel.release} >/release
                                    mv /boot/firmware /unmounted; mkdir /boot/firmware
                                    make -C /clone install""")
        self.assertNotEqual(done.returncode, 0)
        self.assertIn("sudo mount /boot/firmware", done.stdout)
        self.assertEqual(self.box.run(TRACES), "")

    def test_2_one_command_installs_and_says_what_to_change(self):
        self.add_headers(self.kernel)
        output = self.box.run("make -C /clone install")
        self.assertIn("/boot/firmware/config.txt", output)
        self.assertIn("\ndtoverlay=textlcd,pin_d4=25\n", output)
        self.assertEqual(self.box.run("cat /boot/firmware/config.txt"), CONFIG)
        self.assertEqual(sorted(self.box.run("ls /boot/firmware/overlays").split()), OVERLAYS)
        self.assertIn("blacklist hd44780\n", self.box.run("modprobe -c"))
        self.assertEqual(self.box.run("tput -T textlcd-20x4 cols"), "20\n")
        self.assertIn("Usage: lcdctl", self.box.run("lcdctl --help"))
        self.assertIn("Disk", self.box.run("/usr/share/textlcd/pages/disk"))
        self.assertEqual(self.box.run("find /etc -name 'textlcd*.service'"), "")
        self.box.run("""ls /usr/share/man/man1/lcdctl.1.gz /usr/share/bash-completion/*/lcdctl
                        cc -o /tmp/countdown /usr/share/doc/textlcd-tools/examples/countdown.c""")
        self.assertEqual(self.box.run("git -C /clone status --porcelain --ignored"), "")

    def test_2_staging_has_all_that_the_packages_have(self):
        self.box.run("""setpriv --reuid=nobody --regid=nogroup --clear-groups \\
                            make -C /clone install DESTDIR=/tmp/stage""")
        staged = self.box.run("cd /tmp/stage; find . ! -type d")
        packaged = self.box.run("""for file in $(dpkg -L textlcd textlcd-tools); do
                                       [ -d $file ] || echo $file; done""")
        # The last is the name of lintian's overrides.
        debians_own = {"changelog", "copyright", "restore-overlays", "zz-textlcd", "dpkg.cfg",
                       "textlcd-tools"}
        self.assertEqual(names(packaged) - debians_own - names(staged), set())

    def test_2_the_module_can_be_staged(self):
        other = kernel.stock("6.1")
        self.box.run(f"""cp -r /clone /tmp/copy
                         make -C /tmp/copy modules_install KDIR={other.tree} \\
                             INSTALL_MOD_PATH=image {" ".join(other.variables())}""")
        staged = self.box.root / "tmp/copy/image/lib/modules" / other.release
        self.assertIn(f"vermagic={other.release} ".encode(),
                      next(staged.rglob("textlcd.ko")).read_bytes())
        self.assertFalse((self.box.root / "lib/modules" / other.release).exists())

    def test_3_the_module_shows_text_for_the_group_alone(self):
        guest = selftests.guest_with_panels(self.kernel, self.module(self.kernel))
        guest.add_tree(guests.packages(["udev", "systemd"], dependencies=True))
        guest.add("etc/udev/rules.d/60-textlcd.rules",
                  self.box.root / "usr/lib/udev/rules.d/60-textlcd.rules")
        guest.add("textlcd-pages.service",
                  self.box.root / "lib/systemd/system/textlcd-pages.service")
        guest.add("usr/bin/lcdctl", self.box.root / "usr/bin/lcdctl")
        guest.add("etc/passwd", "root:x:0:0::/:/bin/sh\nmember:x:1:1::/:/bin/sh\n"
                  "other:x:2:2::/:/bin/sh\n")
        guest.add("etc/group", "root:x:0:\n"
                  + self.box.run("getent group lcd").strip() + "member\n")
        results = selftests.boot("install", guest, ["udev"])
        self.assertEqual([(result.name, result.notes) for result in results if not result.passed],
                         [])

    def test_4_a_new_kernel_gets_the_module(self):
        other = kernel.stock("6.1")
        self.add_headers(other)
        self.box.run(f"CROSS_COMPILE={kernel.ARM64.triplet}- "
                     f"run-parts --arg={other.release} /etc/kernel/header_postinst.d")
        self.assertIn(f"vermagic={other.release} ".encode(), self.module(other).read_bytes())

    def test_4_a_new_kernel_gets_the_overlays(self):
        output = self.box.run(f"""
            mkdir -p /tmp/kernel/DEBIAN; cd /tmp/kernel/DEBIAN
            printf '%s\\n' Package:kernel Version:1 Architecture:all Maintainer:test \\
                Description:test >control
            echo interest-noawait flash >triggers
            echo '{KERNEL_POSTINST}' >postinst; chmod +x postinst
            dpkg-deb --build /tmp/kernel; apt-get -y install /tmp/kernel.deb""")
        self.assertIn("replaced", output)
        self.assertEqual(sorted(self.box.run("ls /boot/firmware/overlays").split()), OVERLAYS)

    def test_4_dpkg_leaves_another_root_alone(self):
        self.box.run("""mkdir -p /tmp/other/boot /tmp/other/var/lib/dpkg; cd /tmp/other
                        touch boot/config.txt; dpkg --root=/tmp/other --configure --pending""")
        self.assertEqual(self.box.run("ls /tmp/other/boot"), "config.txt\n")

    def test_4_hooks_that_run_outside_dpkg_keep_the_overlays(self):
        for folder, hook in (("kernel/postinst.d", "zz-flash-kernel"),
                             ("initramfs/post-update.d", "z50-raspi-firmware")):
            self.box.run(f"""mkdir -p /etc/{folder}; cd /etc/{folder}
                             printf '#!/bin/sh\\nrm -f /boot/firmware/overlays/*' >{hook}
                             chmod +x {hook}; run-parts --arg={self.kernel.release} .; rm {hook}""")
            self.assertEqual(sorted(self.box.run("ls /boot/firmware/overlays").split()), OVERLAYS)

    def test_5_uninstall_undoes_it_all(self):
        self.box.run("sed -i s/hd44780-lcd/textlcd/ /boot/firmware/config.txt")
        self.assertIn("still has:\ndtoverlay=textlcd,", self.box.run("make -C /clone uninstall"))
        self.assertEqual(self.box.run(TRACES), "")
        self.assertNotIn("hd44780", self.box.run("modprobe -c"))

    def test_6_the_packages_install_on_the_older_boot_layout(self):
        type(self).output = output = self.box.run(f"""
            rm -r /boot/firmware; mkdir -p /boot/overlays; echo dtparam=audio=on >/boot/config.txt
            mkdir -p /lib/modules/{UNBUILDABLE}/build/include
            echo '$(error too old)' >/lib/modules/{UNBUILDABLE}/build/Makefile
            echo CONFIG_GPIOLIB=y >/lib/modules/{UNBUILDABLE}/build/.config
            make -C /clone deb
            CROSS_COMPILE={kernel.ARM64.triplet}- apt-get -y install /clone/build/deb/*.deb""")
        self.assertIn("add one of these lines to /boot/config.txt", output)
        self.assertTrue((self.box.root / "boot/overlays/textlcd.dtbo").exists())
        self.assertTrue(self.module(self.kernel).exists())

    def test_7_every_kernel_with_headers_got_the_module(self):
        # It neither runs nor has the newest name.
        other = kernel.stock("6.1")
        self.assertIn(f"vermagic={other.release} ".encode(), self.module(other).read_bytes())
        self.assertIn(f"no module for Linux {UNBUILDABLE}", self.output)

    def test_8_removal_leaves_only_the_group_and_the_settings(self):
        self.assertRegex(self.box.run(f"apt-get -y remove 'textlcd*' >/dev/null 2>&1; {TRACES}"),
                         r"^/etc/textlcd\nlcd:x:\d+:\n$")


class Debian12(Release, unittest.TestCase):
    suite = "bookworm"


class Debian13(Release, unittest.TestCase):
    suite = "trixie"
