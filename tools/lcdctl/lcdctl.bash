# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0
# bash completion for lcdctl

_lcdctl_words() {
	local command=$1 previous=$2 count=$3 device=$4 first=$5

	case $previous in
	-d | --device) compgen -G '/dev/lcd*'; cat /sys/class/misc/lcd*/label 2>/dev/null ;;
	-a | --align) echo left centre right ;;
	--charset) echo latin1 rom utf-8 iso-8859-2 iso-8859-5 koi8-r ;;
	-r | --row) echo 0 1 2 3 ;;
	-e | --encoding) echo UTF-8 UTF-16 CP1250 CP1251 CP1252 ISO-8859-1 SHIFT_JIS ;;
	--max-hz) echo 100000 400000 ;;
	-f | --file | -l | --label | -n | --count | -t | --delay | --name | --seconds | --dark-after | --keys) ;;
	*)
		case $command:$count:$previous in
		:*)
			echo status get set screenshot clear print marquee bar big glyph run test doctor \
				alert pages keys scan attach detach apply reset serial help --device --help --version
			;;
		get:0:*) lcdctl -d "$device" set --list 2>/dev/null ;;
		set:0:*) lcdctl -d "$device" set --list 2>/dev/null; echo --escapes --save ;;
		set:1:*) lcdctl -d "$device" set --list "$previous" 2>/dev/null ;;
		pages:*)
			echo address system disk clock --seconds --keys --dark-after --once --clear
			ls /etc/textlcd/pages.d 2>/dev/null
			;;
		run:0:*) compgen -c ;;
		serial:*) echo --charset ;;
		status:*) echo --json ;;
		print:*) echo --file --encoding --align --row --wrap --follow --escapes --stdout ;;
		alert:*) echo --seconds --clear --file --encoding --align --wrap --follow --escapes ;;
		marquee:*) echo --file --encoding --row --delay --count --follow ;;
		bar:*) echo --label --row --stdout ;;
		big:*) echo --row --stdout ;;
		keys:0:*) compgen -G '/dev/input/event*' ;;
		clear:*) echo --row ;;
		glyph:0:*) echo {0..7} --list ;;
		glyph:1:*) lcdctl glyph --list ;;
		glyph:*) echo --name --encoding ;;
		test:0:*) echo geometry rom ;;
		attach:0:*) lcdctl attach --list; echo --list --max-hz ;;
		attach:1:* | detach:0:*) lcdctl scan | awk '/^ / { print $1 }' ;;
		scan:0:*) lcdctl scan | awk '/^  i2c/ { print $1 }' ;;
		apply:*) echo --missing ;;
		attach:2:*) lcdctl attach --list "$first" 2>/dev/null ;;
		attach:*)
			echo --max-hz --save alt_pins split_row readable label= boot_message= rom= \
				display_{width,height}= pin_{rs,rw,en,en2,bl,d{0..7}}=
			;;
		detach:1:*) lcdctl attach --list | xargs -n 1 lcdctl attach --list | sort -u ;;
		detach:*) echo --save ;;
		esac
		;;
	esac
}

_lcdctl() {
	local current=${COMP_WORDS[COMP_CWORD]#=} command='' previous='' count=0 device=/dev/lcd
	local first='' word

	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		[[ $word == = ]] && continue
		# What follows run's command is that command's own.
		[[ $command == run ]] && ((count)) && break
		[[ $previous == -d || $previous == --device ]] && device=$word
		if [[ $word != -* && ! $previous =~ ^(-[adeflnrt]|--(align|charset|device|encoding|file|label|count|row|delay|name|max-hz))$ ]]; then
			[[ $command ]] && ((++count == 1)) && first=$word
			command=${command:-$word}
		fi
		previous=$word
	done
	mapfile -t COMPREPLY < <(compgen -W "$(_lcdctl_words "$command" "$previous" "$count" "$device" "$first")" -- "$current")
}

complete -o default -F _lcdctl lcdctl
