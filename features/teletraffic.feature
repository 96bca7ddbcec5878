description = Erlang B and the virtual-trunk rule
commands = design check simulate estimate compare price erlang audit
bundles = trunkline-teletraffic
