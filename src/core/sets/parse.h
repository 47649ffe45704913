/*
 * Text input of a trigrid and a trinet. It is UTF-8, and lenient wherever it has one
 * meaning. Floats are read with strtod(), and so assume the "C" numeric locale, which a
 * PostgreSQL backend always keeps.
 */
#ifndef TRI_PARSE_H
#define TRI_PARSE_H

#include "core/sets/runs.h"

TriGrid tri_parse_grid(const char *text);
TriNet tri_parse_net(const char *text);

/* Also takes a bare size, which goes with the given SRID. */
TriGrid tri_parse_grid_or_size(const char *text, int32_t srid);

/* Whether the text is just this word, in any letter case and with any blanks round it. */
bool tri_is_word(const char *text, const char *word);

/* The length in bytes of the blank at this position, or 0. */
int tri_blank_length(const char *at);

/* -1 for any other character than a hexadecimal digit. */
static TRI_HOT_INLINE int
tri_hex_value(char digit)
{
	static const uint8_t one_more[256] = {
		['0'] = 1, 2,  3,  4,  5,  6,          7,  8,  9,  10, ['A'] = 11,
		12,        13, 14, 15, 16, ['a'] = 11, 12, 13, 14, 15, 16};

	return one_more[(uint8_t) digit] - 1;
}

#endif
