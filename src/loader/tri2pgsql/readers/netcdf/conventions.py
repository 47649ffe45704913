"""Models that write a table of corners, and no variable that describes it as UGRID would."""
from __future__ import annotations

from typing import NamedTuple

from netCDF4 import Dataset


class Convention(NamedTuple):
    """The names of its variables."""

    model: str
    table: str
    axes: tuple[str, ...]  # Pairs of x and y, the best first. One name stands for a table of both.
    first_vertex: int = 1
    corner_counts: str = ""
    time: str = ""  # If it is not named as its dimension is.
    structure: str = ""  # Further coordinates, and tables of neighbours and of weights, which are no fields.
    layers: tuple[str, ...] = ()  # The dimension of stacked cells, each column's first, and its count of them.


CONVENTIONS = (
    Convention("FVCOM", "nv", ("lon lat", "x y"),
               structure="lonc latc xc yc nbe nbsn nbve ntsn ntve a1u a2u siglay_center siglev_center"),
    Convention("ANUGA", "volumes", ("x y",), first_vertex=0, time="time"),
    Convention("TUFLOW FV", "cell_node", ("node_X node_Y",), corner_counts="cell_Nvert", time="ResTime",
               structure="cell_X cell_Y idx2 idx3 NL node_NVC2 node_cell2d_idx node_cell2d_weights",
               layers=("NumCells3D", "idx3", "NL")),
    Convention("FESOM", "elements", ("lon lat", "nodes"), structure="nod_in_elem2D"),
    Convention("FESOM", "elem", ("lon lat", "nodes"), structure="nod_in_elem2D"),
    Convention("ADCIRC", "element", ("x y", "longitude latitude", "lon lat")),
    Convention("SCHISM", "SCHISM_hgrid_face_nodes", ("SCHISM_hgrid_node_x SCHISM_hgrid_node_y",),
               structure="SCHISM_hgrid_face_x SCHISM_hgrid_face_y"),
    Convention("D-Flow FM", "NetElemNode", ("NetNode_x NetNode_y",), structure="NetNode_lon NetNode_lat"),
    Convention("WAVEWATCH III", "tri", ("longitude latitude",)),
    Convention("ICON", "vertex_of_cell", ("vlon vlat",),
               structure="vlon_vertices vlat_vertices cells_of_vertex edges_of_vertex vertices_of_vertex"),
)


def conventions_in(dataset: Dataset) -> list[Convention]:
    variables = dataset.variables
    return [each for each in CONVENTIONS if each.table in variables and variables[each.table].ndim == 2
            and any(set(names.split()) <= variables.keys() for names in each.axes)]
