description = Scenarios and results as JSON, YAML, CSV and workbooks
commands = design check simulate estimate compare price plan import convert template audit export traffic usage
bundles = \
  jackson-core trunkline-reading-toolkit trunkline-format-json trunkline-format-yaml \
  trunkline-format-csv trunkline-format-xlsx trunkline-sheets
