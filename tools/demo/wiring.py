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
# Without QEMU's own GPIO chip, the panel's is gpiochip0.
NO_OTHER_GPIOS = "/ { /delete-node/ gpio-keys; /delete-node/ pl061@9030000; };"


def usual_rom(bus: str) -> str:
    return BUILT_IN[bus][1] if bus in BUILT_IN else "a00"


def attached() -> bool:
    if option("ATTACH").lower() not in ("", "yes", "no"):
        raise Failure("ATTACH must be yes or no")
    return option("ATTACH").lower() != "no"


@dataclass(frozen=True)
class Panel:
    columns: int
    rows: int
    variant: str
    bus: str
    rom: str
    # Otherwise the panel is only wired, and the driver knows nothing of it.
    attached: bool
    # A name for new_device, which then stands for the size, the bus and the ROM
    module: str = ""

    @classmethod
    def of_module(cls, name: str) -> "Panel":
        known = models.models("named")
        if name not in known:
            raise Failure(f"MODULE must be one of {', '.join(known)}")
        if any(map(option, ("PANEL", "BUS", "ROM"))):
            raise Failure("MODULE does not go with PANEL, BUS or ROM")
        return cls(known[name].columns, known[name].rows, "", "i2c", known[name].rom,
                   attached(), name)

    @classmethod
    def from_options(cls) -> "Panel":
        if option("MODULE"):
            return cls.of_module(option("MODULE").lower())
        size = re.fullmatch(r"(\d+)x([1-4])(-split|-tall|)", option("PANEL") or "16x2")
        if not size:
            raise Failure("PANEL must be like 16x2, 20x4, 40x4, 16x1-split or 16x1-tall")
        bus = option("BUS") or "4"
        panel = cls(int(size[1]), int(size[2]), size[3], bus,
                    option("ROM") or usual_rom(bus), attached())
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

    @property
    def has_buttons(self) -> bool:
        return "plate" in self.module

    @property
    def has_two_controllers(self) -> bool:
        return self.rows > 2 and self.columns > 20

    def new_device_command(self) -> str:
        """A module has no node, so the guest attaches it as it starts."""
        if not self.module or not self.attached:
            return ""
        address = models.models("named")[self.module].address
        return f"echo {self.module} {address:#x} >/sys/bus/i2c/devices/i2c-0/new_device"

    def attach_command(self) -> str:
        """What a user would type for this wiring."""
        if self.module:
            return f"lcdctl attach {self.module} 0 {models.models('named')[self.module].address:#x}"
        if self.bus in BUILT_IN:
            words = [self.bus, "0 0x3e"]
        elif self.bus == "i2c":
            words = ["lcd1602 0 0x27", "pin_en2=1" if self.has_two_controllers else ""]
        else:
            words = ["lcd1602 gpiochip0 pin_rs=8 pin_rw=9 pin_en=10 pin_bl=12",
                     *(f"pin_d{line}={line}" for line in range(8 - int(self.bus), 8)),
                     "pin_en2=11" if self.has_two_controllers else ""]
        if (self.columns, self.rows) != (16, 2):
            words.append(f"display_width={self.columns} display_height={self.rows}")
        if self.rom != usual_rom(self.bus):
            words.append(f"rom={self.rom}")
        words.append({"-split": "split_row", "-tall": "font_5x10"}.get(self.variant, ""))
        return " ".join(["lcdctl attach", *filter(None, words)])

    def _wires_alone(self) -> list[str]:
        if self.module:
            wires = f"i2c {{ sim,no-node; HARDWARE_{re.sub('[-.]', '_', self.module)} }};"
        elif self.bus in BUILT_IN:
            wires = f"i2c {{ sim,no-node; HARDWARE_{self.bus} }};"
        elif self.bus == "i2c":
            second = "E2" if self.has_two_controllers else "RW"
            wires = ('i2c { sim,no-node; CHIP_AT("pcf8574", 0x27) '
                     f"sim,signals = <RS {second} E1 LIGHT 4 5 6 7>; }};")
        else:
            wires = f"BANK(panel_gpio, SIGNALS_{self.bus})"
        split = "sim,split;" if self.variant == "-split" else ""
        return [f"/ {{ SIM(panel, {self.columns}, {self.rows}, {split} {wires}) }};"]

    def _wires_and_node(self) -> list[str]:
        size = f"panel, {self.columns}, {self.rows}"
        properties = f'label = "demo"; character-rom = "{self.rom}";'
        if self.bus in BUILT_IN:
            lines = [f'BUILT_IN({size}, "{BUILT_IN[self.bus][0]}", "{self.bus}", {properties})']
        elif self.bus == "i2c":
            lines = [f"PCF8574({size}, {properties})"]
        else:
            lines = [f"PANEL({size}, {self.bus}, {properties})", "PWM_CONTRAST(panel)"]
        if self.variant:
            lines.append(VARIANTS[self.variant])
        if self.has_two_controllers:
            lines.append(SECOND_ENABLE if self.bus == "i2c" else "TWO_CONTROLLERS(panel)")
        return lines

    def nodes(self) -> str:
        lines = self._wires_and_node() if self.attached and not self.module else self._wires_alone()
        return "\n".join(['#include "panel.dtsi"', '#include "modules.dtsi"', NO_OTHER_GPIOS,
                          *lines, ""])
