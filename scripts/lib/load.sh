# shellcheck shell=bash
# Loads vector and raster files into the cluster, through GDAL.
# shellcheck source=scripts/lib/cluster.sh
. "$(dirname "${BASH_SOURCE[0]}")/cluster.sh"

# Loads the first layer of a vector file as a table, projected if an SRID is given.
load_vector() {
	local file=$1 table=$2 srid=${3:-} layer

	layer=$(ogrinfo -ro -so -al "$file" | sed -n 's/^Layer name: //p' | sed -n 1p)
	ogr2ogr -f PostgreSQL "PG:dbname=$PGDATABASE" "$file" "$layer" -nln "$table" \
		-nlt GEOMETRY -nlt CONVERT_TO_LINEAR -dim XY -lco GEOMETRY_NAME=geom \
		-lco FID=ogc_fid -lco SPATIAL_INDEX=NONE -lco PRECISION=NO ${srid:+-t_srs "EPSG:$srid"}
}

# The same for a raster. One with no coordinate system is only labelled with the SRID.
load_raster() {
	local file=$1 table=$2 srid=${3:-} own width height

	own=$(gdalsrsinfo -e -o epsg "$file" 2>/dev/null | sed -n 's/^EPSG://p' | sed -n 1p) || true
	if [ -n "$srid" ] && [ -n "$own" ] && [ "$own" != -1 ] && [ "$own" != "$srid" ]; then
		quietly gdalwarp -overwrite -t_srs "EPSG:$srid" -r near "$file" "$work/warped.tif"
		file=$work/warped.tif
	fi

	# raster2pgsql pads a raster that is smaller than one piece with zeros.
	read -r width height < <(gdalinfo "$file" | sed -n 's/^Size is \(.*\),/\1/p')
	raster2pgsql ${srid:+-s "$srid"} -t "$((width < 4000 ? width : 4000))x$((height < 4000 ? height : 4000))" \
		"$file" "$table" 2>"$work/raster.log" |
		run_sql >/dev/null || die "cannot load $file: $(cat "$work/raster.log")"
}
