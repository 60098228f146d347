// SPDX-License-Identifier: GPL-2.0
/* examples/radio.sh, with a stand-in for mpc */

#include "input.h"

static const char mpc[] =
	"cd /tmp; [ $1 = -q ] && shift\n"
	"case $1$2 in\n"
	"current) cat playing ;;\n"
	"playlist) printf '%s\\n' Jazz News Talk ;;\n"
	"play?) $0 playlist | sed -n $2p >playing ;;\n"
	"stop) : >playing ;;\n"
	"volume) echo \"volume: $(cat volume)%\" ;;\n"
	"volume[-+]*) echo $(($(cat volume) $2)) >volume ;;\n"
	"*) exit 1 ;;\n"
	"esac";

static const char *glass_after_press(int pad, int key)
{
	hold(pad, key, 100);
	return glass_after(500);
}

LCD_TEST(the_radio_has_a_title_a_clock_a_volume_and_a_menu)
{
	int pad = plug_in_axes("pad", 1 << REL_X);

	begin("a00");
	put_page("mpc", mpc);
	must("echo Jazz >/tmp/playing; echo 45 >/tmp/volume; date -s 12:45");
	/* This guest has no udev to make the link. */
	must("ln -sf lcd-idle /dev/textlcd/idle");
	start_command("env PATH=" FOLDER ":$PATH dash /examples/radio.sh pad");
	EXPECT_STREQ("Jazz|12:45", glass_after(500));

	emit(pad, EV_REL, REL_X, 1);
	EXPECT_STREQ("Volume 50%|\\xff\\xff\\xff\\xff\\xff\\xff\\xff\\xff", glass_after(500));
	EXPECT_STREQ("Jazz|12:45", glass_after(2000));

	EXPECT_STREQ("Station 3 of 3|Talk", glass_after_press(pad, KEY_UP));
	EXPECT_STREQ("Station 1 of 3|Jazz", glass_after_press(pad, KEY_DOWN));
	EXPECT_STREQ("Station 2 of 3|News", glass_after_press(pad, KEY_DOWN));
	hold(pad, KEY_ENTER, 100);
	EXPECT_STREQ("News|12:45", glass_after(1500));
	hold(pad, KEY_ENTER, 1200);
	EXPECT_STREQ("|12:45", glass_after(1500));

	/* As Ctrl-C does */
	kill(-pager, SIGINT);
	waitpid(pager, NULL, 0);
	EXPECT_STREQ("", glass_after(1500));
	EXPECT_STREQ("", read_file(LOG));
	unlink("/dev/textlcd/idle");
}
