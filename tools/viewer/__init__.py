# SPDX-License-Identifier: GPL-2.0
"""Draws the simulator's glass: as text, as dots on a terminal, or as a picture."""
