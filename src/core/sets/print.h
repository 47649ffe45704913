/*
 * Text output of a trigrid and a trinet, in canonical ASCII, and the errors that show
 * grids.
 */
#ifndef TRI_PRINT_H
#define TRI_PRINT_H

#include "core/sets/runs.h"

char *tri_print_grid(const TriGrid *grid);
char *tri_print_net(const TriNet *net);

/* Fail with both values shown, and what differs. The names say whose SRIDs they are. */
void tri_check_same_grid(const TriGrid *a, const TriGrid *b);
void tri_check_same_srid(const char *a_name, int32_t a, const char *b_name, int32_t b);

#endif
