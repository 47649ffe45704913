"""tri2pgsql: writes the SQL that loads the meshes and fields of models' files.

`main` runs `load`, which takes fields from a reader in `readers`, their
mesh from `meshes` and `window`, and writes both through `script` and `mesh_sql`. The server builds the mesh.
"""
