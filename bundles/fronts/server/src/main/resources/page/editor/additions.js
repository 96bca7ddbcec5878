// New entries for a scenario. Each function returns a new scenario, with the entry last in its list.

import {byPair, pairKey} from '../core/pairs.js';
import {takenNames} from './parts.js';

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

/** A row for a table, filled in with a guess. @type {Record<Part, (scenario: Scenario) => Scenario>} */
export const ADD_ROW = {
  nodes: scenario => addNode(scenario),
  links: scenario => addLink(scenario, freePair(scenario.nodes, scenario.links)),
  switches: scenario => {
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
        ...freePair([...scenario.switches, ...(scenario.destinations ?? [])], scenario.demands),
        erlangs: scenario.periods.map(() => 0),
      },
    ],
  }),
  riskGroups: scenario => ({
    ...scenario,
    riskGroups: [...(scenario.riskGroups ?? []), {id: freshId('R', scenario, 'riskGroups'), links: []}],
  }),
  trunkGroups: scenario => {
    const {switches, demands, trunkGroups = []} = scenario;
    const allowed = byPair(trunkGroups);
    const isSwitch = (/** @type {string} */ id) => switches.some(each => each.id === id);
    const {a, b} =
      demands.find(demand => !allowed.has(pairKey(demand)) && [demand.a, demand.b].every(isSwitch)) ??
      freePair(switches, trunkGroups);
    return {...scenario, trunkGroups: [...trunkGroups, {a, b}]};
  },
};
