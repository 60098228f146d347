// SPDX-License-Identifier: GPL-2.0
/* The parameters' names, and the forms of their values. The driver checks their ranges. */

#include <ctype.h>
#include <strings.h>

#include "attach/private.h"

#define ANY_PANEL	(~0U)
#define FREELY_WIRED	(GPIOS | ON(pcf8574))
#define HEX_DIGITS	"0123456789abcdefABCDEF"
#define NEEDS_PWM	"it needs a PWM, which only a device tree can give to a panel"

const struct parameter parameters[PARAMETERS] = {
#define PARAMETER(id, ...) \
	[PARAMETER_##id] = { __VA_ARGS__ },
#include "parameters.def"
};

/* The overlays have these too. */
static const struct {
	const char *name, *reason;
} refused[] = {
	{ "pin_dim", NEEDS_PWM "; pin_bl switches the light on and off" },
	{ "pin_v0", NEEDS_PWM "; set the contrast with a trimmer" },
	{ "rgb", "it needs a device tree; name the module instead, such as grove-rgb" },
	{ "module", "the module's name comes first, as in 'attach lcd2004 1 0x27'" },
	{ "i2c_path", "name the bus by its number or its name" },
	{ "second", "any number of panels can be attached without it" },
};

const char *parameter_name(enum parameter_id id)
{
	return parameters[id].name;
}

/* Letter case does not count, and a dash or a space will do for an underscore. */
static bool is_spelling_of(const char *word, const char *name)
{
	for (; *name; word++, name++)
		if (tolower((unsigned char)*word) != *name &&
		    (*name != '_' || (*word != '-' && *word != ' ')))
			return false;
	return !*word;
}

/* Returns the parameter's id, or -ENOENT. */
int parameter_find(const char *name)
{
	for (int id = 0; id < PARAMETERS; id++)
		if (is_spelling_of(name, parameters[id].name))
			return id;
	return -ENOENT;
}

bool parameter_is_switch(const char *name)
{
	int id = parameter_find(name);

	return id >= 0 && parameters[id].form == SWITCH;
}

void parameter_find_nearest(struct nearest *nearest)
{
	for (int id = 0; id < PARAMETERS; id++)
		nearest_consider(nearest, parameters[id].name);
}

bool request_is_on(const struct request *request, enum parameter_id id)
{
	return request->values[id] && is_one_of(request->values[id], "1 " ON_WORDS);
}

static bool is_hex(const char *text)
{
	return *text && !text[strspn(text, HEX_DIGITS)];
}

static bool plain_number(const char *text, char plain[PROPERTY_SIZE])
{
	bool hex = !strncasecmp(text, "0x", 2) && is_hex(text + 2);
	unsigned long long number = strtoull(text, NULL, hex ? 16 : 10);

	format_into(plain, PROPERTY_SIZE, "%llu", number);
	return (hex || is_decimal(text)) && number <= UINT32_MAX;
}

/* As in the overlays, digits alone are decimal. */
static bool plain_colour(const char *text, char plain[PROPERTY_SIZE])
{
	char buffer[PROPERTY_SIZE];

	if (plain_number(text, plain))
		return true;
	if (is_one_of(text, ON_WORDS))
		text = "white";
	text = attribute_plain_value("backlight_color", text, buffer, sizeof(buffer));
	return strlen(text) == strlen("rrggbb") && plain_number(FORMAT("0x%s", text), plain);
}

/* Fills in the value as configfs takes it. */
int parameter_plain_value(enum parameter_id id, const char *value, char plain[PROPERTY_SIZE],
			  struct error *error)
{
	char buffer[PROPERTY_SIZE];

	switch (parameters[id].form) {
	case SWITCH:
		strcpy(plain, is_one_of(value, "1 " ON_WORDS) ? "1" : "");
		if (*plain || is_one_of(value, "0 " OFF_WORDS))
			return 0;
		return error_set_usage(error, "it must be on or off, not '%s'", value);
	case NUMBER:
		if (plain_number(attribute_plain_value(parameters[id].name, value, buffer,
						       sizeof(buffer)), plain))
			return 0;
		return error_set_usage(error, "it must be a whole number, not '%s'", value);
	case COLOUR:
		if (plain_colour(value, plain))
			return 0;
		return error_set_usage(error, "it must be %s, not '%s'",
				       "0xRRGGBB or a colour such as red", value);
	case MESSAGE:
		/* To configfs, an empty value is no message at all. */
		return escapes_decode(plain, PROPERTY_SIZE, *value ? value : "\f", error);
	default:
		if (!*value && id != PARAMETER_LABEL)
			return error_set_usage(error, "it needs a value");
		if (strlen(value) >= PROPERTY_SIZE)
			return error_set_usage(error, "it is longer than %d bytes",
					       PROPERTY_SIZE - 1);
		strcpy(plain, value);
		return 0;
	}
}

/* Puts the parameter's name before the message in @error, and returns @err. */
int request_blame(struct request *request, enum parameter_id id, int err, struct error *error)
{
	struct error cause = *error;

	request->fault = parameters[id].name;
	format_into(error->message, sizeof(error->message), "%s: %s", request->fault,
		    cause.message);
	return err;
}

static int refuse(const char *name, struct error *error)
{
	struct nearest nearest = { .wanted = name };

	for (size_t i = 0; i < ARRAY_SIZE(refused); i++)
		if (is_spelling_of(name, refused[i].name))
			return error_set_usage(error, "%s cannot be used here: %s", name,
					       refused[i].reason);
	parameter_find_nearest(&nearest);
	error_set_usage(error, "there is no parameter '%s'; the nearest is %s", name, nearest.word);
	return -ENOENT;
}

/**
 * request_set() - take one parameter
 * @request: what it is added to
 * @name: its name
 * @value: its value, or NULL if it was named alone
 * @error: filled in if it fails
 *
 * As in the overlays, the later of two that contradict each other wins.
 *
 * Return: 0, -ENOENT if the overlays have no such parameter either, or -EINVAL.
 */
int request_set(struct request *request, const char *name, const char *value, struct error *error)
{
	int err, id = parameter_find(name);
	char plain[PROPERTY_SIZE];

	if (id < 0)
		return refuse(name, error);
	if (!value && parameters[id].form != SWITCH)
		return error_set_usage(error, "%s needs a value, as in %s=VALUE", name,
				       parameters[id].name);
	err = parameter_plain_value(id, value ?: "on", plain, error);
	if (err)
		return request_blame(request, id, err, error);

	request->values[id] = value ?: "on";
	if (id >= PARAMETER_D0 && id <= PARAMETER_D3)
		request->values[PARAMETER_BUS8] = NULL;
	if (id == PARAMETER_BUS8 && !request_is_on(request, id))
		for (int pin = PARAMETER_D0; pin <= PARAMETER_D3; pin++)
			request->values[pin] = NULL;
	return 0;
}

/* Returns the parameter that the user knows a property by, or else @word itself. */
static const char *parameter_for(struct request *request, const char *word)
{
	if (is_one_of(word, "enable-gpios enable-pins"))
		return "pin_en with pin_en2";
	for (int id = 0; id < PARAMETERS; id++) {
		if (parameters[id].property && !strcmp(word, parameters[id].property)) {
			request->fault = request->fault ?: parameters[id].name;
			return parameters[id].name;
		}
	}
	return word;
}

/* Puts a message of the driver's into the parameters' words. Returns @reworded. */
const char *request_reword(struct request *request, const char *message,
			   char reworded[LOG_MESSAGE_SIZE])
{
	const char *after_errno = strstr(message, "EINVAL: ");

	if (log_is_of_probe(message) && after_errno)
		message = after_errno + strlen("EINVAL: ");
	for (*reworded = '\0'; *message;) {
		int length = strcspn(message, " :") ?: 1;

		format_append(reworded, LOG_MESSAGE_SIZE, "%s",
			      parameter_for(request, FORMAT("%.*s", length, message)));
		message += length;
	}
	return reworded;
}
