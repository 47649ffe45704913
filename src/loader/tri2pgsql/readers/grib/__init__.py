"""GRIB2, through ecCodes."""
