# shellcheck shell=sh
# SPDX-License-Identifier: GPL-2.0
# What check-headers and check-kernels know of a kernel, given its release.

# shellcheck disable=SC2034 # for those that source this
TOO_OLD="textlcd needs Linux 6.1 or later"

# As in debian/textlcd-dkms.dkms
is_too_old() {
	case $1 in
	[0-5].* | 6.0 | 6.0[!0-9]*) true ;;
	*) false ;;
	esac
}

# A Pi's 64-bit kernel under the 32-bit image
is_foreign() {
	case $1 in
	*-v8* | *-2712*) [ "$(getconf LONG_BIT 2>/dev/null)" = 32 ] ;;
	*) false ;;
	esac
}

# Prints the package that brings the headers of each later kernel of this flavour, if it is known.
metapackage() {
	case $1 in
	*+)
		# Only this package has such names. The rest were built from a git tree.
		! dpkg-query -L raspberrypi-kernel 2>/dev/null | grep -qF "/lib/modules/$1" ||
			echo raspberrypi-kernel-headers
		;;
	*-rpi-*) echo "linux-headers-rpi-${1##*-rpi-}" ;;
	*)
		# Elsewhere it is named after the package that brought the kernel.
		dpkg-query -W -f '${Package} ${Depends}\n' 'linux-image-*' 2>/dev/null | tr , ' ' |
			awk -v image="linux-image-$1" '{
				for (i = 2; i <= NF; i++)
					if ($i == image && $1 !~ /-dbg/ && sub(/image/, "headers", $1)) {
						print $1
						exit
					}
			}'
		;;
	esac
}

# Prints what to do about a kernel whose headers are missing or of no use.
headers_advice() {
	if is_foreign "$1"; then
		printf '%s\n' "this 32-bit system cannot build for a 64-bit kernel." \
			"On a Pi 4 with Debian 12, arm_64bit=0 in config.txt and a reboot select the 32-bit kernel." \
			"Where there is none, as on a Pi 5, use the 64-bit image."
	elif ! command -v apt-get >/dev/null; then
		echo "install your distribution's headers for Linux $1"
	else
		meta=$(metapackage "$1")
		own="link the tree that it was built in as /lib/modules/$1/build."
		case $meta:$1 in
		raspberrypi-*) echo "get them with: sudo apt install $meta" ;;
		*+)
			printf '%s\n' "apt has none for a kernel from rpi-update, or of your own." \
				"Go back to a packaged kernel, or $own"
			;;
		*)
			echo "get them with: sudo apt install linux-headers-$1${meta:+ $meta}"
			apt-cache pkgnames "linux-headers-$1" 2>/dev/null | grep -qxF "linux-headers-$1" ||
				printf '%s\n' "If apt does not list them even after 'sudo apt update'," \
					"boot a current packaged kernel, or $own"
			;;
		esac
	fi
}
