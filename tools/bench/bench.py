# SPDX-License-Identifier: GPL-2.0
"""make bench: boots tools/bench/bench.c, and lays its figures out as the manual's tables."""

import statistics
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from vm import host, kernel, qemu, selftests, userland

WORKLOADS = {"full": "every cell", "home": "status, ESC[H", "clear": "status, FF"}
# A name, and the least that a byte can take in microseconds
BUSES = {
    "p20x4_4": ("4-bit", 100),
    "p20x4_8": ("8-bit", 100),
    "readable_4": ("4-bit, readable", 38),
    "readable_8": ("8-bit, readable", 38),
    "backpack": ("gpio-pcf857x", 4 * 200),
    "pcf": ("PCF8574", 4 * 90),
    "unstated_pcf": ("PCF8574, told", 4 * 90),
    "adafruit_2004": ("MCP23008", 4 * 90),
    "adafruit_plate": ("MCP23017 16x2", 4 * 90),
    "aip": ("AIP31068L 16x2", 90),
    "unstated_aip": ("AIP31068L, told", 90),
    "st7032": ("ST7032i 16x2", 90),
}
# Where mainline drives the same hardware by another node
MAINLINE_BOARDS = {"pcf": "backpack"}
PANELS = {"p16x2_4": "16x2", "p20x4_4": "20x4", "readable_4": "20x4, readable",
          "readable_40x4": "40x4, readable", "pcf": "PCF8574", "readable_pcf": "PCF8574, readable",
          "aip": "AIP31068L"}


@dataclass(frozen=True)
class Frame:
    """The mean over a run; times in nanoseconds."""

    wall: float
    cpu: float
    sent: float
    calls: float
    changed: float


def table(rows: list[list[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows)]
    rule = ["=" * width for width in widths]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip()
                     for row in [rule, rows[0], rule, *rows[1:], rule])


def frame_table(records: list[list[str]]) -> str:
    frames = {(workload, board, driver): Frame(*(int(total) / int(count) for total in totals))
              for workload, board, driver, count, *totals in records}
    rows = [["Workload", "Bus", "Time, ms", "Faster", "Over limit", "CPU, ms", "Less CPU", "Bytes",
             "Calls"]]
    for (workload, board, driver), ours in frames.items():
        if driver != "textlcd":
            continue
        bus, byte_us = BUSES[board]
        row = [WORKLOADS[workload], bus, f"{ours.wall / 1e6:.2f}", "-",
               f"{ours.wall / (ours.changed * byte_us * 1e3):.3f}x", f"{ours.cpu / 1e6:.2f}", "-",
               f"{ours.sent:.0f}", f"{ours.calls:.0f}"]
        if theirs := frames.get((workload, MAINLINE_BOARDS.get(board, board), "hd44780")):
            row[2] += f" / {theirs.wall / 1e6:.1f}"
            row[3] = f"{theirs.wall / ours.wall:.2f}x"
            row[5] += f" / {theirs.cpu / 1e6:.1f}"
            row[6] = f"{theirs.cpu / ours.cpu:.1f}x"
            row[7] += f" / {theirs.sent:.0f}"
            row[8] += f" / {theirs.calls:.0f}"
        rows.append(row)
    return table(rows)


def other_table(records: dict[str, list[list[str]]]) -> str:
    probe = {driver: int(ns) / 1e6 for driver, ns in records["probe"]}
    rows = [["Measure", "Result"],
            ["Probe to first text", f"{probe['textlcd']:.0f} ms / {probe['hd44780']:.0f} ms"]]
    rows += [[f"Idle, {PANELS[board]}",
              f"{int(ns) / 1e9:.3f}% CPU, {int(wake_ups) * 0.6:.0f} wake-ups a minute"]
             for board, ns, wake_ups in records["idle"]]
    for board, *fields in records["waiting"]:
        waits = [int(ns) / 1e6 for ns in fields]
        rows.append([f"Wait for a repair, {PANELS[board]}",
                     f"{statistics.median(waits):.1f} ms, at worst {max(waits):.1f}"])
    rows += [[f"Marquee CPU, {PANELS[board]}", f"{int(ns) / 1e9:.3f}%, {kb} kB more slab"]
             for board, ns, kb in records["marquee"]]
    for board, workload, *times in records["alert"]:
        comes, forth, goes, back = map(int, times)
        rows.append([f"Alert, {PANELS[board]}, {WORKLOADS[workload].partition(',')[0]}",
                     f"comes in {comes / forth:.3f}, goes in {goes / back:.3f} frames"])
    rows.append(["Longest non-blocking write, 1000 frames/s",
                 f"{int(records['producer'][0][0]) / 1e3:.0f} µs"])
    rows += [[f"Writing {int(size) // 10 ** 6} MB", f"{int(ns) / 1e6:.0f} ms, {kb} kB more slab"]
             for size, ns, kb in records["flood"]]
    rows.append(["From a signal to the end of that write",
                 f"{int(records['interrupt'][0][0]) / 1e6:.1f} ms"])
    rows += [[f"Shipped pages, {PANELS[board]}", f"{int(ns) / int(ms) / 1e4:.2f}% CPU"]
             for board, ns, ms in records["pages"]]
    rows += [[f"Pages, {int(count):,} refreshes", f"{more} kB more than {kb} kB"]
             for count, kb, more in records["pages_memory"]]
    return table(rows)


def machine(booted: kernel.Kernel, part: str) -> qemu.Machine:
    guest = selftests.guest_with_panels(booted)
    selftests.add_programs(guest, ["bench"])
    if part == "pages":
        userland.add_system_for_pages(guest)
    return selftests.machine(f"bench-{part}", guest, f"/tests/bench {part}")


def main() -> int:
    booted = kernel.default()
    with host.step("Building"):
        machines = [machine(booted, part) for part in ("driver", "pages")]
    # Each counts its own instructions, so neither slows the other's figures.
    with host.step("Measuring"), ThreadPoolExecutor() as pool:
        report = "".join(pool.map(qemu.Machine.run, machines))

    records: dict[str, list[list[str]]] = {}
    for kind, *fields in map(str.split, report.splitlines()):
        records.setdefault(kind, []).append(fields)
    print(f"Emulated, on Linux {booted.release}. Pairs are textlcd / mainline.",
          frame_table(records["frame"]), other_table(records), sep="\n\n")
    return 0


if __name__ == "__main__":
    host.main(main)
