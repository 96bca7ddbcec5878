description = The call simulator and its routing policies
commands = design check simulate estimate compare price plan audit export usage
bundles = \
  commons-math3 commons-rng-client-api commons-rng-core commons-rng-sampling \
  trunkline-call-toolkit trunkline-simulation trunkline-call-routing
