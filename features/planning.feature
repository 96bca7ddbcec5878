description = Export of programs, and the search over failure orders
commands = design compare price plan
bundles = trunkline-format-programs trunkline-order-search
