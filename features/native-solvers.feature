description = SCIP, GLOP, CLP and HiGHS, through OR-Tools
commands = design check compare price plan audit usage
bundles = trunkline-ortools trunkline-solver-clp trunkline-solver-glop trunkline-solver-highs trunkline-solver-scip
