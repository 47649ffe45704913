#include "core/sets/print.h"

#include <stdio.h>

static void
add_float(TriText *text, const char *prefix, double value)
{
	char digits[TRI_FLOAT_TEXT_SIZE];

	tri_host_format_float(value, digits);
	tri_text_add(text, prefix);
	tri_text_add(text, digits);
}

/* Each setting that is written ends in a semicolon. */
static TriText
print_settings(const TriGrid *grid, bool always_size)
{
	TriText text = {0};

	if (grid->mesh != 0)
	{
		char mark[32];

		(void) snprintf(mark, sizeof(mark), "MESH=%016llX;",
		                (unsigned long long) grid->mesh);
		tri_text_add(&text, mark);
		return text;
	}
	if (grid->srid != 0)
	{
		tri_text_add(&text, "SRID=");
		tri_text_add_int(&text, grid->srid);
		tri_text_add(&text, ";");
	}
	if (always_size || grid->size != 1)
	{
		add_float(&text, "SIZE=", grid->size);
		tri_text_add(&text, ";");
	}
	if (grid->origin_x != 0 || grid->origin_y != 0)
	{
		add_float(&text, "ORIGIN=", grid->origin_x);
		add_float(&text, " ", grid->origin_y);
		tri_text_add(&text, ";");
	}
	if (grid->rotation != 0)
	{
		add_float(&text, "ROTATION=", grid->rotation);
		tri_text_add(&text, ";");
	}
	return text;
}

char *
tri_print_grid(const TriGrid *grid)
{
	TriText text = print_settings(grid, true);

	TRI_LAST(text) = '\0';
	return text.items;
}

char *
tri_print_net(const TriNet *net)
{
	TriText text = print_settings(&net->grid, false);

	for (size_t r = 0; r < net->set.rows.count; r++)
	{
		TriRow row = net->set.rows.items[r];

		tri_text_add(&text, r == 0 ? "TRINET(" : ", ");
		tri_text_add_int(&text, row.j);
		for (uint32_t k = row.begin; k < row.end; k++)
		{
			TriRun run = net->set.runs.items[k];

			tri_tick(k);
			tri_text_add(&text, k == row.begin ? ":" : " ");
			tri_text_add_int(&text, run.first);
			if (run.last != run.first)
			{
				tri_text_add(&text, "..");
				tri_text_add_int(&text, run.last);
			}
		}
	}
	tri_text_add(&text, net->set.rows.count == 0 ? "TRINET EMPTY" : ")");
	return text.items;
}
