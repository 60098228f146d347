# SPDX-License-Identifier: GPL-2.0
"""The binding takes its own examples, and refuses what the driver refuses."""

import re
import tempfile
import unittest
from pathlib import Path

from vm import binding, host, models

PROVIDERS = """
    #address-cells = <1>; #size-cells = <1>; compatible = "test"; model = "test";
    gpio: gpio { gpio-controller; #gpio-cells = <2>; };
    pwm: pwm { #pwm-cells = <2>; };
    dac: dac { #io-channel-cells = <1>; };
    lcd_5v: regulator { };
"""
GPIO, PLATFORM, SIZE = "display-controller", "auxdisplay", "auxdisplay2"
BACKPACK, AIP31068L, ST7036I = (f"i2c/display-controller@{at}" for at in ("27", "3e", "3c"))
PORT, PLATE, OLED = "i2c/backpack@20", "i2c/display-controller@21", "i2c/display-controller@3d"
# Newer releases of dt-schema do not name a forbidden property.
FORBIDDEN = "False schema"

# A node of the examples, and a change to it
ALLOWED = [
    (GPIO, ""),
    *((GPIO, f'character-rom = "{name}";')
      for name in ("A00", "Cyrillic", "RAW", "ST7032", "European", "US2066")),
    (GPIO, "display-height-chars = <2>; /delete-property/ split-row;"),
    (GPIO, "bus-readable; rw-gpios = <&gpio 16 0>;"),
    (GPIO, 'boot-message = "";'),
    (GPIO, r'boot-message = "\x1b[LBHello\nStarting";'),
    (GPIO, "marquee-ms = <0>;"),
    (GPIO, "marquee-ms = <50>;"),
    (PLATFORM, "bus-readable;"),
    (PLATFORM, "rs-gpios = <0>;"),
    (BACKPACK, "bus-readable; enable-pins = <2>;"),
    (BACKPACK, "bus-readable; rw-pin = <3>;"),
    (BACKPACK, "backlight-gpios = <&gpio 4 0>; pwms = <&pwm 0 50000>;"),
    (AIP31068L, "display-width-chars = <20>; display-height-chars = <4>;"),
    (ST7036I, 'compatible = "sitronix,st7032i"; contrast-range-percent = <20 80>;'),
    (AIP31068L, 'compatible = "seeed,grove-lcd-rgb-v5"; backlight-color = <0xff8000>;'),
    (PLATE, 'compatible = "adafruit,lcd-backpack"; /delete-property/ backlight-color;'),
    (OLED, 'compatible = "solomon,ssd1311"; wisechip,sequential-segments;'),
]
# The same, and what the complaint says
REFUSED = [
    (GPIO, "data-gpios = <&gpio 1 0>, <&gpio 2 0>;", "data-gpios"),
    (GPIO, "/delete-property/ rs-gpios;", "rs-gpios"),
    (GPIO, "bus-readable;", "rw-gpios"),
    (GPIO, 'character-rom = "a01";', "character-rom"),
    (GPIO, 'character-rom = "A020";', "character-rom"),
    (GPIO, "io-channels = <&dac 0>;", "io-channels"),
    (GPIO, "bus-timing-percent = <50>;", "bus-timing-percent"),
    (GPIO, "marquee-ms = <1>;", "marquee-ms"),
    (GPIO, "marquee-ms = <49>;", "marquee-ms"),
    (GPIO, "split_row;", "split_row"),
    (GPIO, "display-height-chars = <2>;", FORBIDDEN),
    (GPIO, "rs-pin = <0>;", "rs-pin"),
    (GPIO, "reset-gpios = <&gpio 17 1>;", "reset-gpios"),
    (PLATFORM, "/delete-property/ display-width-chars;", "display-width-chars"),
    (PLATFORM, 'controller = "hit,hd44780";', "controller"),
    (PLATFORM, "size-of = <&port>;", FORBIDDEN),
    (PLATFORM, "bus-readable; /delete-property/ rw-pin;", "data-pins"),
    (BACKPACK, "/delete-property/ reg;", "reg"),
    (BACKPACK, "/delete-property/ display-height-chars;", "display-height-chars"),
    (BACKPACK, 'controller = "sitronix,st7032i";', "controller"),
    (BACKPACK, "data-pins = <4 5 6>;", "data-pins"),
    (BACKPACK, "data-pins = <4 5 6 8>;", "data-pins"),
    (BACKPACK, "enable-pins = <1 2 3>;", "enable-pins"),
    (BACKPACK, "enable-pins = <8>;", "enable-pins"),
    *((BACKPACK, f"{name} = <8>;", name) for name in ("rs-pin", "rw-pin", "backlight-pin")),
    (BACKPACK, "bus-readable;", "enable-pins"),
    (BACKPACK, "bus-readable; enable-pins = <2>; rs-pin = <1>;", "rs-pin"),
    (BACKPACK, "enable-gpios = <&gpio 21 0>;", "enable-gpios"),
    (BACKPACK, "backpack = <&port>;", "backpack"),
    (PORT, "rs-pin = <0>;", "rs-pin"),
    (PORT, 'label = "front";', "label"),
    (AIP31068L, "/delete-property/ reg;", "reg"),
    (AIP31068L, "bus-readable;", "bus-readable"),
    (AIP31068L, "split-row;", FORBIDDEN),
    (AIP31068L, "sitronix,bias = <4>;", "sitronix,bias"),
    (AIP31068L, "backlight-pin = <3>;", "backlight-pin"),
    (ST7036I, "display-height-chars = <3>;", "display-height-chars"),
    (ST7036I, "display-height-chars = <1>; font-5x10;", FORBIDDEN),
    (ST7036I, "bus-readable;", "bus-readable"),
    (ST7036I, "pwms = <&pwm 0 50000>;", FORBIDDEN),
    (ST7036I, "io-channels = <&dac 0>;", FORBIDDEN),
    (ST7036I, "sitronix,bias = <3>;", "sitronix,bias"),
    (ST7036I, "sitronix,follower-ratio = <8>;", "sitronix,follower-ratio"),
    (PORT, "/delete-property/ reg;", "reg"),
    (AIP31068L, "backlight-color = <0>;", FORBIDDEN),
    (AIP31068L, 'compatible = "waveshare,lcd1602-i2c"; backlight-color = <0>;', FORBIDDEN),
    (AIP31068L, 'compatible = "seeed,grove-lcd-rgb"; bus-readable;', "bus-readable"),
    (AIP31068L, "wisechip,sequential-segments;", "wisechip,sequential-segments"),
    (PLATE, "/delete-property/ reg;", "reg"),
    (PLATE, "backlight-color = <0x1000000>;", "backlight-color"),
    (PLATE, 'compatible = "adafruit,lcd-backpack";', FORBIDDEN),
    (PLATE, "rs-pin = <0>;", "rs-pin"),
    (OLED, "display-width-chars = <16>;", "display-width-chars"),
    (OLED, "display-height-chars = <3>;", "display-height-chars"),
    (OLED, "reset-gpios = <&gpio 17 1>;", "reset-gpios"),
    (SIZE, "/delete-property/ display-height-chars;", "display-height-chars"),
    (SIZE, 'label = "front";', "label"),
]


def complaints(cases):
    """For each case, what is said of it. dt-validate is slow to start, so it runs once."""
    examples = "".join(f"/ {{ {example} }};" for schema in binding.SCHEMAS
                       for example in schema.read_text().split("  - |\n")[1:])
    with tempfile.TemporaryDirectory() as scratch:
        trees = [Path(scratch) / f"{number}.dtb" for number in range(len(cases))]
        for tree, (node, change, *_) in zip(trees, cases):
            host.run("dtc", "-q", "-o", tree, "-", stdin="/dts-v1/; "
                     f"/ {{ {PROVIDERS} }}; {examples} &{{/{node}}} {{ {change} }};")
        said = binding.complaints(*trees)
    # Each begins with its tree and its node, which must not count as naming a property.
    return ["".join(re.findall(rf"^{re.escape(str(tree))}: [^:]*:(.*)", said, re.M))
            for tree in trees]


class Binding(unittest.TestCase):
    def test_it_has_the_compatibles_of_the_driver(self):
        section = "\n".join(text for schema in binding.SCHEMAS for text in re.findall(
            r"^  compatible:\n((?:    .*\n)+)", schema.read_text(), re.M))
        self.assertEqual(set(re.findall(r"(?:- |const: )([\w,.-]+)$", section, re.M)),
                         {"hd44780-pcf8574-port", "textlcd-size", *models.models("described"),
                          *(name for name, in models.entries("parallel"))})

    def test_the_examples_and_possible_nodes_pass(self):
        for case, said in zip(ALLOWED, complaints(ALLOWED)):
            with self.subTest(case):
                self.assertEqual(said, "")

    def test_impossible_nodes_fail(self):
        for (node, change, named), said in zip(REFUSED, complaints(REFUSED)):
            with self.subTest(node=node, change=change):
                self.assertIn(named, said)
