description = Methods and orders side by side
commands = compare
bundles = trunkline-comparison
