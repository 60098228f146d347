# SPDX-License-Identifier: GPL-2.0
"""The demo's panel: which one the options ask for, and how it is wired."""

import re
from dataclasses import dataclass

from options import option
from viewer import shapes
from vm import models
from vm.host import Failure

VARIANTS = {"-split": "SPLIT_ROW(panel)", "-tall": "&panel { font-5x10; };"}
# The controllers with I2C built in: the compatible, and the ROM
BUILT_IN = {"aip31068l": ("icore,aip31068l", "a00"), "st7032i": ("sitronix,st7032i", "st7032")}
BUSES = ("4", "8", "i2c", *BUILT_IN)
# A backpack has no pin to spare, so R/W is grounded.
SECOND_ENABLE = ("&panel_i2c { sim,signals = <RS E2 E1 LIGHT 4 5 6 7>; }; "
                 "&panel { enable-pins = <2 1>; };")


@dataclass(frozen=True)
class Panel:
    columns: int
    rows: int
    variant: str
    bus: str
    rom: str
    # A name for new_device, which then stands for all of the above
    module: str = ""

    @classmethod
    def of_module(cls, name: str) -> "Panel":
        known = models.models("named")
        if name not in known:
            raise Failure(f"MODULE must be one of {', '.join(known)}")
        if any(map(option, ("PANEL", "BUS", "ROM"))):
            raise Failure("MODULE does not go with PANEL, BUS or ROM")
        return cls(known[name].columns, known[name].rows, "", "i2c", known[name].rom, name)

    @classmethod
    def from_options(cls) -> "Panel":
        if option("MODULE"):
            return cls.of_module(option("MODULE").lower())
        size = re.fullmatch(r"(\d+)x([1-4])(-split|-tall|)", option("PANEL") or "16x2")
        if not size:
            raise Failure("PANEL must be like 16x2, 20x4, 40x4, 16x1-split or 16x1-tall")
        bus = option("BUS") or "4"
        panel = cls(int(size[1]), int(size[2]), size[3], bus,
                    option("ROM") or (BUILT_IN[bus][1] if bus in BUILT_IN else "a00"))
        if not 2 <= panel.columns <= (80 if panel.rows == 1 else 40):
            raise Failure("PANEL must have 2 to 40 columns, or up to 80 in a single row")
        if panel.variant and (panel.rows > 1 or panel.columns % 2):
            raise Failure(f"PANEL must have one row of even width for {panel.variant}")
        if bus not in BUSES:
            raise Failure(f"BUS must be one of {', '.join(BUSES)}")
        if bus in BUILT_IN and (panel.rows > 2 or panel.variant == "-tall"):
            raise Failure(f"PANEL must have one or two rows of the usual height for BUS={bus}")
        if panel.rom not in shapes.rom_names():
            raise Failure(f"ROM must be one of {', '.join(shapes.rom_names())}")
        return panel

    def attach_command(self) -> str:
        if not self.module:
            return ""
        address = models.models("named")[self.module].address
        return f"echo {self.module} {address:#x} >/sys/bus/i2c/devices/i2c-0/new_device"

    def nodes(self) -> str:
        size = f"panel, {self.columns}, {self.rows}"
        properties = f'label = "demo"; character-rom = "{self.rom}";'
        lines = ['#include "panel.dtsi"']
        if self.module:
            hardware = re.sub("[-.]", "_", self.module)
            lines += ['#include "modules.dtsi"',
                      f"LOOSE_MODULE(panel, {hardware}, {self.columns}, {self.rows})"]
        elif self.bus in BUILT_IN:
            lines.append(f'BUILT_IN({size}, "{BUILT_IN[self.bus][0]}", "{self.bus}", {properties})')
        elif self.bus == "i2c":
            lines.append(f"PCF8574({size}, {properties})")
        else:
            lines += [f"PANEL({size}, {self.bus}, {properties})", "PWM_CONTRAST(panel)"]
        if self.variant:
            lines.append(VARIANTS[self.variant])
        if self.rows > 2 and self.columns > 20:
            lines.append(SECOND_ENABLE if self.bus == "i2c" else "TWO_CONTROLLERS(panel)")
        return "\n".join(lines) + "\n"
