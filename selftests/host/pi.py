# SPDX-License-Identifier: GPL-2.0
"""Debian's Raspberry Pi device trees, with the project's overlays."""

import functools

from vm import host, kernel

from . import dtmerge

PI3, PI4 = "bcm2837-rpi-3-b", "bcm2711-rpi-4-b"


@functools.cache
def overlays():
    with host.locked(host.BUILD / "overlays"):
        host.run("make", "-C", host.TOP, "overlays")
    return host.BUILD / "overlays"


def base_tree(model):
    return next(kernel.stock().image.parents[1].glob(f"usr/lib/linux-image-*/*/{model}.dtb"))


def tree(model, *lines):
    merged = dtmerge.load(base_tree(model))
    for line in lines:
        dtmerge.apply(merged, overlays(), line)
    return merged
