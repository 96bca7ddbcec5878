description = Traffic measured in call records, and usage in trunk-group counters
commands = traffic usage
bundles = commons-math3 trunkline-call-toolkit trunkline-call-records trunkline-counters trunkline-traffic
