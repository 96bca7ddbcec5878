description = Erlang B and the virtual-trunk rule
commands = design check simulate compare erlang
bundles = trunkline-teletraffic
