description = JSON documents and CSV tables
commands = design check simulate compare import
bundles = \
  jackson-core trunkline-format-json \
  commons-io commons-codec commons-csv trunkline-format-csv trunkline-tables
