"""tri2pgsql: writes the SQL that loads the meshes and fields of models' files.

`main` runs `load`, which takes fields from a reader in `readers`, and their mesh from `meshes` and `window`.
It writes both through `script` and `mesh_sql`. The server builds the mesh.
"""
