/*
 * The way to and from PostGIS: EWKB through the geometry type's own send and receive
 * functions. The type is known from a signature, never by name, so nothing depends on
 * search_path or on where PostGIS is installed.
 */
#ifndef MPPTRI_BRIDGE_H
#define MPPTRI_BRIDGE_H

#include "pg/support/datum.h"

#include "core/input/geometry.h"
#include "core/output/wkb_write.h"

typedef struct GeometryType
{
	FmgrInfo send;
	FmgrInfo receive;
	Oid parameter;
	Oid oid;
} GeometryType;

void look_up_geometry_type(GeometryType *type, Oid oid, MemoryContext context);
TriGeometry datum_to_geometry(GeometryType *type, Datum datum);

/* Leaves tri_check_usable() to the caller. The index box is right for any geometry. */
TriGeometry datum_to_boxed_geometry(GeometryType *type, Datum datum);

/* The raster type has no send function, but a cast. A bytea is taken as it is. */
bytea *raster_to_wkb(Oid type, Datum datum);

/*
 * Nor has it a receive function, so this goes through text, which is slow. Only the SQL
 * of 1.2.0 asks for that: later SQL asks for a bytea, and calls ST_RastFromWKB.
 */
Datum wkb_to_raster(Oid type, bytea *wkb);

/* Frees the bytes. */
Datum wkb_to_datum(GeometryType *type, TriBytes wkb);

/* The type of a function's argument n, or of its result if n is negative. */
Oid signature_type(Oid function, int n);

#endif
