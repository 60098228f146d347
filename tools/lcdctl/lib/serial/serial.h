/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The panel as a Matrix Orbital display. A client's bytes come in at the port,
 * orbital.c keeps the view that they describe, and the output shows that view.
 */
#ifndef LCDCTL_SERIAL_H
#define LCDCTL_SERIAL_H

#include <stdint.h>

#include "session/session.h"

/* port.c */

struct port {
	/* While we hold the slave open, clients can come and go. */
	struct pty pty;
	char terminal[32];
	const char *link;
	/* The link's directory, in which a lock marks the link as in use */
	int directory;
	/* This is readable when a client has opened, written to or closed the port. */
	int events;
	/* A client has written since the port was last found empty. */
	bool unread;
	/* A client has closed the port, but some of its bytes may still be unread. */
	bool closing;
};

/* What port_read() returns. The flags tell of what happened before @bytes were written. */
struct port_input {
	uint8_t bytes[4096];
	size_t size;
	/* Someone has opened or closed the port. */
	bool visited;
	/* The client that wrote the earlier bytes has gone. */
	bool hung_up;
};

int port_open(struct port *port, const char *link, const struct panel *panel, struct error *error);
int port_read(struct port *port, struct port_input *input);
void port_close(struct port *port);

/* orbital.c */

/* The highest contrast and brightness */
#define ORBITAL_FULL_LEVEL	255
/* What LCDd sends at every start, unless it is configured otherwise */
#define ORBITAL_USUAL_CONTRAST	0x7a
#define ORBITAL_LONGEST_REPLY	2

enum orbital_light { ORBITAL_LIGHT_NOT_SET, ORBITAL_LIGHT_OFF, ORBITAL_LIGHT_ON };

/* A place counts from 0, and may be off the screen. */
struct orbital_place {
	int column, row;
};

/* All that a client has asked to be seen */
struct orbital_view {
	uint8_t text[TEXTLCD_MAX_ROWS][TEXTLCD_MAX_COLUMNS];
	uint8_t glyphs[TEXTLCD_GLYPHS][TEXTLCD_GLYPH_ROWS];
	bool underline;
	/* Zeroes, unless @underline is set */
	struct orbital_place cursor;
	enum orbital_light light;
	/* The level for when the light is on; 0 until a client has set one */
	uint8_t brightness;
	uint8_t contrast;
};

struct orbital {
	int columns, rows;
	struct orbital_view view;

	/* Where text goes, and the last place of this frame that was moved to but got none */
	struct orbital_place pen, parked;
	bool just_moved, is_parked;
	/* Only text has come since the last move. */
	bool in_run;
	bool clears_by_form_feed;

	/* A command that is half received: FE, its code and its arguments */
	uint8_t command[2 + TEXTLCD_MAX_CELLS];
	size_t length;
};

void orbital_init(struct orbital *orbital, int columns, int rows);
size_t orbital_take(struct orbital *orbital, uint8_t byte, uint8_t reply[ORBITAL_LONGEST_REPLY]);
void orbital_change_client(struct orbital *orbital);
void orbital_drop_command(struct orbital *orbital);
const struct orbital_view *orbital_end_frame(struct orbital *orbital);
int orbital_contrast_percent(uint8_t contrast, int usual);

/* encoding.c */

#define FIRST_HIGH 0x80

struct encoding {
	bool is_utf8;
	/* Otherwise, the character or the ROM_CODE for each byte from FIRST_HIGH up */
	wchar_t high[0x100 - FIRST_HIGH];
};

int encoding_init(struct encoding *encoding, const char *name, struct error *error);

/* frame.c */

/* What a frame needs of the panel's glyph slots */
struct slots {
	/* The mask of those that it defines and shows */
	unsigned int shown;
	/* Some character would look better with a free one. */
	bool wanted;
};

struct slots frame_write(FILE *stream, const struct panel *panel, const struct orbital_view *view,
			 const struct encoding *encoding);

/* output.c. Where there is no struct error, the errno is for panel_explain(). */

struct output {
	struct panel panel;
	struct display display;
	struct encoding encoding;
	struct orbital_view shown;
	/* Masks of the glyph slots that may be defined, and of those that are on the screen */
	unsigned int held_slots, shown_slots;
	/* In percent: as the user adjusted it, and as a client last set it, or -1 */
	int usual_contrast, set_contrast;
	bool warned;
};

int output_init(struct output *output, const struct panel *panel, const struct encoding *encoding,
		struct error *error);
int output_open(struct output *output, const struct orbital_view *view);
int output_show(struct output *output, const struct orbital_view *view);
void output_close(struct output *output);

#endif
