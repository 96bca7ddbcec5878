// New entries for a scenario. Each function returns a new scenario, with the entry last in its list.

import {isMapless} from '../core/leases.js';
import {byPair, pairKey} from '../core/pairs.js';
import {takenNames} from './parts.js';

/** Where calls out go, by any carrier. */
const OUTSIDE = 'Outside';

/** @param {string} prefix @param {Scenario} scenario @param {Part[]} parts those in which it must be new */
function freshId(prefix, scenario, ...parts) {
  const ids = new Set(parts.flatMap(part => takenNames(scenario, part)));
  let number = 1;
  while (ids.has(`${prefix}${number}`)) number++;
  return `${prefix}${number}`;
}

/** @param {Scenario} scenario @param {Position} [position] @param {string} [id] @returns {Scenario} */
export const addNode = (scenario, position, id = freshId('N', scenario, 'nodes', 'switches')) => ({
  ...scenario,
  nodes: [...scenario.nodes, {id, ...position}],
});

/** @param {Scenario} scenario @param {string} node @returns {Scenario} */
export function addSwitch(scenario, node) {
  const id = takenNames(scenario, 'switches').includes(node) ? freshId(`${node}-`, scenario, 'switches') : node;
  return {...scenario, switches: [...scenario.switches, {id, node}]};
}

/** @param {Scenario} scenario @param {Ends} ends @param {string} [status] @returns {Scenario} */
export function addLink(scenario, ends, status) {
  const link = {id: freshId('L', scenario, 'links'), ...ends, ...(status && {status})};
  return {...scenario, links: [...scenario.links, link]};
}

/** A switch without a node has no fibre, so its groups are leased. @param {Scenario} scenario @param {Ends} ends @returns {AllowedGroup} */
function groupBetween({switches}, {a, b}) {
  const isOffMap = switches.some(({id, node}) => (id === a || id === b) && node === undefined);
  return {a, b, ...(isOffMap && {transport: 'leased'})};
}

/** @param {Scenario} scenario @param {Ends[]} pairs @returns {Scenario} */
export const addGroups = (scenario, pairs) => ({
  ...scenario,
  trunkGroups: [...(scenario.trunkGroups ?? []), ...pairs.map(pair => groupBetween(scenario, pair))],
});

/** With an offer from each carrier. @param {Scenario} scenario */
function addSite(scenario) {
  const id = freshId('Site ', scenario, 'switches');
  const offers = scenario.switches.filter(each => each.external).map(carrier => ({a: id, b: carrier.id}));
  return addGroups({...scenario, switches: [...scenario.switches, {id, transit: false}]}, offers);
}

/** With an offer to each site. It serves what all carriers serve, and the first one brings such a destination. @param {Scenario} scenario */
function addCarrier(scenario) {
  const id = freshId('Carrier ', scenario, 'switches');
  const {switches, destinations = []} = scenario;
  const carriers = switches.filter(each => each.external);
  const isOutside = (/** @type {Destination} */ destination) =>
    carriers.length > 0 && carriers.every(carrier => destination.switches.includes(carrier.id));
  const needsOutside = carriers.length === 0 && !takenNames(scenario, 'destinations').includes(OUTSIDE);
  const wider = {
    ...scenario,
    switches: [...switches, {id, transit: false, external: true}],
    destinations: [
      ...destinations.map(each => (isOutside(each) ? {...each, switches: [...each.switches, id]} : each)),
      ...(needsOutside ? [{id: OUTSIDE, switches: [id]}] : []),
    ],
  };
  return addGroups(
    wider,
    switches.filter(each => !each.external).map(site => ({a: site.id, b: id})),
  );
}

/** Puts each site at a node of its own, for fibre to be drawn between. @param {Scenario} scenario @returns {Scenario} */
export const addMap = scenario => ({
  ...scenario,
  distanceUnit: scenario.distanceUnit ?? 'km',
  nodes: scenario.switches.filter(each => !each.external).map(({id}) => ({id})),
  switches: scenario.switches.map(each => (each.external ? each : {...each, node: each.id})),
});

/** Without a map: a site's calls out, or else its calls in. @param {Scenario} scenario @returns {Ends} */
function freeDemand(scenario) {
  const {switches, destinations = [], demands} = scenario;
  const known = byPair(demands);
  const sites = isMapless(scenario) ? switches.filter(each => !each.external) : [];
  const usual = [...destinations, ...switches.filter(each => each.external)].flatMap(far =>
    sites.filter(({id}) => !('switches' in far && far.switches.includes(id))).map(({id}) => ({a: id, b: far.id})),
  );
  return usual.find(pair => !known.has(pairKey(pair))) ?? freePair([...switches, ...destinations], demands);
}

/** The first pair of these that `taken` lacks. @param {{id: string}[]} entries @param {Ends[]} taken */
function freePair(entries, taken) {
  const known = byPair(taken);
  const ids = entries.map(entry => entry.id);
  for (const [index, a] of ids.entries()) {
    const b = ids.slice(index + 1).find(b => !known.has(pairKey({a, b})));
    if (b !== undefined) return {a, b};
  }
  return {a: ids[0] ?? '', b: ids[1] ?? ''};
}

/** @type {Record<Part, (scenario: Scenario, table: Table) => Scenario>} */
const ADD_ROW = {
  nodes: scenario => addNode(scenario),
  links: scenario => addLink(scenario, freePair(scenario.nodes, scenario.links)),
  switches: (scenario, {holds}) => {
    if (holds) return holds({external: true}) ? addCarrier(scenario) : addSite(scenario);
    const free = scenario.nodes.find(node => !scenario.switches.some(each => each.node === node.id));
    return addSwitch(scenario, (free ?? scenario.nodes[0])?.id ?? 'S');
  },
  destinations: scenario => ({
    ...scenario,
    destinations: [...(scenario.destinations ?? []), {id: freshId('D', scenario, 'destinations'), switches: []}],
  }),
  demands: scenario => ({
    ...scenario,
    demands: [
      ...scenario.demands,
      {
        ...freeDemand(scenario),
        erlangs: scenario.periods.map(() => 0),
      },
    ],
  }),
  classes: scenario => {
    const {classes = []} = scenario;
    return {
      ...scenario,
      classes: [...classes, {id: classes.length === 0 ? 'emergency' : freshId('C', scenario, 'classes')}],
    };
  },
  surges: scenario => ({
    ...scenario,
    surges: [...(scenario.surges ?? []), {id: freshId('S', scenario, 'surges'), factor: 2}],
  }),
  riskGroups: scenario => ({
    ...scenario,
    riskGroups: [...(scenario.riskGroups ?? []), {id: freshId('R', scenario, 'riskGroups'), links: []}],
  }),
  trunkGroups: scenario => {
    const {switches, demands, trunkGroups = []} = scenario;
    const allowed = byPair(trunkGroups);
    const isSwitch = (/** @type {string} */ id) => switches.some(each => each.id === id);
    const [carriers, sites] = [true, false].map(side => switches.filter(each => Boolean(each.external) === side));
    const likely = [...demands, ...sites.flatMap(site => carriers.map(carrier => ({a: site.id, b: carrier.id})))];
    const {a, b} =
      likely.find(pair => !allowed.has(pairKey(pair)) && [pair.a, pair.b].every(isSwitch)) ??
      freePair(switches, trunkGroups);
    return addGroups(scenario, [{a, b}]);
  },
};

/** A row for a table, filled in with a guess. @param {Scenario} scenario @param {Table} table */
export const addRow = (scenario, table) => ADD_ROW[table.part](scenario, table);
