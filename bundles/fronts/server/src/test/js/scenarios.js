// Scenarios for the tests.

export const chain = {
  name: 'chain',
  distanceUnit: 'km',
  nodes: [{id: 'A'}, {id: 'B'}, {id: 'C'}],
  links: [
    {id: 'L1', a: 'A', b: 'B', length: 10},
    {id: 'L2', a: 'B', b: 'C', length: 20},
  ],
  switches: [
    {id: 'A', node: 'A'},
    {id: 'B', node: 'B'},
    {id: 'C', node: 'C'},
  ],
  periods: ['day', 'night'],
  demands: [
    {a: 'A', b: 'B', erlangs: [5, 1], gos: {normal: [0.02, 0.03]}},
    {a: 'B', b: 'C', erlangs: [7, 2]},
  ],
  gos: {normal: 0.01, failure: 0.5},
  riskGroups: [{id: 'duct', links: ['L1', 'L2']}],
};

/** Every value in it is different, so that one which lands in the wrong place shows. */
export const hierarchy = {
  name: 'hierarchy',
  distanceUnit: 'km',
  nodes: ['Aa', 'Bb', 'Cc', 'Dd', 'Ee'].map((id, index) => ({id, lon: 11 + index, lat: 41 + index})),
  links: ['Aa Bb', 'Bb Cc', 'Cc Dd', 'Dd Ee', 'Ee Aa', 'Aa Cc'].map((ends, index) => {
    const [a, b] = ends.split(' ');
    return {id: `F${index}`, a, b, length: 101 + index};
  }),
  switches: [
    ...['Aa', 'Bb', 'Cc', 'Dd'].map(id => ({id, node: id, transit: false})),
    {id: 'T1', node: 'Aa', sessions: 900, sessionPrice: 60},
    {id: 'T2', node: 'Ee', sessionPrice: 61},
  ],
  destinations: [{id: 'Carrier', switches: ['Cc', 'Dd'], prefixes: ['00']}],
  trunkGroups: ['Aa', 'Bb', 'Cc', 'Dd'].flatMap((a, index) => [
    {a, b: 'T1', id: `G${index}`, price: 201 + index, module: 30},
    {a, b: 'T2', least: 211 + index, most: 221 + index},
  ]),
  mostTransits: 2,
  periods: ['day', 'night'],
  periodHours: [{period: 'day', from: '07:00', to: '19:00'}],
  demands: ['Aa Bb', 'Aa Cc', 'Bb Dd', 'Aa Carrier', 'Bb Carrier'].map((ends, index) => {
    const [a, b] = ends.split(' ');
    return {a, b, erlangs: [301 + index, 311 + index]};
  }),
  costs: {port: 300, trunkPerDistance: 0.03, circuitPerDistance: 0.15},
  gos: {normal: 0.01, failure: 0.05, failureFor: 'all'},
  riskGroups: [{id: 'duct', links: ['F0', 'F5']}],
  traffic: {holdingSeconds: 180},
};

/** The hierarchy with leases, classes and surges. One leased group goes by its id, and one by its ends. */
export const carrier = {
  ...hierarchy,
  trunkGroups: hierarchy.trunkGroups.map((group, index) =>
    index < 6 ? group : {...group, transport: 'leased', pricePerMinute: index / 1000},
  ),
  classes: [
    {id: 'sos', gos: {normal: 0.001}, prefixes: ['112']},
    {id: 'staff', gos: {failure: 0.02}, prefixes: ['7']},
  ],
  demands: [
    ...hierarchy.demands,
    {a: 'Aa', b: 'Carrier', class: 'sos', erlangs: [0.1, 0.2]},
    {a: 'Aa', b: 'Bb', class: 'staff', erlangs: [0.3, 0.4]},
  ],
  surges: [
    {id: 'storm', factor: 3},
    {id: 'quake', factor: 5, class: 'staff', at: 'Bb'},
  ],
  riskGroups: [...hierarchy.riskGroups, {id: 'supplier', groups: ['G3', 'Dd-T2']}],
  costs: {...hierarchy.costs, minutesPerErlang: [4001, 4002]},
};

/** As the page starts a network without a map. */
export const noSites = {
  name: 'leases',
  nodes: [],
  links: [],
  switches: [],
  trunkGroups: [],
  periods: ['busy hour'],
  demands: [],
  gos: {normal: 0.01, failure: 0.1, failureFor: 'all'},
};
