# SPDX-License-Identifier: GPL-2.0
"""For building the manual outside a kernel tree."""

project = "textlcd"
root_doc = "textlcd/index"
highlight_language = "none"
html_show_copyright = False
