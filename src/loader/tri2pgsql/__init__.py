"""tri2pgsql: writes the SQL that loads GRIB2 and NetCDF files of triangular cells.

`main` runs `load`, which takes fields from a reader in `readers`, their
mesh from `meshes` and `window`, and writes both through `script`. The server builds the mesh.
"""
