format: trunkline-scenario/1
name: "every field of 0.2.0"
description: "Synthetic: uses each field that 0.2.0 added to format version 1."
distanceUnit: km
nodes:
  - {id: Zürich, lon: 8.54, lat: 47.37}
  - {id: Bern, lon: 7.45, lat: 46.95}
  - {id: Basel, lon: 7.59, lat: 47.56}
  - {id: hut, lon: 8.04, lat: 47.5}
  - {id: Luzern, lon: 8.31, lat: 47.05}
links:
  - {id: "1", a: Zürich, b: Bern, capacity: 500, cutsPerYear: 0.5, repairHours: 8, route: [[8.54, 47.37], [8, 47.2], [7.45, 46.95]]}
  - {id: "2", a: Zürich, b: Bern, route: [[8.54, 47.37], [8, 47.2], [7.8, 46.9], [7.45, 46.95]]}
  - {id: "3", a: Bern, b: Basel}
  - {id: "4", a: Basel, b: hut, length: 40}
  - {id: "5", a: hut, b: Zürich, length: 45}
  - {id: "6", a: Luzern, b: Zürich}
  - {id: "7", a: Luzern, b: Bern, status: candidate, buildCost: 90000}
  - {id: "8", a: Luzern, b: Basel, status: retired}
switches:
  - {id: ZH1, node: Zürich, prefixes: ["401", "402"], address: "127.0.52.1:5060"}
  - {id: ZH2, node: Zürich, transit: false, prefixes: ["411", "412"], address: "127.0.52.2:5060"}
  - {id: BE, node: Bern, prefixes: ["421", "422"], address: "127.0.52.3:5060"}
  - {id: BS, node: Basel, prefixes: ["431", "432"], address: "127.0.52.4:5060"}
  - {id: LU, node: Luzern, prefixes: ["441", "442"], address: "127.0.52.5:5060"}
periods:
  - day
  - evening
demands:
  - {a: ZH1, b: ZH2, erlangs: [80, 40]}
  - {a: BE, b: ZH1, erlangs: [60, 20], gos: {normal: [0.005, 0.01], failure: [0.2, 0.2]}}
  - {a: BS, b: ZH2, erlangs: [5, 9]}
  - {a: BE, b: BS, erlangs: [20, 35]}
  - {a: LU, b: ZH1, erlangs: [12, 6]}
costs:
  port: 250
  trunkPerDistance: 0.04
  circuitPerDistance: 0.2
gos:
  normal: 0.01
  failure: 0.4
virtualTrunk:
  directBlocking: 0.04
  occupancy: 0.8
trunkGroups:
  - {a: ZH1, b: ZH2}
  - {a: BE, b: ZH1}
  - {a: BS, b: ZH1}
  - {a: BE, b: BS}
  - {a: LU, b: ZH1}
  - {a: BE, b: LU}
  - {a: BS, b: ZH2}
riskGroups:
  - {id: duct, links: ["1", "2"]}
traffic:
  variation: {common: 0.05, pair: 0.08}
  retry: {probability: 0.5, seconds: 45}
  holdingSeconds: 150
periodHours:
  - {period: day, from: "07:00", to: "18:00"}
  - {period: evening, from: "18:00", to: "07:00"}
currency: CHF
module: E1
linkDefaults:
  cutsPerYearPerDistance: 0.003
  repairHours: 10
