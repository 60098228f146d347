# SPDX-License-Identifier: GPL-2.0
"""Each release's config.txt lines, alone and in pairs, boot to text on the right device.

A tree has only one /auxdisplay, and boots are slow. So one boot takes many boards, each below
a node of its own, and binds them in turn. Those whose names depend on the path are the root.
"""

import itertools
import shutil
import unittest
from dataclasses import dataclass, replace

from vm import host, kernel, modules, qemu, selftests

from . import dtmerge, pi
from .dtmerge import Node

RS, RW, E1, E2, LIGHT, NC = 8, 9, 10, 11, 12, 99
# The simulator's signal on each of the Pi's GPIOs
HEADER = {22: 0, 23: 1, 24: 2, 25: 3, 6: 4, 13: 5, 19: 6, 26: 7, 20: RS, 16: RW, 21: E1, 27: E2,
          12: LIGHT}


@dataclass(frozen=True)
class Panel:
    """The hardware. With no @chip, it is on the header's GPIOs."""

    chip: str = ""
    address: int = 0
    signals: tuple = (NC, NC, NC, NC, 4, 5, 6, 7, RS, NC, E1, NC, LIGHT)
    columns: int = 16
    rows: int = 2
    # The simulator's name for the light's own chip, and its address
    light: tuple = ()


GPIO = Panel()
PCF8574 = Panel("pcf8574", 0x27, (RS, RW, E1, LIGHT, 4, 5, 6, 7))
PCF8574A = replace(PCF8574, address=0x3f)
MJKDZ = replace(PCF8574, signals=(4, 5, 6, 7, E1, RW, RS, LIGHT))
AIP31068L, ST7032I = Panel("aip31068l", 0x3e), Panel("st7032i", 0x3e)

# These lists are frozen: a release adds its own, and changes none.
FIRST_RELEASE = {
    "textlcd": GPIO,
    "textlcd,display_height=4": replace(GPIO, rows=4),
    "textlcd,display_height=4,controller=aip31066": replace(GPIO, rows=4),
    "textlcd,display_height=1,split_row": replace(GPIO, rows=1),
    "textlcd,bus8,pin_rw=16,readable,pin_bl=12": replace(GPIO, signals=tuple(range(13))),
    "textlcd-i2c": PCF8574,
    "textlcd-i2c,addr=0x3f": PCF8574A,
    "textlcd-i2c,alt_pins": MJKDZ,
    "textlcd-i2c,display_width=20,display_height=4": replace(PCF8574, columns=20, rows=4),
    "textlcd-i2c,display_width=40,display_height=4,pin_en2=1":
        replace(PCF8574, signals=(RS, E2, E1, LIGHT, 4, 5, 6, 7), columns=40, rows=4),
}
SECOND_RELEASE = {
    "textlcd-mcp23008": Panel("mcp23008", 0x20, (NC, RS, E1, 4, 5, 6, 7, LIGHT)),
    "textlcd-mcp23017": Panel("mcp23017", 0x20, (*[NC] * 6, LIGHT, NC, NC, 7, 6, 5, 4, E1, RW, RS)),
    "textlcd-aip31068l": AIP31068L,
    "textlcd-aip31068l,rgb=0x60": AIP31068L,
    "textlcd-aip31068l,rgb=0x62": AIP31068L,
    "textlcd-st7032i": ST7032I,
    "textlcd-st7032i,5v": ST7032I,
    "textlcd-st7032i,follower=5": ST7032I,
    "textlcd-st7032i,display_width=8": replace(ST7032I, columns=8),
    "textlcd-st7036i": Panel("st7036i", 0x3c),
    "textlcd-st7036i,display_width=20,follower=5": Panel("st7036i", 0x3c, columns=20),
}
ADAFRUIT, OLED = SECOND_RELEASE["textlcd-mcp23008"], Panel("us2066", 0x3c)
THIRD_RELEASE = {
    "textlcd-adafruit": ADAFRUIT,
    "textlcd-adafruit,module=adafruit-2004": replace(ADAFRUIT, columns=20, rows=4),
    "textlcd-adafruit,module=adafruit-plate":
        Panel("rgb-plate", 0x20, (*[NC] * 9, 7, 6, 5, 4, E1, RW, RS)),
    **{f"textlcd-aip31068l,module={name}": replace(AIP31068L, light=light) for name, light in {
        "grove-rgb": ("pca9633", 0x62), "grove-rgb-v5": ("sgm31323", 0x30),
        "dfrobot-rgb": ("pca9633", 0x60), "dfrobot-rgb-v2": ("dfrobot-v2", 0x2d),
        "dfrobot-v1.1": ("sn3193", 0x6b), "waveshare-rgb": ("pca9633", 0x60),
        "waveshare-i2c": ("sn3193-mono", 0x6b)}.items()},
    "textlcd-us2066": OLED,
    "textlcd-us2066,module=us2066-2002": replace(OLED, columns=20),
    "textlcd-us2066,module=us2066-2004": replace(OLED, columns=20, rows=4),
    "textlcd-i2c,alt_pins,addr=0x20": replace(MJKDZ, address=0x20),
}
FOURTH_RELEASE = {
    "textlcd-aip31068l,module=dfrobot-v1.0": replace(AIP31068L, light=("pca9633-mono", 0x60)),
}
LINES = FIRST_RELEASE | SECOND_RELEASE | THIRD_RELEASE | FOURTH_RELEASE
OVERLAYS = [line for line in LINES if "," not in line]
# What a half-done migration leaves, and the one panel that is there
LEFT_OVER = [
    *(((stock, line), panel) for line, panel in LINES.items() if line.startswith("textlcd-i2c")
      for stock in ("hd44780-lcd", "hd44780-i2c-lcd", "hd44780-i2c-lcd,addr=0x3f")),
    *((("hd44780-lcd", line), LINES[line]) for line in OVERLAYS if line != "textlcd-i2c"),
    (("textlcd", "hd44780-lcd"), GPIO),
    (("textlcd-i2c", "hd44780-lcd"), PCF8574),
    (("textlcd-i2c", "hd44780-i2c-lcd"), PCF8574),
    (("textlcd-i2c,alt_pins", "hd44780-i2c-lcd"), PCF8574),
    (("textlcd-i2c,addr=0x3f", "hd44780-i2c-lcd,addr=0x3f"), PCF8574A),
    (("textlcd-i2c,addr=0x3f", "hd44780-i2c-lcd"), PCF8574),
    (("textlcd-i2c", "hd44780-i2c-lcd,addr=0x3f"), PCF8574A),
]

# Stand-ins, with the nodes that the Pi's own two overlays make by default
STAND_IN = """/dts-v1/; /plugin/;
    &{/} { auxdisplay {
        compatible = "hit,hd44780"; display-width-chars = <16>; display-height-chars = <2>; %s
    }; }; %s"""
STOCK = {
    "hd44780-lcd": STAND_IN % ("""
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>; rs-gpios = <&gpio 20 0>;""", ""),
    "hd44780-i2c-lcd": STAND_IN % ("""
        data-gpios = <&pcf 4 0>, <&pcf 5 0>, <&pcf 6 0>, <&pcf 7 0>; enable-gpios = <&pcf 2 0>;
        rs-gpios = <&pcf 0 0>; rw-gpios = <&pcf 1 0>; backlight-gpios = <&pcf 3 0>;""", """
        &i2c_arm { pcf: pcf857x@27 {
            compatible = "nxp,pcf8574"; reg = <0x27>; gpio-controller; #gpio-cells = <2>;
        }; };
        / { __overrides__ { addr = <&pcf>, "reg:0"; }; };"""),
}
JOB = r"""cd /sys/bus/platform/drivers
    bind() {
        echo $1 >hd44780-sim/bind
        echo $2 >textlcd/bind
    } 2>/dev/null
    show() {
        [ -c /dev/$2 ] && printf "\f$3" >/dev/$2
        echo "$1 $(tr '\n' '|' </sys/kernel/debug/hd44780-sim/$1/glass)"
        echo "$1/light $(sed -n 's/^light //p' /sys/kernel/debug/hd44780-sim/$1/state)"
    }
    unbind() {
        echo $2 >textlcd/unbind
        echo $1 >hd44780-sim/unbind
    } 2>/dev/null
"""


def node(name, properties, *children):
    made = Node(name)
    made.children = list(children)
    made.properties = {key: value.encode() + b"\0" if isinstance(value, str)
                       else b"".join(cell.to_bytes(4) for cell in value)
                       for key, value in properties.items()}
    return made


def simulator(name, panel, phandle):
    wiring = {"sim,signals": panel.signals, "phandle": [phandle]}
    if panel.chip:
        wiring |= {"sim,chip": panel.chip, "sim,address": [panel.address],
                   "#address-cells": [1], "#size-cells": [0]}
    else:
        wiring |= {"gpio-controller": [], "#gpio-cells": [2]}
    if panel.light:
        wiring |= {"sim,light-chip": panel.light[0], "sim,colour-light": [panel.light[1]]}
    return node(name, {"compatible": "hd44780-simulator", "sim,columns": [panel.columns],
                       "sim,rows": [panel.rows]} | ({"sim,split": []} if panel.rows == 1 else {}),
                node("port", wiring))


def board(lines, panels, overlays, phandle):
    """A Pi with @panels, as sim0 and sim1, after @lines. Its phandles start at @phandle."""
    paths = dict.fromkeys(("gpio", "pwm", "i2c_arm"), "/absent")
    for number, panel in reversed(list(enumerate(panels))):
        paths["i2c_arm" if panel.chip else "gpio"] = f"/sim{number}/port"
    symbols = node("__symbols__", paths)
    root = node("", {}, symbols, node("absent", {"phandle": [phandle + 2], "#gpio-cells": [2]}),
                *(simulator(f"sim{number}", panel, phandle + number)
                  for number, panel in enumerate(panels)))
    for line in lines:
        dtmerge.apply(root, overlays, line)
    root.children.remove(symbols)

    # A simulated bank numbers its lines by their signals.
    header = root.at(paths["gpio"]).cells("phandle")
    for child, name in [(child, name) for child in root.children for name in child.properties]:
        if name.endswith("-gpios") and child.cells(name)[:1] == header:
            for index, line in enumerate(child.cells(name)[1::3]):
                child.set_cell(name, 12 * index + 4, HEADER[line])
    return root


def pair(first, second):
    # A simulated bus has one panel.
    bus = ",i2c-path=/sim1/port" if LINES[first].chip and LINES[second].chip else ""
    return (first, f"{second},second{bus}"), LINES[first], LINES[second]


class Releases(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.overlays = host.fresh(host.BUILD / "released-overlays")
        shutil.copytree(pi.overlays(), cls.overlays, dirs_exist_ok=True)
        for name, source in STOCK.items():
            host.run("dtc", "-q", "-@", "-o", cls.overlays / f"{name}.dtbo", "-", stdin=source)

    def boot(self, name, cases):
        """A case is its lines, and the panels of /dev/lcd and /dev/lcd1. The first is the root."""
        source, job, wanted = "", JOB, {}
        for number, (lines, *panels) in enumerate(cases):
            tree = board(lines, panels, self.overlays, 0x10000 + 0x100 * number)
            nodes = [path for path in ("auxdisplay", "auxdisplay2") if tree.child(path)]
            prefix = f"case{number}:" if number else ""
            if number:
                tree = node("", {}, node(prefix[:-1], {"compatible": "simple-bus"}, *tree.children))
            source += tree.source()

            devices = [f"{prefix}sim{index} {prefix}{path}" for index, path in enumerate(nodes)]
            # The root's second panel probes first.
            job += "".join(f"bind {each}\n" for each in (devices if number else devices[::-1]))
            for index, (panel, device) in enumerate(zip(panels, ("lcd", "lcd1"))):
                rows = [f"{device}:{row}".ljust(panel.columns, "x") for row in range(panel.rows)]
                text = r"\n".join(rows)
                job += f"show {prefix}sim{index} {device} '{text}'\n"
                wanted[f"{prefix}sim{index}"] = lines, "|".join(rows) + "|"
                if panel.light:
                    wanted[f"{prefix}sim{index}/light"] = lines, "1"
            job += "".join(f"unbind {each}\n" for each in devices)

        booted, directory = kernel.stock(), qemu.workspace(f"releases-{name}")
        guest = selftests.guest_with_panels(booted)
        if len(cases) > 1:
            for module in modules.from_kernel_source(booted, [
                    f"drivers/pinctrl/pinctrl-mcp23s08{end}" for end in (".c", "_i2c.c", ".h")]):
                guest.add_shipped_module("regmap-i2c")
                guest.add_module(module)
        guest.add("job", job + "true\n")
        (directory / "boards.dts").write_text(source)
        report = qemu.virt(directory, guest, directory / "boards.dts", ["BIND_BY_HAND=1"]).run()
        shown = dict(line.partition(" ")[::2] for line in report.splitlines())
        for sim, (lines, glass) in wanted.items():
            with self.subTest(lines=lines, sim=sim):
                self.assertEqual(shown.get(sim), glass)

    def test_lines_alone_in_pairs_and_beside_a_stock_line(self):
        self.boot("all", [
            pair("textlcd", "textlcd-i2c"),
            *(((line,), panel) for line, panel in LINES.items()),
            *LEFT_OVER,
            *(pair(*both) for both in itertools.product(OVERLAYS, repeat=2)
              if both != ("textlcd", "textlcd")),
        ])

    def test_a_second_panel_with_i2c_built_in_leaves_dev_lcd_to_the_first(self):
        self.boot("built-in", [pair("textlcd-aip31068l", "textlcd-st7032i")])

    def test_a_second_panel_alone_is_dev_lcd(self):
        self.boot("alone", [(("textlcd-i2c,second",), PCF8574)])
