/*
 * Which SRIDs are longitude and latitude, and a warning for tile sizes that were meant as
 * metres, but are degrees.
 *
 * The answer comes from spatial_ref_sys, so that users' own systems count too. As for
 * ST_Transform, which is immutable as well, an SRID is taken never to change its meaning.
 */
#ifndef MPPTRI_DEGREES_H
#define MPPTRI_DEGREES_H

#include "pg/support/datum.h"

/*
 * Whether a mesh that is built in this SRID is in degrees. It is quick enough to ask for
 * each row. Longitude and latitude in another unit give false, and a warning.
 */
bool is_longitude_latitude(int32 srid);

/* Each warns at most once a query, and once in each of its parallel workers. */
void warn_if_degrees(const TriGrid *grid);
void warn_of_far_jump(void);

#endif
