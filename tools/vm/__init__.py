# SPDX-License-Identifier: GPL-2.0
"""Builds and boots the QEMU guests behind the demo, the tests and the benchmark."""
