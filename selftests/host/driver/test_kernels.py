# SPDX-License-Identifier: GPL-2.0
"""The driver builds without a warning: on each kernel, for each architecture, and in tree."""

import os
import re
import shutil
import tempfile
import unittest
from pathlib import Path

from vm import host, kernel, modules, selftests


def machine_code(module):
    with tempfile.NamedTemporaryFile() as text:
        host.run(f"{kernel.cross_compile()}objcopy", "-Obinary", "-j.text", module, text.name)
        return Path(text.name).read_bytes()


def asserting(*conditions):
    """Edits with which the driver compiles only if @conditions hold."""
    file = modules.DRIVER / "bus/lines.c"
    lines = ["#include <linux/version.h>",
             *(f"static_assert({condition});" for condition in conditions)]
    return {file: (host.TOP / file).read_text() + "\n".join(lines) + "\n"}


def build_claiming(version, built_against, *conditions):
    """Build against headers whose version code says @version, as backports make it lie."""
    major, minor, patch = version.split(".")
    variant = f"-as-{version}"
    include = host.BUILD / "modules" / (built_against.name + variant) / "claim"
    header = (built_against.tree / "include/generated/uapi/linux/version.h").read_text()
    code = f"KERNEL_VERSION({major}, {minor}, {patch})"
    for name, value in (("CODE", code), ("MAJOR", major), ("PATCHLEVEL", minor),
                        ("SUBLEVEL", patch)):
        header = re.sub(rf"(#define LINUX_VERSION_{name}) .*", rf"\1 {value}", header)
    modules.mirror([Path("linux/version.h")], include, {Path("linux/version.h"): header})

    # No other variable comes before the kernel's own include path.
    return modules.build(built_against, modules.DRIVER, variant,
                         [f"NOSTDINC_FLAGS=-nostdinc -I{include}"],
                         asserting(f"LINUX_VERSION_CODE == {code}", *conditions))


class Kernels(unittest.TestCase):
    def builds(self, built_against, machine, edits=None):
        built = modules.build(built_against, modules.DRIVER, edits=edits)
        module = built.read_bytes()
        self.assertEqual(int.from_bytes(module[18:20], "little"), machine)
        self.assertIn(f"vermagic={built_against.release}".encode(), module)
        self.assertIn(b"alias=of:N*T*Chit,hd44780", module)
        self.assertIn(b"alias=i2c:lcd2004", module)
        self.assertIn(b"softdep=pre: textlcd", built.with_name("textlcd-configfs.ko").read_bytes())

    def test_6_1_on_arm64(self):
        self.builds(kernel.stock("6.1"), 183)

    def test_the_newest_on_arm64(self):
        self.builds(kernel.newest(), 183, asserting("GPIO_SET_REPORTS_ERRORS"))

    def test_6_12_on_32_bit_arm(self):
        self.builds(kernel.prepared(kernel.ARM), 40)

    def test_6_12_on_x86_64(self):
        self.builds(kernel.prepared(kernel.X86_64), 62)

    def ignores_the_version(self, built_against, version, *conditions):
        claimed = machine_code(build_claiming(version, built_against, *conditions))
        honest = machine_code(modules.build(built_against, modules.DRIVER))
        self.assertTrue(honest)
        self.assertTrue(claimed == honest, "the version code changed the module's code")

    def test_6_12_that_says_it_is_6_6_51(self):
        self.ignores_the_version(kernel.stock(), "6.6.51", "!GPIO_SET_REPORTS_ERRORS")

    def test_6_1_that_says_it_is_6_18(self):
        self.ignores_the_version(kernel.stock("6.1"), "6.18.0", "!GPIO_SET_REPORTS_ERRORS")

    def test_6_1_from_before_it_had_guard(self):
        compat = modules.DRIVER / "compat.h"
        text = (host.TOP / compat).read_text().replace("#ifndef guard", "#undef guard\n#if 1")
        self.assertIn("#undef guard", text)
        module = modules.build(kernel.stock("6.1"), modules.DRIVER, "-no-guard",
                               edits={compat: text})
        self.assertIn("mutex_unlock", host.run(f"{kernel.cross_compile()}nm", "-u", module))

    def test_make_modules_needs_only_the_checkout(self):
        booted = kernel.stock()
        with tempfile.TemporaryDirectory() as copy:
            shutil.copytree(host.TOP, copy, dirs_exist_ok=True,
                            ignore=shutil.ignore_patterns("build", ".git"))
            host.run("make", "-C", copy, "modules", f"KDIR={booted.tree}", *booted.variables())
            self.assertTrue(Path(copy, modules.DRIVER, "textlcd.ko").exists())

    def works_without(self, option, program):
        """Returns the symbols that a driver without @option needs, once @program has passed."""
        booted = kernel.stock()
        module = modules.build(booted, modules.DRIVER, f"-no-{option}",
                               [f"CONFIG_TEXTLCD_{option}=n"])
        results = selftests.boot(f"no-{option}", selftests.guest_with_panels(booted, module),
                                 [program])
        self.assertEqual([result for result in results if not result.passed], [])
        return host.run(f"{kernel.cross_compile()}nm", "-u", module)

    def test_without_i2c(self):
        self.assertNotIn("i2c_", self.works_without("I2C", "geometry"))

    def test_without_the_legacy_forms(self):
        self.assertNotRegex(self.works_without("LEGACY", "new_device"), r" _*of_|device_attach")

    def builds_in(self, source, kbuild_line=""):
        """Follows the manual, with every optional framework off."""
        with tempfile.TemporaryDirectory(dir=host.CACHE) as scratch:
            tree = Path(scratch) / "linux"
            shutil.copytree(source, tree, symlinks=True, copy_function=os.link)
            edits = asserting(f"__is_defined(TEXTLCD_HAVE_HEX_H) == {int(bool(kbuild_line))}")
            modules.mirror(modules.sources(modules.DRIVER) + modules.sources(Path("include")), tree,
                           edits)
            for name, line in (("Kconfig", f'source "{modules.DRIVER}/Kconfig"'),
                               ("Makefile", "obj-$(CONFIG_TEXTLCD) += textlcd/"),
                               ("textlcd/Kbuild", kbuild_line)):
                linked = tree / "drivers/auxdisplay" / name
                text = linked.read_text()
                linked.unlink()
                linked.write_text(f"{text}{line}\n")

            options = ["GPIOLIB", "AUXDISPLAY", "CONFIGFS_FS", "TEXTLCD", "TEXTLCD_CONFIGFS"]
            (tree / "wanted").write_text("".join(f"CONFIG_{option}=y\n" for option in options))
            built = kernel.Kernel("in-tree", tree / "out")
            for goal in ("allnoconfig", "prepare", "drivers/auxdisplay/"):
                host.run("make", "-C", tree, "O=out", f"-j{host.JOBS}", *built.variables(),
                         f"KCONFIG_ALLCONFIG={tree}/wanted", "KCFLAGS=-Werror", goal)
            needed = host.run(f"{kernel.cross_compile()}nm", "-u",
                              built.tree / modules.DRIVER / "built-in.a")
        self.assertIn("misc_register", needed)
        self.assertIn("configfs_register_subsystem", needed)
        self.assertNotRegex(needed, r" (devm_)?(iio|pwm|backlight|regulator|i2c)_")

    def test_dropped_into_the_newest_tree(self):
        self.builds_in(kernel.newest().tree.with_name("linux"))

    def test_dropped_into_a_6_12_tree_with_the_shims(self):
        self.builds_in(kernel.source(), "include $(textlcd-src)/Kbuild.compat")
