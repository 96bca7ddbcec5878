# The scenario of four-node.json, as YAML.
format: trunkline-scenario/1
name: four-node
description: "Synthetic: three switches on a ring of four 100-mile fibres. examples/README.md works it out by hand."
distanceUnit: mi
nodes: [{id: A}, {id: B}, {id: C}, {id: D}]
links:
  - {id: AB, a: A, b: B, length: 100}
  - {id: BC, a: B, b: C, length: 100}
  - {id: CD, a: C, b: D, length: 100}
  - {id: DA, a: D, b: A, length: 100}
switches:
  - {id: A, node: A}
  - {id: B, node: B}
  - {id: C, node: C}
periods: [busy-hour]
demands:
  - {a: A, b: B, erlangs: [100]}
  - {a: A, b: C, erlangs: [100]}
  - {a: B, b: C, erlangs: [100]}
