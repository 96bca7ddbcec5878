description = SCIP through JSCIPOpt, for operators who have their own build of it
commands = design check compare price plan audit
bundles = trunkline-solver-jscip
