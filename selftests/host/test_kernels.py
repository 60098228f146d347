# SPDX-License-Identifier: GPL-2.0
"""The driver builds without a warning: on each kernel, for each architecture, and in tree."""

import os
import shutil
import tempfile
import unittest
from pathlib import Path

from vm import host, kernel, modules


class Kernels(unittest.TestCase):
    def builds(self, built_against, machine):
        module = modules.build(built_against, modules.DRIVER).read_bytes()
        self.assertEqual(int.from_bytes(module[18:20], "little"), machine)
        self.assertIn(f"vermagic={built_against.release}".encode(), module)
        self.assertIn(b"alias=of:N*T*Chit,hd44780", module)

    def test_6_1_on_arm64(self):
        self.builds(kernel.stock("6.1"), 183)

    def test_the_newest_on_arm64(self):
        self.builds(kernel.newest(), 183)

    def test_6_12_on_32_bit_arm(self):
        self.builds(kernel.prepared(kernel.ARM), 40)

    def test_6_12_on_x86_64(self):
        self.builds(kernel.prepared(kernel.X86_64), 62)

    def test_make_modules_needs_only_the_checkout(self):
        booted = kernel.stock()
        with tempfile.TemporaryDirectory() as copy:
            shutil.copytree(host.TOP, copy, dirs_exist_ok=True,
                            ignore=shutil.ignore_patterns("build", ".git"))
            host.run("make", "-C", copy, "modules", f"KDIR={booted.tree}", *booted.variables())
            self.assertTrue(Path(copy, modules.DRIVER, "textlcd.ko").exists())

    def test_dropped_into_a_kernel_tree_with_every_optional_framework_off(self):
        with tempfile.TemporaryDirectory(dir=host.CACHE) as scratch:
            tree = Path(scratch) / "linux"
            shutil.copytree(kernel.source(), tree, symlinks=True, copy_function=os.link)
            modules.mirror(modules.sources(modules.DRIVER) + modules.sources(Path("include")), tree)
            for name, line in (("Kconfig", f'source "{modules.DRIVER}/Kconfig"'),
                               ("Makefile", "obj-$(CONFIG_TEXTLCD) += textlcd/")):
                linked = tree / "drivers/auxdisplay" / name
                text = linked.read_text()
                linked.unlink()
                linked.write_text(f"{text}{line}\n")

            (tree / "wanted").write_text(
                "CONFIG_GPIOLIB=y\nCONFIG_AUXDISPLAY=y\nCONFIG_TEXTLCD=y\n")
            built = kernel.Kernel("in-tree", tree / "out")
            for goal in ("allnoconfig", "prepare", "drivers/auxdisplay/"):
                host.run("make", "-C", tree, "O=out", f"-j{host.JOBS}", *built.variables(),
                         f"KCONFIG_ALLCONFIG={tree}/wanted", "KCFLAGS=-Werror", goal)
            needed = host.run(f"{kernel.cross_compile()}nm", "-u",
                              built.tree / modules.DRIVER / "built-in.a")
        self.assertIn("misc_register", needed)
        self.assertNotRegex(needed, r" (devm_)?(iio|pwm|backlight|regulator)_")
