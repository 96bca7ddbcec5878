description = Erlang B and the virtual-trunk rule
commands = design check simulate estimate compare price plan erlang audit
bundles = trunkline-teletraffic
