#include "globes.h"

TriXYZ
xyz_minus(TriXYZ a, TriXYZ b)
{
	return (TriXYZ){a.x - b.x, a.y - b.y, a.z - b.z};
}

double
xyz_distance(TriXYZ a, TriXYZ b)
{
	TriXYZ way = xyz_minus(a, b);

	return sqrt(way.x * way.x + way.y * way.y + way.z * way.z);
}

/* Vertices 0 to 9 zigzag round the equator, and 10 and 11 are the poles. */
static TriXYZ
icosahedron_vertex(int k)
{
	TriXY around = tri_unit_vector(36 * k);

	if (k >= 10)
		return (TriXYZ){0, 0, k == 10 ? sqrt(5) : -sqrt(5)};
	return (TriXYZ){2 * around.x, 2 * around.y, k % 2 == 0 ? 1 : -1};
}

typedef struct Face
{
	int corners[3];
	int divisions;
	TriXY tilt; /* cosine and sine */
	TriXY spin;
} Face;

/* So many steps from the face's first corner towards its second, and its third. */
static TriXYZ
point_on(const Face *face, int second, int third)
{
	const int weights[3] = {face->divisions - second - third, second, third};
	TriXYZ sum = {0};

	for (int k = 0; k < 3; k++)
	{
		TriXYZ corner = icosahedron_vertex(face->corners[k]);

		sum = (TriXYZ){sum.x + weights[k] * corner.x, sum.y + weights[k] * corner.y,
		               sum.z + weights[k] * corner.z};
	}

	double length = xyz_distance(sum, (TriXYZ){0});
	double x = (face->tilt.x * sum.x + face->tilt.y * sum.z) / length;
	double y = sum.y / length;
	double z = (face->tilt.x * sum.z - face->tilt.y * sum.x) / length;

	return (TriXYZ){face->spin.x * x - face->spin.y * y,
	                face->spin.y * x + face->spin.x * y, z};
}

static void
cut_face(GlobeCorners *globe, const Face *face)
{
	for (int a = 0; a < face->divisions; a++)
		for (int b = 0; a + b < face->divisions; b++)
		{
			tri_host_check_interrupt();
			TRI_PUSH(*globe, point_on(face, a, b));
			TRI_PUSH(*globe, point_on(face, a + 1, b));
			TRI_PUSH(*globe, point_on(face, a, b + 1));
			if (a + b + 1 == face->divisions)
				continue;
			TRI_PUSH(*globe, point_on(face, a + 1, b));
			TRI_PUSH(*globe, point_on(face, a + 1, b + 1));
			TRI_PUSH(*globe, point_on(face, a, b + 1));
		}
}

GlobeCorners
make_globe(int divisions, double tilt, double spin)
{
	TriXY tilting = tri_unit_vector(tilt);
	TriXY spinning = tri_unit_vector(spin);
	GlobeCorners globe = {0};

	for (int k = 0; k < 10; k++)
	{
		bool is_north = k % 2 == 0;
		int from = is_north ? k : (k + 2) % 10;
		int to = is_north ? (k + 2) % 10 : k;

		cut_face(&globe,
		         &(Face){{from, to, is_north ? 10 : 11}, divisions, tilting, spinning});
		cut_face(&globe, &(Face){{to, from, (k + 1) % 10}, divisions, tilting, spinning});
	}
	return globe;
}

TriGivenCells
globe_centers(const GlobeCorners *globe, bool as_circumcenters)
{
	TriGivenCells cells = {.srid = 4326, .in_degrees = true, .points_each = 1};

	for (size_t k = 0; k < globe->count; k += 3)
	{
		const TriXYZ *at = &globe->items[k];
		TriXYZ a = xyz_minus(at[1], at[0]);
		TriXYZ b = xyz_minus(at[2], at[0]);
		TriXYZ normal = {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z,
		                 a.x * b.y - a.y * b.x};
		TriXYZ sum = {at[0].x + at[1].x + at[2].x, at[0].y + at[1].y + at[2].y,
		              at[0].z + at[1].z + at[2].z};

		tri_host_check_interrupt();
		TRI_PUSH(cells.numbers, (int32_t) (k / 3 + 1));
		TRI_PUSH(cells.points, tri_lower(true, as_circumcenters ? normal : sum, 0));
	}
	return cells;
}
