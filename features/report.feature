description = Reports that open in a browser
commands = design simulate compare price plan audit traffic usage
bundles = commons-math3 trunkline-call-toolkit trunkline-report
