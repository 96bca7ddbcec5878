description = Erlang B and the virtual-trunk rule
commands = design check simulate estimate compare price plan erlang audit usage
bundles = trunkline-teletraffic
