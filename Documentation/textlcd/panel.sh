#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What "make picture" shows in panel.png
printf '\f%s\n%s\n%s\n' 'textlcd on /dev/lcd' '25°C  Łódź  €5' 'Load ▂▄█▄▂▂▄██▄▂ ok' >/dev/lcd
lcdctl bar --label=Disk 62
