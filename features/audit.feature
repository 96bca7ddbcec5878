description = Audits, and the choice of fibre to build
commands = audit design compare price plan
bundles = trunkline-audit
