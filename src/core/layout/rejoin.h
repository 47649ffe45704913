/*
 * A cell across longitude 180 is often drawn as a piece at each end of the map, as
 * tri_cells() draws it. This makes one ring of such pieces again.
 */
#ifndef TRI_REJOIN_H
#define TRI_REJOIN_H

#include "core/input/geometry.h"

/* The ring, closed. It is empty unless the geometry is polygons that join along 180. */
TriPoints tri_rejoin_pieces(const TriGeometry *geometry);

#endif
