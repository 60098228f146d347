# SPDX-License-Identifier: GPL-2.0
# Turns the files in data/ into the tables that tables.h declares. Plain POSIX
# awk, so that building the module needs no tool that Kbuild does not.

# The highest character that can have a glyph, a stand-in or a spelling
BEGIN { LAST = 131071 }

function fail(message)
{
	printf "%s:%d: %s\n", FILENAME, FNR, message >"/dev/stderr"
	failed = 1
	exit 1
}

# A number written as 0x41 or U+0041
function number(word, limit,	i, value)
{
	if (word !~ /^(0x|U\+)[0-9A-F]+$/)
		fail("expected a number such as 0x41 or U+0041, not " word)
	for (i = 3; i <= length(word); i++)
		value = value * 16 + index("0123456789ABCDEF", substr(word, i, 1)) - 1
	if (value > limit)
		fail(word " is too high")
	return value
}

function row_of_dots(word,	i, value)
{
	if (word !~ /^[.#][.#][.#][.#][.#]$/)
		fail("expected five dots, not " word)
	for (i = 1; i <= 5; i++)
		value = value * 2 + (substr(word, i, 1) == "#")
	return sprintf("0x%02x, ", value)
}

FILENAME ~ /font\.txt$/ {
	if (NF == 0 || $1 ~ /^;/)
		next
	if (font_lines++ % 9 == 0)
		for (width = 0; width < NF; width++)
			block[width + 1] = number($(width + 1), LAST)
	else if (NF != width)
		fail("expected " width " glyphs")
	else
		for (i = 1; i <= NF; i++)
			dots[block[i]] = dots[block[i]] row_of_dots($i)
	next
}

{ sub(/#.*/, "") }
NF == 0 { next }

FILENAME ~ /compositions\.txt$/ {
	composition[number($1, 65535)] = sprintf("0x%04x, 0x%04x", number($2, 65535), number($3, 65535))
	next
}

FILENAME ~ /look-alikes\.txt$/ {
	character = number($1, LAST)
	if (character in stand_in)
		fail($1 " has a look-alike already")
	if ($3 !~ /^(close|accent|rough|misleading|none)$/)
		fail("expected a rank such as close or misleading")
	stand_in[character] = number($2, LAST)
	rank[character] = toupper($3)
	next
}

FILENAME ~ /spellings\.txt$/ {
	character = number($1, LAST)
	spelling_length[character] = NF - 1
	for (i = 2; i <= NF; i++)
		spelling[character] = spelling[character] sprintf(" 0x%04x,", number($i, 65535))
	next
}

{
	name = FILENAME
	gsub(/.*\/|\.txt$/, "", name)
	if (name != rom_name[roms])
		rom_name[++roms] = name

	code = number($1, 255)
	best[roms, code] = number($2, 1114111)
	for (i = 2; i <= NF; i++) {
		character = number($i, 1114111)
		if (!((roms, character) in rom_code))
			roms_with[character]++
		else if (rom_code[roms, character] < code)
			continue
		rom_code[roms, character] = code
		if (character > highest)
			highest = character
	}
}

function indexed(character, position)
{
	return sprintf("0x%05xU << TEXTLCD_INDEX_BITS | %d", character, position)
}

function print_compositions(	character, count)
{
	print "\nconst struct textlcd_composition textlcd_compositions[] = {"
	for (character = 0; character <= 65535; character++) {
		if (character in composition) {
			printf "\t{ 0x%04x, %s },\n", character, composition[character]
			count++
		}
	}
	printf "};\n\nconst unsigned int textlcd_compositions_count = %d;\n", count
}

# Characters that look the same get one shape, and so share a slot.
function print_font(	character, shapes, shape_of, entries, count, i)
{
	print "\nconst u8 textlcd_shapes[][TEXTLCD_GLYPH_ROWS] = {\n\t{ },"
	for (character = 0; character <= LAST; character++) {
		if (!(character in dots) || roms_with[character] == roms)
			continue
		if (!(dots[character] in shape_of)) {
			shape_of[dots[character]] = ++shapes
			print "\t{ " dots[character] "},"
		}
		entries[count++] = indexed(character, shape_of[dots[character]])
	}
	print "};\n\nconst u32 textlcd_font[] = {"
	for (i = 0; i < count; i++)
		print "\t" entries[i] ","
	printf "};\n\nconst unsigned int textlcd_font_count = %d;\n", count
}

function run_length(first, step,	count)
{
	for (count = 1; count < 255 && (first + count) in stand_in; count++)
		if (stand_in[first + count] != stand_in[first] + step * count ||
		    rank[first + count] != rank[first])
			break
	return count
}

function print_look_alikes(	first, step, count, runs)
{
	print "\nconst struct textlcd_look_alike textlcd_look_alikes[] = {"
	for (first = 0; first <= LAST; first += count) {
		count = 1
		if (!(first in stand_in))
			continue
		step = run_length(first, 1) > 1
		count = run_length(first, step)
		printf "\t{ 0x%04x, 0x%04x, %d, %d, %d, %d, TEXTLCD_RANK_%s },\n",
		       first % 65536, stand_in[first] % 65536, count,
		       int(first / 65536), int(stand_in[first] / 65536), step, rank[first]
		runs++
	}
	printf "};\n\nconst unsigned int textlcd_look_alikes_count = %d;\n", runs
}

function print_spellings(	character, start, starts, count, longest)
{
	print "\nconst u16 textlcd_spelled[] = {"
	for (character = 0; character <= LAST; character++) {
		if (!(character in spelling))
			continue
		print "\t" substr(spelling[character], 2)
		starts[count++] = indexed(character, start)
		start += spelling_length[character]
		if (spelling_length[character] > longest)
			longest = spelling_length[character]
	}
	print "};\n\nconst u32 textlcd_spellings[] = {"
	for (character = 0; character < count; character++)
		print "\t" starts[character] ","
	printf "\t%d\n};\n\nconst unsigned int textlcd_spellings_count = %d;\n", start, count
	printf "\n_Static_assert(%d <= TEXTLCD_MAX_SPELLING, \"a spelling is too long\");\n", longest
	printf "_Static_assert(%d < 1 << TEXTLCD_INDEX_BITS, \"too many spellings\");\n", start
}

function print_rom(rom,	character, code)
{
	printf "\nstatic const u32 rom%d_codes[] = {\n", rom
	for (character = 0; character <= highest; character++)
		if ((rom, character) in rom_code && (character > 127 || rom_code[rom, character] != character))
			printf "\t0x%04x << 8 | 0x%02x,\n", character, rom_code[rom, character]
	printf "};\n\nstatic const u32 rom%d_characters[256] = {\n", rom
	for (code = 0; code < 256; code++)
		if ((rom, code) in best)
			printf "\t[0x%02x] = 0x%04x,\n", code, best[rom, code]
	print "};"
}

END {
	if (failed)
		exit 1
	if (font_lines % 9)
		fail("the font's last block is not whole")

	print "// Generated by mktables.awk from data/.\n\n#include <linux/kernel.h>\n\n#include \"tables.h\""
	print_font()
	print_look_alikes()
	print_spellings()
	print_compositions()
	for (rom = 1; rom <= roms; rom++)
		print_rom(rom)

	print "\nconst struct textlcd_rom textlcd_roms[] = {"
	for (rom = 1; rom <= roms; rom++) {
		printf "\t{ \"%s\", rom%d_characters, rom%d_codes, ARRAY_SIZE(rom%d_codes) },\n",
		       rom_name[rom], rom, rom, rom
		names = names rom_name[rom] (rom < roms ? ", " : "")
	}
	print "\t{ }\n};\n\nconst char textlcd_rom_names[] = \"" names "\";"
}
