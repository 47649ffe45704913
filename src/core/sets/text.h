/*
 * The text forms of a trigrid and a trinet. Input is UTF-8 and lenient wherever it has
 * one meaning; output is canonical ASCII. Floats are read with strtod(), and so assume
 * the "C" numeric locale, which a PostgreSQL backend always keeps.
 */
#ifndef TRI_TEXT_H
#define TRI_TEXT_H

#include "core/runs.h"

TriGrid tri_parse_grid(const char *text);
TriNet tri_parse_net(const char *text);

/* Also takes a bare size, which goes with the given SRID. */
TriGrid tri_parse_grid_or_size(const char *text, int32_t srid);

char *tri_print_grid(const TriGrid *grid);
char *tri_print_net(const TriNet *net);

/* Fail with both values shown, and what differs. The names say whose SRIDs they are. */
void tri_check_same_grid(const TriGrid *a, const TriGrid *b);
void tri_check_same_srid(const char *a_name, int32_t a, const char *b_name, int32_t b);

/* Whether the text is just this word, in any letter case and with any blanks round it. */
bool tri_is_word(const char *text, const char *word);

/* The length in bytes of the blank at this position, or 0. */
int tri_blank_length(const char *at);

#endif
