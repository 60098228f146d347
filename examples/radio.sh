#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: radio.sh [KEYS]. A radio on mpd, whose playlist is the stations.
# Left and right, or a knob, set the volume. Up and down open the menu, and enter picks from it.

# The title and the clock show whenever nothing else does. A long title scrolls.
lcdctl clear || exit
while :; do
	printf '\f%s\n%s' "$(mpc current)" "$(date +%H:%M)" >/dev/textlcd/idle
	sleep 1
done &
clock=$!
trap 'kill $clock 2>/dev/null; printf "\f" >/dev/textlcd/idle' EXIT
trap exit HUP INT TERM

volume() {
	percent=$(mpc -q volume "$1" && mpc volume | tr -dc 0-9)
	lcdctl alert --seconds=2 "Volume $percent%" "$(lcdctl bar --stdout "$percent")"
}

# Usage: menu STEP. An alert goes by itself, so a menu that is left alone closes.
menu() {
	count=$(mpc playlist | wc -l)
	[ "$count" -gt 0 ] || return
	station=$(((station - 1 + count + $1) % count + 1))
	lcdctl alert --seconds=5 "Station $station of $count" "$(mpc playlist | sed -n "${station}p")"
}

station=1
lcdctl keys "$@" | while read -r key; do
	case $key in
	left) volume -5 ;;
	right) volume +5 ;;
	up) menu -1 ;;
	down) menu 1 ;;
	enter) mpc -q play "$station" && lcdctl alert --clear ;;
	enter-long) mpc -q stop ;;
	esac
done
