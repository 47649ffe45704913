"""Meshes in text files, which are edited by hand: fort.14, gr3 and 2DM."""
