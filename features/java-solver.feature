description = A solver in pure Java, for small networks
commands = design check compare price plan usage
bundles = commons-math3 trunkline-solver-commons-math
