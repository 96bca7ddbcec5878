description = The fibre map with its loads, as GeoJSON
commands = design compare
bundles = trunkline-geojson
