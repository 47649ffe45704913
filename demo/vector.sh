# shellcheck shell=bash disable=SC2154 # shell.sh sets work
# Vector files. GDAL turns a layer into input.gpkg, with linear geometry, a name and a value.

# Takes a file, and options for ogrinfo.
layers_with_geometry() {
	ogrinfo -ro -so -al "$@" 2>/dev/null |
		awk '/^Layer name: / { name = substr($0, 13) }
			/^Geometry[ :]/ && !/: None$/ && !seen[name]++ { print name }' || true
}

# GDAL takes text to be UTF-8, which spreadsheets often do not write. Sets dataset to a copy that is.
recode_text() {
	local encoding=WINDOWS-1252

	[[ -f $FILE && ${FILE,,} =~ \.(csv|tsv|json|geojson)$ ]] && ! iconv -f UTF-8 -t UTF-16 "$FILE" &>/dev/null || return 0
	[[ ! $(od -An -N2 -tx1 "$FILE") =~ ff\ fe|fe\ ff ]] || encoding=UTF-16
	say "The file is not in UTF-8, and is taken to be in $encoding"
	mkdir -p "$work/recoded"
	dataset=$work/recoded/${FILE##*/}
	iconv -f $encoding -t UTF-8 "$FILE" >"$dataset" || die "$FILE is not in $encoding either. Save it as UTF-8"
	[ ! -f "${FILE%.*}.prj" ] || cp "${FILE%.*}.prj" "$work/recoded"
}

# Sets dataset and open_options, with which GDAL finds the layers.
is_vector() {
	dataset=$FILE open_options=()
	recode_text
	layers=$(layers_with_geometry "$dataset")
	if [ -z "$layers" ]; then
		open_options=(-oo 'GEOM_POSSIBLE_NAMES=geom*,*_geom,*wkt*,shape' -oo KEEP_GEOM_COLUMNS=NO)
		layers=$(layers_with_geometry "$dataset" "${open_options[@]}")
	fi
	[ -n "$layers" ]
}

# Prints the type and name of each attribute. Takes the layer, and options for ogrinfo.
attributes() {
	ogrinfo -ro -so -nomd "${open_options[@]}" "$dataset" "$@" 2>/dev/null |
		sed -n 's/^\(.*\): \([A-Za-z0-9()]*\) ([0-9]*\.[0-9]*).*/\2 \1/p' | grep -vi '^String _\?wkt' || true
}

# Prints the attribute that was asked for, or else the first that fits one of the patterns, in their order.
pick_attribute() {
	local attributes=$1 asked=$2 pattern

	if [ -n "$asked" ]; then
		cut -d' ' -f2- <<<"$attributes" | grep -m1 -Fxi -- "$asked" ||
			die "there is no attribute $asked. The attributes are: $(cut -d' ' -f2- <<<"$attributes" | paste -sd,)"
	else
		for pattern in "${@:3}"; do
			grep -iE "$pattern" <<<"$attributes" || true
		done | sed -n '1s/^[^ ]* //p'
	fi
}

as_text() {
	echo "CAST(\"${1//\"/\\\"}\" AS character(10000))"
}

prepare_vector() {
	local layer name numbers value=NULL

	refuse_settings 'vector data' BAND GRID START
	layer=${LAYER:-$(sed -n 1p <<<"$layers")}
	grep -qFx -- "$layer" <<<"$layers" ||
		die "there is no layer $layer with geometry. The layers are: $(paste -sd, <<<"$layers")"
	[ -n "${LAYER:-}" ] || [ "$layers" = "$layer" ] ||
		say "Taking the first layer, $layer. Pick another with LAYER=, from: $(paste -sd, <<<"$layers")"
	name=$(pick_attribute "$(attributes "$layer")" "${FIELD:-}" '^String +name *$' '^String name' '^String ')

	# A layer of cells is a mesh, unless a setting for features says otherwise.
	[ -z "${SIZE:-}${FIELD:-}" ] || refuse_settings 'features, for which SIZE and FIELD are' VARIABLE BREAKS LOW HIGH
	wants_mesh=${VARIABLE:-}${BREAKS:-}${LOW:-}${HIGH:-}
	numbers=$(attributes "$layer" -oo AUTODETECT_TYPE=YES)
	[ -n "${VARIABLE:-}" ] || numbers=$(grep -viE ' (f?id|.*_id|cell|index)$' <<<"$numbers") || true
	VARIABLE=$(pick_attribute "$numbers" "${VARIABLE:-}" '^Real' '^Integer')
	[ -z "$VARIABLE" ] || value=$(as_text "$VARIABLE")

	quietly ogr2ogr "$work/input.gpkg" "$dataset" "${open_options[@]}" -nln input -nlt CONVERT_TO_LINEAR -dim XY -unsetFid \
		-dialect OGRSQL -sql "SELECT $(as_text "${name:-FID}") AS name, $value AS value FROM \"${layer//\"/\\\"}\""
	read_system "$work/input.gpkg"
}

map_vector() {
	local window encoding=UTF8

	# A shapefile need not say how its text is encoded.
	if ! ogrinfo -ro -q -geom=NO "$work/input.gpkg" input | iconv -f UTF-8 -t UTF-16 &>/dev/null; then
		say "The names are not in UTF-8, and are taken to be in WINDOWS-1252"
		encoding=WIN1252
	fi
	IFS=', ' read -ra window <<<"${BBOX:+-spat,$BBOX}"
	PGCLIENTENCODING=$encoding load_vector "$work/input.gpkg" input -a_srs None "${window[@]}"
	run_steps strays
	[ -n "${SIZE:-}${FIELD:-}" ] || run_steps tiling
	if [ "$(run_sql -Atc 'SELECT count(*) FROM chosen')" = 1 ]; then
		map_field attribute
	else
		[ -z "$wants_mesh" ] || die "VARIABLE, BREAKS, LOW and HIGH are for values on a mesh, and this layer is none"
		run_steps rejoin system features faces measure report-features layers colours picture
	fi
}
