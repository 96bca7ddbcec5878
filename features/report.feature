description = Reports that open in a browser
commands = design simulate compare
bundles = trunkline-report
