#include "core/sets/parse.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/sets/collect.h"

#define MARK_DIGITS 16

typedef struct Parser
{
	const char *start;
	const char *at;
	const char *message;
	const char *hint;
} Parser;

typedef enum Setting
{
	SRID,
	SIZE,
	ORIGIN,
	ROTATION,
	SETTING_COUNT
} Setting;

static const char *const setting_names[] = {"SRID", "SIZE", "ORIGIN", "ROTATION"};

typedef struct Settings
{
	bool given[SETTING_COUNT];
	TriXY values[SETTING_COUNT]; /* only the origin has a y */
} Settings;

static bool
is_digit(char c)
{
	return c >= '0' && c <= '9';
}

static bool
is_letter(char c)
{
	return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

static int
fold_case(char c)
{
	return is_letter(c) ? c | 0x20 : c;
}

int
tri_blank_length(const char *at)
{
	if (*at == ' ' || (*at >= '\t' && *at <= '\r'))
		return 1;
	if ((unsigned char) *at < 0x80)
		return 0;

	/* Pasted text brings no-break spaces, and files a byte-order mark. */
	if (strncmp(at, "\xC2\xA0", 2) == 0)
		return 2;
	return strncmp(at, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
}

static void
skip_blanks(Parser *parser)
{
	for (size_t count = 0; tri_blank_length(parser->at) > 0; count++)
	{
		tri_tick(count);
		parser->at += tri_blank_length(parser->at);
	}
}

/* Whether a byte of UTF-8 is other than its character's first. */
static bool
is_continuation(char byte)
{
	return (byte & 0xC0) == 0x80;
}

/* Describes the text ahead in ASCII, which every server encoding can show. */
static void
describe(const char *at, char *out, size_t size)
{
	unsigned code = (unsigned char) *at;
	int length = 0;

	while (length < 16 && at[length] >= ' ' && at[length] <= '~')
		length++;
	if (code == 0)
		(void) snprintf(out, size, "the end of the input");
	else if (length > 0)
		(void) snprintf(out, size, "\"%.*s\"", length, at);
	else
	{
		while (code >= 0xC0 && length < 3 && is_continuation(at[length + 1]))
			length++;
		code &= length > 0 ? 0x3FU >> length : 0xFF;
		for (int k = 1; k <= length; k++)
			code = code << 6 | (at[k] & 0x3F);
		(void) snprintf(out, size, "the character U+%04X", code);
	}
}

/* Fails, saying what should have stood here and what does. */
static _Noreturn void
expected(const Parser *parser, const char *what)
{
	char found[40];
	size_t position = 1;

	for (const char *at = parser->start; at < parser->at; at++)
	{
		tri_tick((size_t) (at - parser->start));
		position += !is_continuation(*at);
	}
	describe(parser->at, found, sizeof(found));
	tri_fail(TRI_ERROR_SYNTAX, parser->message, parser->hint,
	         "Expected %s at character %zu, but found %s.", what, position, found);
}

/* Takes a symbol, or a whole word in any letter case, and the blanks after it. */
static bool
accept(Parser *parser, const char *token)
{
	size_t k = 0;

	for (; token[k] != '\0'; k++)
		if (fold_case(parser->at[k]) != fold_case(token[k]))
			return false;
	if (is_letter(token[0]) && is_letter(parser->at[k]))
		return false;
	parser->at += k;
	skip_blanks(parser);
	return true;
}

bool
tri_is_word(const char *text, const char *word)
{
	Parser parser = {.at = text};

	skip_blanks(&parser);
	return accept(&parser, word) && *parser.at == '\0';
}

static void
expect(Parser *parser, const char *token, const char *what)
{
	if (!accept(parser, token))
		expected(parser, what);
}

static const char *
skip_sign(const char *at)
{
	return at + (*at == '+' || *at == '-');
}

static const char *
skip_digits(const char *at)
{
	for (size_t count = 0; is_digit(*at); count++, at++)
		tri_tick(count);
	return at;
}

/* Without this, "1-5" would read as the two numbers 1 and -5. */
static void
end_number(Parser *parser, const char *end)
{
	parser->at = end;
	if (*end == '-' || *end == '+')
		expected(parser, "a space between numbers, or \"..\" within a run");
	skip_blanks(parser);
}

/* A whole number, as a double so that no length of it overflows. */
static double
parse_whole(Parser *parser, const char *what)
{
	const char *digits = skip_sign(parser->at);
	const char *end = skip_digits(digits);
	double value = 0;

	if (end == digits)
		expected(parser, what);
	if ((*end == '.' && end[1] != '.') || (*end | 0x20) == 'e')
		expected(parser, "a whole number in plain digits");
	for (const char *at = digits; at < end && !isinf(value); at++)
		value = value * 10 + (*at - '0');
	if (*parser->at == '-')
		value = -value;
	end_number(parser, end);
	return value;
}

static double
parse_float(Parser *parser)
{
	const char *digits = skip_sign(parser->at);
	const char *end = skip_digits(digits);
	char *stop;

	if (*end == '.')
		end = skip_digits(end + 1);
	if ((*end | 0x20) == 'e')
		end = skip_digits(skip_sign(end + 1));

	double value = strtod(parser->at, &stop);

	/* strtod() alone would also take hexadecimal, NaN and infinity. */
	if (stop != end || end == digits || *end == '.')
		expected(parser, "a finite decimal number");
	end_number(parser, end);
	return value;
}

static bool
parse_setting(Parser *parser, Settings *settings)
{
	Parser at_name = *parser;
	int setting = 0;
	TriXY value = {0, 0};

	while (setting < SETTING_COUNT && !accept(parser, setting_names[setting]))
		setting++;
	if (setting == SETTING_COUNT)
		return false;
	expect(parser, "=", "\"=\"");
	value.x = setting == SRID ? parse_whole(parser, "an SRID") : parse_float(parser);
	if (setting == ORIGIN)
		value.y = parse_float(parser);
	if (settings->given[setting] && !tri_same_xy(value, settings->values[setting]))
		expected(&at_name, "no second value for a setting");
	settings->given[setting] = true;
	settings->values[setting] = value;
	return true;
}

static TriGrid
grid_of(const Settings *settings)
{
	const TriXY *values = settings->values;

	return tri_make_grid(settings->given[SIZE] ? values[SIZE].x : 1,
	                     (int32_t) fmax(fmin(values[SRID].x, INT32_MAX), INT32_MIN),
	                     values[ORIGIN].x, values[ORIGIN].y, values[ROTATION].x);
}

/* A parser whose errors speak of a trigrid. */
static Parser
start_grid(const char *text)
{
	Parser parser = {
		text, text, "invalid input syntax for type trigrid",
		"A trigrid looks like SIZE=1 or SRID=3857;SIZE=100;ORIGIN=500 250;ROTATION=30."};

	skip_blanks(&parser);
	return parser;
}

TriGrid
tri_parse_grid(const char *text)
{
	Parser parser = start_grid(text);
	Settings settings = {0};

	while (*parser.at != '\0')
	{
		tri_host_check_interrupt();
		if (!parse_setting(&parser, &settings))
			expected(&parser, "SRID, SIZE, ORIGIN or ROTATION");
		if (*parser.at != '\0')
			expect(&parser, ";", "\";\"");
	}
	if (!settings.given[SIZE])
		expected(&parser, "a SIZE");
	return grid_of(&settings);
}

TriGrid
tri_parse_grid_or_size(const char *text, int32_t srid)
{
	Parser parser = start_grid(text);

	if (is_letter(*parser.at))
		return tri_parse_grid(text);

	double size = parse_float(&parser);

	if (*parser.at != '\0')
		expected(&parser, "the end of the input");
	return tri_make_grid(size, srid, 0, 0, 0);
}

static void
parse_row(Parser *parser, bool is_marked, TriCollector *tiles)
{
	Parser at_row = *parser;
	int32_t j = tri_check_index(parse_whole(parser, "a row number"), "row");

	if (is_marked && j != 0)
		expected(&at_row, "row 0");
	expect(parser, ":", "\":\" after the row number");
	do
	{
		Parser at_run = *parser;
		int32_t first = tri_check_index(parse_whole(parser, "a column"), "column");
		int32_t last = first;

		tri_host_check_interrupt();
		if (accept(parser, ".."))
			last =
				tri_check_index(parse_whole(parser, "the run's last column"), "column");
		if (is_marked && first < 0)
			expected(&at_run, "a column from 0 on");
		if (last < first)
			expected(&at_run, "a run from its lower column to its higher");
		if (*parser->at == ':')
			expected(&at_run, "\",\" before the next row");
		tri_collect_run(tiles, j, first, last);
	} while (is_digit(*skip_sign(parser->at)));
}

/* What follows the word MESH. */
static TriGrid
parse_mark(Parser *parser)
{
	TriGrid grid = {.size = 1};

	parser->hint =
		"A net on an irregular mesh looks like MESH=0123456789ABCDEF;TRINET(0:0..2 5). "
		"Make one with tri_from_cells(mesh, cells).";
	expect(parser, "=", "\"=\"");

	Parser at_digits = *parser;

	for (int k = 0; k < MARK_DIGITS; k++, parser->at++)
	{
		if (tri_hex_value(*parser->at) < 0)
			expected(&at_digits, "16 hexadecimal digits");
		grid.mesh = grid.mesh << 4 | (uint64_t) tri_hex_value(*parser->at);
	}
	if (grid.mesh == 0)
		expected(&at_digits, "the identity of a mesh");
	skip_blanks(parser);
	expect(parser, ";", "\";\"");
	expect(parser, "TRINET", "TRINET");
	return grid;
}

/* Up to and with the word TRINET. */
static TriGrid
parse_opening(Parser *parser)
{
	Settings settings = {0};

	if (accept(parser, "MESH"))
		return parse_mark(parser);
	while (parse_setting(parser, &settings))
	{
		tri_host_check_interrupt();
		expect(parser, ";", "\";\"");
	}
	if (!accept(parser, "TRINET"))
	{
		/* Beside a net, PostgreSQL takes an untyped literal for another net. */
		parser->hint =
			"A trinet looks like TRINET(0:0..2). For a geometry, add ::geometry.";
		expected(parser, "SRID, SIZE, ORIGIN, ROTATION or TRINET");
	}
	return grid_of(&settings);
}

TriNet
tri_parse_net(const char *text)
{
	Parser parser = {text, text, "invalid input syntax for type trinet",
	                 "A trinet looks like TRINET(-1:0..2, 0:0..2 5) or "
	                 "SRID=3857;SIZE=100;TRINET EMPTY."};
	TriCollector tiles = {.operation = TRI_UNION};

	skip_blanks(&parser);

	TriGrid grid = parse_opening(&parser);

	if (!accept(&parser, "EMPTY"))
	{
		expect(&parser, "(", "\"(\" or EMPTY");
		do
			parse_row(&parser, grid.mesh != 0, &tiles);
		while (accept(&parser, ",") && *parser.at != ')');
		expect(&parser, ")", "a column, \",\" or \")\"");
	}
	if (*parser.at != '\0')
		expected(&parser, "the end of the input");
	return (TriNet){grid, tri_collect_finish(&tiles)};
}
