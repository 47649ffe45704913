"""python3 test/bench/globe.py FOLDER [CELLS]

Writes a globe as the German Weather Service publishes ICON's, in GRIB2 of 16 bits: grid.grib2 has the cells'
centres and no corners, and t_2m.grib2 a field like the temperature. CELLS is 20 times a square.
"""
import math
import sys
from pathlib import Path

import numpy as np

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "loader"))
import shapes  # noqa: E402
import writers  # noqa: E402

ICON_CELLS = 2949120
GERMAN_SERVICE = 78
INVARIANT = 196

# Of a triangle's corners 0 to 2 and the middles 3 to 5 of the sides that start at those.
QUARTERS = [(0, 3, 5), (3, 1, 4), (5, 4, 2), (3, 4, 5)]


def on_sphere(points):
    return points / np.linalg.norm(points, axis=-1, keepdims=True)


def quartered(triangles):
    middles = on_sphere(triangles + np.roll(triangles, -1, axis=1))
    return np.concatenate([triangles, middles], axis=1)[:, QUARTERS].reshape(-1, 3, 3)


def circumcentres(triangles):
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    return on_sphere(normals * np.sign((normals * triangles[:, 0]).sum(axis=1, keepdims=True)))


def centres(parts):
    """As in ICON, an icosahedron's edges are cut in a few parts, and then halved again and again."""
    halvings = 0
    while parts % 2 == 0:
        parts, halvings = parts // 2, halvings + 1
    root = shapes.globe(parts)
    found = []
    for triangles in np.array_split(root.points[root.triangles], 20):
        for _ in range(halvings):
            triangles = quartered(triangles)
        found.append(circumcentres(triangles))
    return np.concatenate(found)


def temperature(points):
    """Warm tropics, and waves that get weaker as they get shorter."""
    random = np.random.default_rng(1)
    kelvin = 301 - 50 * points[:, 2] ** 2
    for wavenumber in np.geomspace(3, 300, 30):
        phase = points @ (wavenumber * on_sphere(random.normal(size=3))) + random.uniform(0, 2 * np.pi)
        kelvin += 6 * wavenumber ** -0.6 * np.sin(phase)
    return kelvin


def main(folder, cells=ICON_CELLS):
    parts = math.isqrt(int(cells) // 20)
    if not parts or 20 * parts ** 2 != int(cells):
        sys.exit(f"CELLS must be 20 times a square, such as {20 * (parts + 1) ** 2}")
    points = centres(parts)
    keys = dict(bits=16, centre=GERMAN_SERVICE, uuidOfHGrid=f"{len(points):032x}")
    Path(folder).mkdir(parents=True, exist_ok=True)
    writers.write(f"{folder}/grid.grib2", *(
        writers.message(degrees, parameterCategory=191, parameterNumber=number, typeOfGeneratingProcess=INVARIANT,
                        typeOfFirstFixedSurface=1, scaledValueOfFirstFixedSurface=0, **keys)
        for number, degrees in zip((2, 1), shapes.to_degrees(points).T)))
    writers.write(f"{folder}/t_2m.grib2", writers.message(temperature(points), **keys))


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    main(*sys.argv[1:])
