description = Scenarios from SNDlib, Net2Plan, GraphML and GML files
commands = import
bundles = \
  trunkline-import trunkline-import-sndlib trunkline-import-net2plan \
  trunkline-import-graphml trunkline-import-gml
