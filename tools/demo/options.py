# SPDX-License-Identifier: GPL-2.0
"""The options of make demo, which come as DEMO_* variables."""

import os


def with_debian() -> bool:
    """Whether the guest may have Debian's packages, or only the user's own BusyBox."""
    return not os.environ.get("BUSYBOX")


def option(name: str) -> str:
    return os.environ.get(f"DEMO_{name}", "")
