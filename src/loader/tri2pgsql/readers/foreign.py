"""Formats of meshes that are known but not read, and the way in for each."""
from __future__ import annotations

import re

from ..errors import LoadError

BY_QGIS = "Open it in QGIS as a mesh layer, and export it as 2DM or UGRID"
BY_POLYGONS = "load its cells as polygons, and build the mesh with tri_mesh_agg"
BY_MESHIO = f"Convert it to PLY with meshio, which QGIS opens and exports as 2DM. Or {BY_POLYGONS}"

# How a file starts, what it is then, and what to do.
FORMATS = (
    (rb"DHI_DFS_", "a MIKE dfsu result", "Read it with mikeio, and write it as UGRID with xugrid"),
    (rb"\s*(?:\d+\s+\d+\s+)?\d+\s+(?:LONG/LAT|NON-UTM|UTM-\d|PROJCS\[|GEOGCS\[)", "a MIKE mesh", BY_QGIS),
    (rb"\s*\$(?:MeshFormat|NOD)", "a Gmsh mesh", BY_MESHIO),
    (rb"ply\s+format", "a PLY mesh", BY_QGIS),
    (rb"# vtk|(?:<\?xml[^>]*>\s*)?<VTKFile", "a VTK file", BY_MESHIO),
    (rb"solid.*\s+facet", "an STL mesh", BY_MESHIO),
    (rb"OFF\s+\d+ \d+ \d", "an OFF mesh", BY_MESHIO),
    (rb"TIN\s+BEGT", "an XMS TIN", BY_QGIS),
    (rb"DATASET\s+OBJTYPE", "an SMS data set", "Add it to its mesh in QGIS, and save it as UGRID"),
)


def refuse_foreign(start: bytes) -> None:
    for pattern, kind, way_in in FORMATS:
        if re.match(pattern, start):
            raise LoadError(f"this is {kind}, a format that is not read. {way_in}")


def unknown_format() -> LoadError:
    return LoadError("is none of the formats that are read: GRIB2, NetCDF, Selafin, fort.14, gr3 and 2DM. "
                     f"If it is a mesh, export it from QGIS as 2DM or UGRID, or {BY_POLYGONS}")
