#include "core/gates.h"

void
tri_make_gates(const TriCorners *corners, TriGates *gates)
{
	size_t mirrors = 0;

	TRI_RESERVE(*gates, 2 * corners->count);

	TriGate *gate = gates->items;

	for (size_t k = 0; k < corners->count; k++)
	{
		TriCorner corner = corners->items[k];
		bool is_mirror = corner.turn == TRI_END_TILE_TURN;

		tri_tick(k);
		gate->ends[TRI_LEFT] =
			tri_add(corner.at, tri_direction(corner.in + 1 + (corner.turn > 0)));
		gate->ends[TRI_RIGHT] =
			is_mirror ? tri_sub(corner.at, tri_direction(corner.in)) : corner.at;
		gate->mirror = is_mirror ? corner.in + 1 : TRI_NO_MIRROR;
		gate++;
		mirrors += is_mirror;

		/* The sharpest right turn sweeps too far for one gate. */
		*gate = (TriGate){{tri_add(corner.at, tri_direction(corner.in)), corner.at},
		                  TRI_NO_MIRROR};
		gate += corner.turn == -2;
	}
	gates->count = (size_t) (gate - gates->items);
	gates->mirrors = mirrors;
}
