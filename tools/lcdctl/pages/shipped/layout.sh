# shellcheck shell=sh
# SPDX-License-Identifier: GPL-2.0
# What the shipped pages share. They run every second, so nothing here starts a
# process: a function that makes a string leaves it in $text.
export LC_ALL=C
: "${COLUMNS:=16}" "${LINES:=2}"

# With no charset, only ASCII is safe.
has_signs() {
	[ "${TEXTLCD_CHARSET-}" != raw ]
}

if has_signs; then
	block='█' track='·'
else
	block='#' track='.'
fi

# Usage: repeat COUNT CHARACTER
repeat() {
	text='' _left=$1
	while [ $((_left -= 1)) -ge 0 ]; do
		text=$text$2
	done
}

# Usage: centre TEXT [CELLS]. Text that is not ASCII needs CELLS.
centre() {
	_spare=$((COLUMNS - ${2:-${#1}}))
	printf '%*s%s\n' $((_spare > 0 ? _spare / 2 : 0)) '' "$1"
}

# Usage: spread LEFT RIGHT
spread() {
	_spare=$((COLUMNS - ${#1} - ${#2}))
	printf '%s%*s%s\n' "$1" $((_spare > 0 ? _spare : 1)) '' "$2"
}

# Usage: bar CELLS PERCENT
bar() {
	_cells=$1 _dots=$((($1 * 5 * ($2 < 0 ? 0 : $2 > 100 ? 100 : $2) + 50) / 100))
	repeat $((_dots / 5)) "$block"
	_bar=$text
	has_signs || _dots=$((_dots / 5 * 5))
	case $((_dots % 5)) in
	1) _bar=$_bar▏ ;;
	2) _bar=$_bar▍ ;;
	3) _bar=$_bar▌ ;;
	4) _bar=$_bar▊ ;;
	esac
	repeat $((_cells - (_dots + 4) / 5)) "$track"
	text=$_bar$text
}

# Usage: meter LABEL PERCENT [NOTE [CELLS]]. A whole row, in which the bar takes what is left.
meter() {
	_note=${3-}
	bar $((COLUMNS - ${#1} - 4 - ${4:-${#_note}})) "$2"
	printf '%s%s%3d%%%s\n' "$1" "$text" "$2" "$_note"
}

# Usage: size KILOBYTES. At most four cells, as in 512M or 3.7G.
size() {
	_tenths=$(($1 * 10))
	for _unit in K M G T P; do
		[ $_tenths -lt 9995 ] && break
		_tenths=$(((_tenths + 512) / 1024))
	done
	if [ $_tenths -lt 100 ]; then
		text=$((_tenths / 10)).$((_tenths % 10))$_unit
	else
		text=$(((_tenths + 5) / 10))$_unit
	fi
}
