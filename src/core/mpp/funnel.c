#include "core/mpp/funnel.h"

void
tri_funnel_start(TriFunnel *funnel, TriFunnelVertex apex)
{
	for (int side = TRI_LEFT; side <= TRI_RIGHT; side++)
	{
		TRI_RESERVE(funnel->stores[side], 64);
		funnel->chains[side] =
			(TriChain){funnel->stores[side].items, funnel->stores[side].items};
		funnel->stores[side].items[0] = apex;
	}
	funnel->path.count = 0;
	TRI_PUSH(funnel->path, apex);
}

void
tri_funnel_reserve(TriFunnel *funnel, size_t pushes)
{
	for (int side = TRI_LEFT; side <= TRI_RIGHT; side++)
	{
		TriFunnelVertices *store = &funnel->stores[side];
		size_t bottom = (size_t) (funnel->chains[side].bottom - store->items);
		size_t top = (size_t) (funnel->chains[side].top - store->items);

		TRI_RESERVE(*store, top + 1 + pushes);
		funnel->chains[side] = (TriChain){store->items + bottom, store->items + top};
	}
}

void
tri_funnel_finish(TriFunnel *funnel, int side)
{
	for (const TriFunnelVertex *bend = funnel->chains[side].bottom;
	     bend < funnel->chains[side].top; bend++)
	{
		tri_tick(funnel->path.count);
		TRI_PUSH(funnel->path, bend[1]);
	}
}

void
tri_funnel_free(TriFunnel *funnel)
{
	tri_free(funnel->stores[TRI_LEFT].items);
	tri_free(funnel->stores[TRI_RIGHT].items);
	tri_free(funnel->path.items);
}
