/*
 * The text of a trimesh: its bytes in hexadecimal.
 */
#ifndef TRI_MESH_TEXT_H
#define TRI_MESH_TEXT_H

#include "core/base/bytes.h"

char *tri_print_mesh(const uint8_t *data, size_t size);

/* As tri_receive_mesh(), from text. */
TriBytes tri_parse_mesh(const char *text, size_t gap);

#endif
