# shellcheck shell=bash
# Loads vector and raster files into the cluster, through GDAL.
# shellcheck source=scripts/lib/cluster.sh
. "$(dirname "${BASH_SOURCE[0]}")/cluster.sh"

# Loads a file of one layer as a table. Any further arguments are for ogr2ogr.
load_vector() {
	local file=$1 table=$2

	shift 2
	quietly ogr2ogr -f PostgreSQL "PG:dbname=$PGDATABASE" "$file" -nln "$table" -nlt GEOMETRY \
		-lco GEOMETRY_NAME=geom -lco FID=ogc_fid -lco SPATIAL_INDEX=NONE -lco PRECISION=NO "$@"
}

# Loads a raster in pieces of up to so many pixels a side, and labels it with an SRID.
load_raster() {
	local file=$1 table=$2 piece=$3 srid=$4 width height

	# raster2pgsql pads a raster that is smaller than one piece.
	read -r width height < <(gdalinfo "$file" | sed -n 's/^Size is \(.*\),/\1/p')
	raster2pgsql -s "$srid" -t "$((width < piece ? width : piece))x$((height < piece ? height : piece))" \
		"$file" "$table" 2>"$work/raster.log" |
		run_sql >/dev/null || die "cannot load $file: $(cat "$work/raster.log")"
}
