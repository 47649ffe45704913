/*
 * A net on another grid: the tiles whose centres it owns, exactly as tri_tile_at() has
 * it. So the nets of a map stay a map.
 *
 * Along a row of the new grid the answer can change only where the net's frontier comes
 * near the centres. Those tiles are looked up one by one, and one tile answers for each
 * stretch between them.
 */
#ifndef TRI_RESAMPLE_H
#define TRI_RESAMPLE_H

#include "core/sets/runs.h"

/* The envelope is the net's. */
TriSet tri_resample(const TriNet *net, TriBox envelope, const TriGrid *grid);

#endif
