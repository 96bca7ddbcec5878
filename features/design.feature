description = The design methods, with their paths and failure orders, and the tables of a design
commands = design check compare price plan usage
bundles = \
  jheaps apfloat jgrapht-core trunkline-paths trunkline-orders \
  commons-math3 trunkline-call-toolkit trunkline-design-toolkit trunkline-design trunkline-joint trunkline-assured \
  trunkline-tables
