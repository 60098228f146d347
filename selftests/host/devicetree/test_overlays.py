# SPDX-License-Identifier: GPL-2.0
"""The overlays merge, pass the binding, and each parameter changes what it says and no more."""

import itertools
import re
import tempfile
import unittest
from pathlib import Path

from vm import binding, host, models

from . import dtmerge, pi

MANUAL = host.TOP / "Documentation/textlcd/raspberry-pi.rst"
PARAMETERS = MANUAL.with_name("overlays.rst")
SHOP = MANUAL.with_name("i2c.rst")
SIZE = {"display-width-chars": 16, "display-height-chars": 2}
PANEL = SIZE | {"compatible": "sunplus,splc780d1", "character-rom": "a00"}
PARALLEL = ("textlcd", "textlcd-i2c")
# textlcd-i2c's values here and below are those of its first release, on gpio-pcf857x.
DEFAULTS = {
    "textlcd": PANEL | {"data-gpios": "6 13 19 26", "enable-gpios": "21", "rs-gpios": "20"},
    "textlcd-i2c": PANEL | {"data-gpios": "4 5 6 7", "enable-gpios": "2", "rs-gpios": "0",
                            "rw-gpios": "1", "backlight-gpios": "3", "i2c": "i2c@7e804000 0x27"},
    "textlcd-mcp23008": PANEL | {"data-gpios": "3 4 5 6", "enable-gpios": "2", "rs-gpios": "1",
                                 "backlight-gpios": "7", "expander": "microchip,mcp23008",
                                 "i2c": "i2c@7e804000 0x20"},
    "textlcd-mcp23017": PANEL | {"data-gpios": "12 11 10 9", "enable-gpios": "13", "rs-gpios": "15",
                                 "rw-gpios": "14", "backlight-gpios": "!6",
                                 "leds": "green !7 off, blue !8 off",
                                 "expander": "microchip,mcp23017", "i2c": "i2c@7e804000 0x20"},
    "textlcd-aip31068l": SIZE | {"compatible": "icore,aip31068l", "i2c": "i2c@7e804000 0x3e"},
    "textlcd-st7032i": SIZE | {"compatible": "sitronix,st7032i", "i2c": "i2c@7e804000 0x3e"},
    "textlcd-st7036i": SIZE | {"compatible": "sitronix,st7036i", "i2c": "i2c@7e804000 0x3c"},
    "textlcd-adafruit": SIZE | {"compatible": "adafruit,lcd-backpack", "i2c": "i2c@7e804000 0x20"},
    "textlcd-us2066": SIZE | {"compatible": "wisechip,us2066", "i2c": "i2c@7e804000 0x3c"},
}
COMMON = {
    "display_width=20": {"display-width-chars": 20},
    "display_height=4": {"display-height-chars": 4},
    "display_height=1,split_row": {"display-height-chars": 1, "split-row": True},
    "split_row=off": {},
    "display_height=1,font_5x10": {"display-height-chars": 1, "font-5x10": True},
    "controller=aip31066": {"compatible": "icore,aip31066"},
    "controller=ws0010": {"compatible": "winstar,ws0010"},
    "controller=splc780d1": {},
    "controller=hd44780": {},
    "rom=cyrillic": {"character-rom": "cyrillic"},
    "rom=A02": {"character-rom": "A02"},
    "rom=st7032": {"character-rom": "st7032"},
    "rom=european": {"character-rom": "european"},
    "rom=raw": {"character-rom": "raw"},
    "label=front": {"label": "front"},
    r"boot_message=Hello\x2c\x20Pi\nWait": {"boot-message": "Hello, Pi\nWait"},
    "boot_message=": {"boot-message": ""},
    "marquee_ms=300": {"marquee-ms": 300},
    "backlight_timeout_ms=30000": {"backlight-timeout-ms": 30000},
    "exec_us=53": {"exec-time-us": 53},
    "clear_us=2160": {"clear-time-us": 2160},
    "timing_percent=400": {"bus-timing-percent": 400},
    "pin_v0=12": {"pwms": "channel 0 on 12"},
    "pin_v0=13,contrast=70": {"pwms": "channel 1 on 13", "default-contrast": 70},
    "pin_dim=12": {"backlight": "channel 0 on 12"},
    "pin_v0=18": {"pwms": "2000 Hz in software on 18"},
    "pin_dim=18": {"backlight": "200 Hz in software on 18"},
    "pin_v0=12,pin_dim=13": {"pwms": "channel 0 on 12", "backlight": "channel 1 on 13"},
}
# The other overlays include the same source for these, so one line tries them all.
SHARED = {
    "display_width=8,display_height=1,split_row,rom=a02,label=front,exec_us=53,clear_us=2160,"
    "pin_dim=12,i2c-path=/soc/i2c@7e205000,addr=0x21,boot_message=Hello,marquee_ms=300,"
    "backlight_timeout_ms=30000":
        {"boot-message": "Hello", "marquee-ms": 300, "backlight-timeout-ms": 30000,
         "display-width-chars": 8, "display-height-chars": 1, "split-row": True,
         "character-rom": "a02", "label": "front", "exec-time-us": 53, "clear-time-us": 2160,
         "backlight": "channel 0 on 12", "i2c": "i2c@7e205000 0x21"},
}
EXPANDER = SHARED | {
    "display_height=1,font_5x10,controller=ws0010,timing_percent=400,pin_v0=13,contrast=70":
        {"display-height-chars": 1, "font-5x10": True, "compatible": "winstar,ws0010",
         "bus-timing-percent": 400, "pwms": "channel 1 on 13", "default-contrast": 70},
}
BUILT_IN = SHARED | {"pin_bl=17,bl_active_low": {"backlight-gpios": "!17"}}
SIZE_20X4 = {"display-width-chars": 20, "display-height-chars": 4}
PLATE = {"compatible": "adafruit,rgb-lcd-plate"}
GROVE = {"compatible": "seeed,grove-lcd-rgb"}
LIGHTS = {"red": 0xff0000, "green": 0xff00, "blue": 0xff, "yellow": 0xffff00, "cyan": 0xffff,
          "magenta": 0xff00ff, "white": 0xffffff, "on": 0xffffff, "0xff8000": 0xff8000}
FIVE_VOLTS = {"sitronix,no-booster": True, "sitronix,follower-ratio": 1}
ST703X = BUILT_IN | {
    "5v": FIVE_VOLTS,
    "bias=4,booster=off,follower=5,contrast=70,pin_reset=4":
        {"sitronix,bias": 4, "sitronix,no-booster": True, "sitronix,follower-ratio": 5,
         "default-contrast": 70, "reset-gpios": "!4"},
}
CHANGES = {
    "textlcd": COMMON | {
        "pin_d4=1,pin_d5=2,pin_d6=3,pin_d7=4": {"data-gpios": "1 2 3 4"},
        "bus8": {"data-gpios": "22 23 24 25 6 13 19 26"},
        "bus8,pin_d4=1,pin_d5=2,pin_d6=3,pin_d7=4": {"data-gpios": "22 23 24 25 1 2 3 4"},
        "pin_d0=1": {"data-gpios": "1 23 24 25 6 13 19 26"},
        "pin_d1=1": {"data-gpios": "22 1 24 25 6 13 19 26"},
        "pin_d2=1": {"data-gpios": "22 23 1 25 6 13 19 26"},
        "pin_d3=1": {"data-gpios": "22 23 24 1 6 13 19 26"},
        "pin_en=17,pin_rs=18": {"enable-gpios": "17", "rs-gpios": "18"},
        "pin_en=17,pin_en2=18": {"enable-gpios": "17 18"},
        "pin_rw=17": {"rw-gpios": "17"},
        "pin_rw=17,readable": {"rw-gpios": "17", "bus-readable": True},
        "pin_bl=17": {"backlight-gpios": "17"},
        "pin_bl=17,bl_active_low": {"backlight-gpios": "!17"},
    },
    "textlcd-i2c": COMMON | {
        "addr=0x3f": {"i2c": "i2c@7e804000 0x3f"},
        "i2c-path=/soc/i2c@7e205000": {"i2c": "i2c@7e205000 0x27"},
        "alt_pins": {"data-gpios": "0 1 2 3", "enable-gpios": "4", "rw-gpios": "5",
                     "rs-gpios": "6", "backlight-gpios": "!7"},
        "pin_d4=7,pin_d5=6,pin_d6=5,pin_d7=4": {"data-gpios": "7 6 5 4"},
        "pin_en=0,pin_rs=1,pin_rw=3,pin_bl=2": {"enable-gpios": "0", "rs-gpios": "1",
                                                "rw-gpios": "3", "backlight-gpios": "2"},
        "pin_en2=1": {"enable-gpios": "2 1", "rw-gpios": None},
        "bl_active_low": {"backlight-gpios": "!3"},
        "readable": {"bus-readable": True},
    },
    "textlcd-mcp23008": EXPANDER | {
        "pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_rs=4,pin_rw=5,pin_bl=6,pin_en=7,readable":
            {"data-gpios": "0 1 2 3", "rs-gpios": "4", "rw-gpios": "5", "backlight-gpios": "6",
             "enable-gpios": "7", "bus-readable": True},
        "bl_active_low": {"backlight-gpios": "!7"},
    },
    "textlcd-mcp23017": EXPANDER | {
        "light=leds,light=red,readable": {"bus-readable": True},
        "light=green": {"backlight-gpios": "!7", "leds": "red !6 off, blue !8 off"},
        "light=blue": {"backlight-gpios": "!8", "leds": "red !6 off, green !7 off"},
        "light=leds": {"backlight-gpios": None, "leds": "red !6 on, green !7 on, blue !8 on"},
    },
    "textlcd-aip31068l": BUILT_IN | {
        "rgb=0x62": {"leds": "blue 0, green 1, red 2 at i2c@7e804000 0x62"},
        "module=grove-rgb,light=0xff8000": GROVE | {"backlight-color": 0xff8000},
        "rgb=0x62,module=grove-rgb": GROVE,
        "module=grove-rgb,rgb=0x62": {"leds": "blue 0, green 1, red 2 at i2c@7e804000 0x62"},
    },
    "textlcd-adafruit": SHARED | {
        "module=adafruit-2004": SIZE_20X4,
        "module=adafruit-plate,module=adafruit-1602": {},
        **{f"light={name},module=adafruit-plate": PLATE | {"backlight-color": colour}
           for name, colour in LIGHTS.items()},
    },
    "textlcd-us2066": SHARED | {
        "module=us2066-2002": {"display-width-chars": 20},
        "module=us2066-2004,rom=us2066": SIZE_20X4 | {"character-rom": "us2066"},
        "module=us2066-2004,module=us2066-1602": {},
        "sequential": {"wisechip,sequential-segments": True},
    },
    "textlcd-st7032i": ST703X,
    "textlcd-st7036i": ST703X,
}
ALT_PINS = CHANGES["textlcd-i2c"]["alt_pins"]
# Parameters that touch the same property or node
INTERACTING = {
    "textlcd": {
        "bus8,pin_d0=1,pin_d7=4": {"data-gpios": "1 23 24 25 6 13 19 4"},
        "pin_en=17,pin_en2=18": {"enable-gpios": "17 18"},
        "pin_v0=12,pin_dim=18": COMMON["pin_v0=12"] | COMMON["pin_dim=18"],
        "pin_v0=18,pin_dim=12": COMMON["pin_v0=18"] | COMMON["pin_dim=12"],
        "pin_v0=18,pin_dim=27": COMMON["pin_v0=18"] | {"backlight": "200 Hz in software on 27"},
        "pin_bl=17,bl_active_low": {"backlight-gpios": "!17"},
    },
    "textlcd-i2c": {
        "alt_pins,pin_en2=5": ALT_PINS | {"enable-gpios": "4 5", "rw-gpios": None},
        "pin_en2=3,pin_bl=1,bl_active_low":
            {"enable-gpios": "2 3", "backlight-gpios": "!1", "rw-gpios": None},
        "pin_en2=0,pin_rs=1": {"enable-gpios": "2 0", "rs-gpios": "1", "rw-gpios": None},
        "alt_pins,bl_active_low": ALT_PINS,
        "alt_pins=off,pin_en2=1": {"enable-gpios": "2 1", "rw-gpios": None},
        "pin_rw=3,pin_en2=1": {"enable-gpios": "2 1", "rw-gpios": None},
        "alt_pins,pin_en=5,pin_en2=4,pin_rw=4":
            ALT_PINS | {"enable-gpios": "5 4", "rw-gpios": None},
        "alt_pins,pin_en=6,pin_rs=5,pin_rw=4":
            ALT_PINS | {"enable-gpios": "6", "rs-gpios": "5", "rw-gpios": "4"},
        "alt_pins,pin_d4=3,pin_d5=2,pin_d6=1,pin_d7=0": ALT_PINS | {"data-gpios": "3 2 1 0"},
        "alt_pins,pin_bl=6,pin_rs=7": ALT_PINS | {"backlight-gpios": "!6", "rs-gpios": "7"},
        "alt_pins,bl_active_low=off": ALT_PINS | {"backlight-gpios": "7"},
        "alt_pins=off,bl_active_low,pin_rw=2,pin_en=1":
            {"backlight-gpios": "!3", "rw-gpios": "2", "enable-gpios": "1"},
        "addr=0x3f,i2c-path=/soc/i2c@7e205000": {"i2c": "i2c@7e205000 0x3f"},
    },
    "textlcd-aip31068l": {
        "rgb=0x60,i2c-path=/soc/i2c@7e205000":
            {"i2c": "i2c@7e205000 0x3e", "leds": "blue 0, green 1, red 2 at i2c@7e205000 0x60"},
    },
    "textlcd-st7032i": {
        "5v,follower=2": FIVE_VOLTS | {"sitronix,follower-ratio": 2},
        "5v,booster": {"sitronix,follower-ratio": 1},
        "5v=off,booster=off": {"sitronix,no-booster": True},
    },
}
# Each follows a line on which it makes a difference.
SWITCHES = [
    *(f"{overlay},{switch}" for overlay in PARALLEL
      for switch in ("split_row", "font_5x10", "readable", "pin_v0=12,pin_dim=13,second")),
    "textlcd,bus8", "textlcd,pin_bl=17,bl_active_low",
    "textlcd-i2c,alt_pins", "textlcd-i2c,bl_active_low",
    "textlcd-mcp23017,pin_dim=12,second",
    "textlcd-st7032i,5v", "textlcd-st7032i,5v,booster", "textlcd-us2066,sequential",
]
CONTROLLERS = {
    "sunplus,splc780d1": ("HD44780", "HD44780U", "KS0066", "KS0066U", "S6A0069", "SPLC780",
                          "SPLC780C", "SPLC780D", "SPLC780D1", "ST7066", "ST7066U"),
    "icore,aip31066": ("AIP31066", "AiP31066"),
    "winstar,ws0010": ("WS0010",),
}
COLOURS = {1: "red", 2: "green", 3: "blue"}
MODULES = {
    "LT-1604A-203": {"display-height-chars": 4},
    "C1604A9SBY7B-B0": {"display-height-chars": 4, "compatible": "icore,aip31066"},
    "TC1604A-04": {"display-height-chars": 4},
    "LT-1602F2-291": {},
    "C1601C7SGW6B-B0": {"display-height-chars": 1, "split-row": True},
}


def pwm_of(tree, node):
    provider, channel, period, flags = node.cells("pwms")
    if (soft := tree.by_phandle(provider)).string("compatible") == "pwm-gpio":
        gpio, pin, low = soft.cells("gpios")
        assert tree.by_phandle(gpio).name == "gpio@7e200000"
        assert (channel, flags, low, soft.cells("#pwm-cells")) == (0, 0, 0, [3])
        assert not {"pinctrl-0", "reg"} & {*node.properties, *soft.properties}
        return f"{10**9 // period} Hz in software on {pin}"
    pins = tree.by_phandle(*node.cells("pinctrl-0"))
    assert tree.by_phandle(provider).name == "pwm@7e20c000"
    assert tree.by_phandle(provider).string("status") == "okay"
    assert pins.cells("brcm,function") == [4]
    return f"channel {channel} on {pins.cells('brcm,pins')[0]}"


def lines_of(tree, node, name):
    cells = node.cells(name)
    bus = node.cells("rs-gpios") or tree.at("/soc/gpio@7e200000").cells("phandle")
    assert set(cells[::3]) == {bus[0]}
    assert "gpio-controller" in tree.by_phandle(cells[0]).properties
    return " ".join("!" * low + str(line) for line, low in zip(cells[1::3], cells[2::3]))


def backpack_lines(node):
    """The pins that the binding gives each signal, in the words of lines_of()."""
    pins = {"data": node.cells("data-pins") or [4, 5, 6, 7],
            "enable": node.cells("enable-pins") or [2], "rs": node.cells("rs-pin") or [0],
            "rw": node.cells("rw-pin"), "backlight": node.cells("backlight-pin")}
    taken = sum(pins.values(), [])
    for signal, default in (("rw", 1), ("backlight", 3)):
        if not pins[signal] and default not in taken:
            pins[signal] = [default]
    low = "backlight-active-low" in node.properties
    return {f"{signal}-gpios": "!" * (low and signal == "backlight") + " ".join(map(str, numbers))
            for signal, numbers in pins.items() if numbers}


def address_of(tree, chip):
    bus = next(node for node in tree.walk() if chip in node.children)
    address, = chip.cells("reg")
    assert bus.string("status") == "okay" and chip.name.endswith(f"@{address:x}")
    return f"{bus.name} {address:#x}"


def colour_of(led):
    assert led.string("function") == "backlight"
    return COLOURS[led.cells("color")[0]]


def gpio_leds_of(node, expander):
    assert node.string("compatible") == "gpio-leds"
    for led in sorted(node.children, key=lambda led: led.cells("color")):
        provider, line, low = led.cells("gpios")
        assert [provider] == expander.cells("phandle")
        if led.properties.get("status") != b"disabled\0":
            state = led.properties.get("default-state", b"off\0")[:-1].decode()
            yield f"{colour_of(led)} {'!' * low}{line} {state}"


def pca9633_leds_of(tree, chip):
    assert chip.string("compatible") == "nxp,pca9633"
    assert {led.string("linux,default-trigger") for led in chip.children} == {"default-on"}
    leds = sorted(f"{colour_of(led)} {led.cells('reg')[0]}" for led in chip.children)
    return f"{', '.join(leds)} at {address_of(tree, chip)}"


def named(tree, name):
    return [node for node in tree.walk() if node.name.startswith(f"{name}@")]


def describe(tree, path="/auxdisplay"):
    node, seen = tree.at(path), {}
    if node.string("compatible") == "textlcd-size":
        size, node = node, tree.by_phandle(*node.cells("size-of"))
        assert all(size.cells(name) == node.cells(name) for name in SIZE)
    for name, value in node.properties.items():
        if name.endswith("-gpios"):
            if any(value):
                seen[name] = lines_of(tree, node, name)
        elif name == "pwms":
            seen[name] = pwm_of(tree, node)
        elif name == "backlight":
            seen[name] = pwm_of(tree, tree.by_phandle(*node.cells(name)))
        elif name in ("compatible", "character-rom", "label", "boot-message"):
            seen[name] = node.string(name)
        elif not re.search("^(phandle|reg|backpack|pinctrl)|-(pins?|active-low)$", name):
            seen[name] = int.from_bytes(value) if value else True
    if "backpack" in node.properties:
        assert not any(name.endswith("-gpios") for name in seen)
        port = tree.by_phandle(*node.cells("backpack"))
        assert port.string("compatible") == "hd44780-pcf8574-port"
        seen |= backpack_lines(node) | {"i2c": address_of(tree, port)}
    elif "reg" in node.properties:
        seen["i2c"] = address_of(tree, node)
        for chip in named(tree, "lcd-light"):
            if chip.string("status") == "okay":
                seen["leds"] = pca9633_leds_of(tree, chip)
    elif (chip := tree.by_phandle(node.cells("rs-gpios")[0])).name != "gpio@7e200000":
        seen |= {"expander": chip.string("compatible"), "i2c": address_of(tree, chip)}
        if leds := tree.at(f"{path}-leds"):
            seen["leds"] = ", ".join(gpio_leds_of(leds, chip))
    return seen


def local_fixups(node, fixups):
    yield from ((node, name) for name in fixups.properties)
    for child in fixups.children:
        yield from local_fixups(node.child(child.name), child)


def expected(overlay, changes):
    return {name: value for name, value in (DEFAULTS[overlay] | changes).items()
            if value is not None}


def contents(line):
    return pi.tree(pi.PI4, line).source()


class MergeTool(unittest.TestCase):
    """Each expectation is what the Raspberry Pi's dtmerge gives for the same line."""

    SOURCE = """/dts-v1/; /plugin/; / {
        fragment@0 { target-path = "/"; __overlay__ { probe: probe { }; }; };
        fragment@1 { target = <&probe>; __dormant__ { woken; }; };
        fragment@2 { target = <&i2c_arm>; __overlay__ { on-arm-bus; }; };
        __overrides__ {
            cell = <&probe>, "cell:4";
            flag = <&probe>, "flag?";
            unflag = <&probe>, "flag!";
            text = <&probe>, "text";
            wake = <0>, "=1";
            strict = <&probe>, "text{a='x,y',b}";
            fallback = <&probe>, "text{a=x,=z}";
            early = <&probe>, "text{=z,a=x}";
            open = <&probe>, "text{,a=x}";
            unit = <&probe>, "reg:0";
            literal = <&probe>, "cell:0=", <7>, <&probe>, "text=x";
        };
    };"""

    def merged(self, parameters):
        with tempfile.TemporaryDirectory() as scratch:
            host.run("dtc", "-q", "-@", "-o", Path(scratch) / "probe.dtbo", "-", stdin=self.SOURCE)
            return dtmerge.apply(dtmerge.load(pi.base_tree(pi.PI3)), Path(scratch),
                                 f"probe,{parameters}")

    def test_values_are_read_as_dtmerge_reads_them(self):
        for parameters, properties in {
            "cell=010": {"cell": bytes(7) + b"\x08"},
            "cell=0X1f": {"cell": bytes(7) + b"\x1f"},
            "cell=-1": {"cell": bytes(4) + b"\xff" * 4},
            "cell=up": {"cell": bytes(7) + b"\x02"},
            "flag=y": {"flag": b""},
            "flag,flag=no": {},
            "flag=": {},
            "unflag=off": {"flag": b""},
            "flag,unflag": {},
            "text": {"text": b"true\0"},
            "text=": {"text": b"\0"},
            r"text=a=\n\x2cb\0331\\é": {"text": "a=\n,b\x1b1\\é\0".encode()},
            "wake=n": {},
            "wake=OFF": {"woken": b""},
            "strict=a": {"text": b"x,y\0"},
            "strict=b": {"text": b"b\0"},
            "fallback=a": {"text": b"x\0"},
            "fallback=c": {"text": b"z\0"},
            "early=a": {"text": b"z\0"},
            "open=a": {"text": b"x\0"},
            "open=c": {"text": b"c\0"},
            "unit=18": {},
            "literal=off": {"cell": bytes(3) + b"\x07", "text": b"x\0"},
        }.items():
            with self.subTest(parameters):
                node = self.merged(parameters).at("/probe")
                del node.properties["phandle"]
                self.assertEqual(node.properties, properties)

    def test_what_dtmerge_refuses_is_refused(self):
        for parameters in ("cell=08", "cell=1_0", "flag=OFF", "strict=A", "Flag",
                           r"text=\e", r"text=\x1", r"text=\400", "text=\\"):
            with self.subTest(parameters), self.assertRaises(dtmerge.Refusal):
                self.merged(parameters)

    def test_i2c_arm_is_i2c0_in_a_tree_with_no_i2c_alias(self):
        self.assertIn("on-arm-bus", self.merged("flag").at("/soc/i2c@7e205000").properties)


class RunTime(unittest.TestCase):
    """What dtoverlay needs beyond dtmerge, since it leaves the phandles to the kernel."""

    def setUp(self):
        self.overlays = {name: dtmerge.load(pi.overlays() / f"{name}.dtbo") for name in DEFAULTS}

    def test_the_first_local_fixups_are_not_of_a_fragment_for_an_own_node(self):
        """dtoverlay adds the target's entry in front, and then misses that the first has moved."""
        for name, overlay in self.overlays.items():
            with self.subTest(name):
                first = overlay.child("__local_fixups__").children[0]
                self.assertNotIn("target", first.properties)

    def test_no_parameter_deletes_a_property_that_has_a_local_fixup(self):
        """The fixup would stay, and the kernel would refuse the overlay."""
        for name, overlay in self.overlays.items():
            fixed = set(local_fixups(overlay, overlay.child("__local_fixups__")))
            switched = {(overlay.by_phandle(int.from_bytes(phandle)), target.decode())
                        for value in overlay.child("__overrides__").properties.values()
                        for phandle, target in re.findall(rb"(\0\0\0[^\0])([\w,-]+)[?!]", value)}
            with self.subTest(name):
                self.assertTrue(switched)
                self.assertEqual([target for _, target in fixed & switched], [])

    def test_no_body_brings_a_phandle_to_a_node_of_the_board(self):
        """fdtoverlay would replace the node's own, which others refer to."""
        for name, overlay in self.overlays.items():
            with self.subTest(name):
                self.assertEqual([fragment.name for fragment in overlay.children
                                  if fragment.cells("target") == [0xffffffff]
                                  and any(body.cells("phandle") for body in fragment.children)], [])


class Overlays(unittest.TestCase):
    def setUp(self):
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def test_fdtoverlay_merges_the_defaults_and_none_is_readable(self):
        trees = []
        for model in (pi.PI3, pi.PI4):
            base = pi.board(model).save(self.scratch / "base.dtb")
            for overlay, defaults in DEFAULTS.items():
                with self.subTest(model=model, overlay=overlay):
                    merged = self.scratch / f"{model}-{overlay}.dtb"
                    host.run("fdtoverlay", "-i", base, "-o", merged,
                             pi.overlays() / f"{overlay}.dtbo")
                    self.assertEqual(describe(dtmerge.load(merged)), defaults)
                    trees.append(merged)
        self.assertEqual(binding.complaints(*trees), "")

    def test_each_parameter_changes_what_it_says(self):
        for model in (pi.PI3, pi.PI4):
            for overlay, cases in CHANGES.items():
                for parameters, changes in cases.items():
                    with self.subTest(model=model, line=f"{overlay},{parameters}"):
                        self.assertEqual(describe(pi.tree(model, f"{overlay},{parameters}")),
                                         expected(overlay, changes))

    def test_the_backpack_is_on_whichever_bus_the_header_has(self):
        self.assertEqual(describe(pi.tree(pi.PI3, "textlcd-i2c", header_bus="i2c0")),
                         expected("textlcd-i2c", {"i2c": "i2c@7e205000 0x27"}))

    def test_i2c_path_finds_the_header_on_a_tree_that_does_not_name_it(self):
        tree = dtmerge.apply(dtmerge.load(pi.base_tree(pi.PI4)), pi.overlays(),
                             "textlcd-i2c,i2c-path=/soc/i2c@7e804000")
        self.assertEqual(describe(tree), DEFAULTS["textlcd-i2c"])

    def test_the_order_of_parameters_does_not_matter(self):
        for overlay, cases in INTERACTING.items():
            for parameters, changes in cases.items():
                for order in itertools.permutations(parameters.split(",")):
                    with self.subTest(line := ",".join([overlay, *order])):
                        self.assertEqual(describe(pi.tree(pi.PI4, line)),
                                         expected(overlay, changes))

    def test_the_later_of_two_contradicting_parameters_wins(self):
        for parameters, width in (("pin_d0=1,bus8=off", 4), ("bus8=off,pin_d0=1", 8)):
            panel = describe(pi.tree(pi.PI4, f"textlcd,{parameters}"))
            self.assertEqual(len(panel["data-gpios"].split()), width, parameters)

    def test_each_switch_takes_every_word_for_on_and_off(self):
        for line in SWITCHES:
            without, _, switch = line.rpartition(",")
            on, off = contents(line), contents(without)
            self.assertTrue(on != off, line)
            for wanted, words in ((on, ("on", "1", "yes", "y", "true")),
                                  (off, ("off", "0", "no", "n", "false", f"on,{switch}=off"))):
                for word in words:
                    with self.subTest(f"{line}={word}"):
                        self.assertTrue(contents(f"{line}={word}") == wanted)

    def test_no_switch_takes_an_unknown_word_for_on(self):
        for line, word in itertools.product(SWITCHES, ("OFF", "No", "of")):
            with self.subTest(f"{line}={word}"), self.assertRaises(dtmerge.Refusal):
                pi.tree(pi.PI4, f"{line}={word}")

    def test_three_switches_take_on_in_capitals(self):
        for line in ("textlcd,second", "textlcd,bus8", "textlcd-i2c,alt_pins"):
            for word in ("ON", "Yes", "TRUE"):
                self.assertTrue(contents(f"{line}={word}") == contents(line), f"{line}={word}")

    def test_a_pwm_pin_leaves_nothing_of_an_earlier_one(self):
        for name, (first, last) in itertools.product(("pin_v0", "pin_dim"),
                                                     itertools.permutations((12, 13, 18), 2)):
            with self.subTest(line := f"textlcd,{name}={first},{name}={last}"):
                self.assertTrue(contents(line) == contents(f"textlcd,{name}={last}"))

    def test_software_pwm_leaves_the_hardware_to_audio(self):
        tree = pi.tree(pi.PI4, "textlcd,pin_v0=18,pin_dim=17")
        self.assertEqual(tree.at("/soc/pwm@7e20c000").properties,
                         pi.board(pi.PI4).at("/soc/pwm@7e20c000").properties)

    def test_a_pwm_pin_must_be_on_the_header(self):
        for name, value in itertools.product(("pin_v0", "pin_dim"), ("", "=off", "=0", "=28")):
            with self.subTest(name + value), self.assertRaises(dtmerge.Refusal):
                pi.tree(pi.PI4, f"textlcd,{name}{value}")

    def test_a_controller_is_named_in_either_case(self):
        for overlay, (compatible, names) in itertools.product(PARALLEL, CONTROLLERS.items()):
            for name in {*names, *map(str.lower, names)}:
                with self.subTest(line := f"{overlay},controller={name}"):
                    self.assertEqual(describe(pi.tree(pi.PI4, line)),
                                     expected(overlay, {"compatible": compatible}))
                    self.assertTrue(f"``{name.lower()}``" in PARAMETERS.read_text())

    def test_an_unknown_controller_is_refused(self):
        for parameter in ("controller", "controller=ws001", "controller=ks0073"):
            with self.subTest(parameter), self.assertRaises(dtmerge.Refusal):
                pi.tree(pi.PI4, f"textlcd,{parameter}")

    def test_every_variant_passes_the_binding(self):
        lines = [f"{overlay},{case}" for overlay, cases in CHANGES.items() for case in cases]
        # Debian 12's dt-validate skips a directory's trees in silence, so name each, and a bad one.
        lines.append("textlcd,rom=a01")
        trees = [pi.tree(pi.PI3, line).save(self.scratch / f"{number}.dtb")
                 for number, line in enumerate(lines)]
        said = binding.complaints(*trees)
        blamed = {lines[int(number)] for number in re.findall(r"^/\S+/(\d+)\.dtb:", said, re.M)}
        self.assertEqual(blamed, {"textlcd,rom=a01"}, said)

    def test_every_parameter_is_tested_and_documented(self):
        for overlay, cases in CHANGES.items():
            offered = dtmerge.load(pi.overlays() / f"{overlay}.dtbo").child("__overrides__")
            tested = {part.partition("=")[0] for case in cases for part in case.split(",")}
            self.assertEqual(set(offered.properties), tested | {"second"})
            self.assertEqual([name for name in offered.properties
                              if f"``{name}" not in PARAMETERS.read_text()], [])

    def test_a_second_panel_leaves_the_first_alone(self):
        tree = pi.tree(pi.PI4, "textlcd-i2c,pin_dim=12", "textlcd-i2c,second,addr=0x3f,pin_dim=13")
        self.assertEqual(describe(tree), expected("textlcd-i2c", {"backlight": "channel 0 on 12"}))
        self.assertEqual(describe(tree, "/auxdisplay2"), expected(
            "textlcd-i2c", {"backlight": "channel 1 on 13", "i2c": "i2c@7e804000 0x3f"}))

    def test_any_overlay_can_be_the_second_panel(self):
        for overlay in DEFAULTS:
            with self.subTest(overlay):
                tree = pi.tree(pi.PI4, "textlcd,display_width=20", f"{overlay},second")
                self.assertEqual(describe(tree), expected("textlcd", {"display-width-chars": 20}))
                self.assertEqual(describe(tree, "/auxdisplay2"), DEFAULTS[overlay])

    def test_a_value_that_the_hardware_lacks_is_refused(self):
        for line in (
            "textlcd-mcp23017,light", "textlcd-mcp23017,light=white",
            "textlcd-aip31068l,rgb", "textlcd-aip31068l,rgb=off", "textlcd-aip31068l,rgb=0x30",
            "textlcd-st7032i,bias=3", "textlcd-st7032i,follower=8", "textlcd-st7032i,follower=off",
            "textlcd-st7032i,readable", "textlcd-st7032i,font_5x10", "textlcd-st7032i,pin_v0=12",
            "textlcd-aip31068l,module", "textlcd-aip31068l,module=grove",
            "textlcd-aip31068l,light=ff8000", "textlcd-adafruit,light=leds",
            "textlcd-adafruit,module=grove-rgb", "textlcd-adafruit,pin_bl=7",
            "textlcd-us2066,module=us2066-1604", "textlcd-us2066,light=red",
        ):
            with self.subTest(line), self.assertRaises(dtmerge.Refusal):
                pi.tree(pi.PI4, line)

    def test_two_panels_have_software_pwms_of_their_own(self):
        tree = pi.tree(pi.PI4, "textlcd,pin_v0=4,pin_dim=5",
                       "textlcd-i2c,second,pin_v0=17,pin_dim=18")
        for path, v0, dim in (("/auxdisplay", 4, 5), ("/auxdisplay2", 17, 18)):
            panel = describe(tree, path)
            self.assertEqual((panel["pwms"], panel["backlight"]),
                             (f"2000 Hz in software on {v0}", f"200 Hz in software on {dim}"))

    def test_the_manual_has_lines_that_merge_for_every_overlay(self):
        pages = "".join(page.read_text() for page in (MANUAL, PARAMETERS, SHOP))
        lines = re.findall(r"``dtoverlay=(\S+?)``", pages)
        self.assertEqual({line.partition(",")[0] for line in lines}, set(DEFAULTS))
        self.assertEqual({path.stem for path in pi.overlays().glob("*.dtbo")}, set(DEFAULTS))
        for line in lines:
            with self.subTest(line):
                self.assertLess(len(f"dtoverlay={line}"), 98)
                self.assertIn("compatible", describe(pi.tree(pi.PI3, line)))

    def test_each_name_in_the_manual_is_beside_a_line_for_the_same_module(self):
        rows = re.findall(r"``(\S+)`` +(0x\w\w) +``dtoverlay=(\S+)``", SHOP.read_text())
        by_name, by_compatible = models.models("named"), models.models("described")
        twins = dict(re.findall(r'^BOTH\("(.*?)", "(.*?)"', models.TABLE.read_text(), re.M))
        self.assertEqual({name for name, _, _ in rows}, set(by_name))
        for name, address, line in rows:
            with self.subTest(line):
                panel, model = describe(pi.tree(pi.PI4, line)), by_name[name]
                self.assertEqual([panel[side] for side in SIZE], [model.columns, model.rows])
                self.assertEqual(panel["i2c"], f"i2c@7e804000 {address}")
                if model.chip == "pcf8574":
                    self.assertEqual(panel["data-gpios"], "4 5 6 7")
                else:
                    self.assertEqual(by_compatible[panel["compatible"]].chip, model.chip)
                    self.assertEqual(panel["compatible"], twins.get(name, panel["compatible"]))

    def test_the_manual_has_a_short_recipe_for_each_module(self):
        for module, changes in MODULES.items():
            with self.subTest(module):
                line = re.search(rf"^{module} .*``dtoverlay=(.*?)``", MANUAL.read_text(), re.M)[1]
                self.assertLess(len(f"dtoverlay={line}"), 98)
                self.assertEqual(describe(pi.tree(pi.PI3, line)), expected("textlcd", changes))
