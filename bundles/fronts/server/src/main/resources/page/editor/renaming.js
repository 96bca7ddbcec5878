// Gives an entry another id, wherever it is named.

import {failureEntries} from './additions.js';
import {withValue} from './paths.js';

/** @param {{id: string}[]} entries @param {string} id */
function requireFree(entries, id) {
  if (id === '') throw new Error('A name cannot be empty.');
  if (entries.some(entry => entry.id === id)) throw new Error(`The name "${id}" is taken. Choose another.`);
}

/**
 * @template {Ends} Entry
 * @param {Entry[]} entries
 * @param {string} old
 * @param {string} id
 */
const withEnd = (entries, old, id) =>
  entries.map(entry =>
    entry.a === old || entry.b === old
      ? {...entry, a: entry.a === old ? id : entry.a, b: entry.b === old ? id : entry.b}
      : entry,
  );

/** Of two entries with one id, as an upload may have, the other keeps what refers to it. @param {{id: string}[]} entries @param {string} id */
const isShared = (entries, id) => entries.filter(entry => entry.id === id).length > 1;

/** @param {Scenario} scenario @param {number} index @param {string} id @returns {Scenario} */
export function renameSwitch(scenario, index, id) {
  requireFree(scenario.switches, id);
  const old = scenario.switches[index].id;
  const renamed = withValue(scenario, ['switches', index, 'id'], id);
  if (isShared(scenario.switches, old)) return renamed;
  return {
    ...renamed,
    demands: withEnd(scenario.demands, old, id),
    trunkGroups: scenario.trunkGroups && withEnd(scenario.trunkGroups, old, id),
  };
}

/** A switch that is named after its node follows it. @param {Scenario} scenario @param {number} index @param {string} id @returns {Scenario} */
export function renameNode(scenario, index, id) {
  requireFree(scenario.nodes, id);
  const old = scenario.nodes[index].id;
  const renamed = withValue(scenario, ['nodes', index, 'id'], id);
  if (isShared(scenario.nodes, old)) return renamed;
  const switches = scenario.switches.map(each => (each.node === old ? {...each, node: id} : each));
  const moved = {...renamed, switches, links: withEnd(scenario.links, old, id)};
  const namesake = scenario.switches.findIndex(each => each.node === old && each.id === old);
  return namesake < 0 || switches.some(each => each.id === id) ? moved : renameSwitch(moved, namesake, id);
}

/** @param {Scenario} scenario @param {number} index @param {string} id @returns {Scenario} */
export function renameLink(scenario, index, id) {
  requireFree(failureEntries(scenario), id);
  const old = scenario.links[index].id;
  const renamed = withValue(scenario, ['links', index, 'id'], id);
  if (isShared(scenario.links, old)) return renamed;
  return {
    ...renamed,
    riskGroups: scenario.riskGroups?.map(group => ({
      ...group,
      links: group.links.map(link => (link === old ? id : link)),
    })),
  };
}
