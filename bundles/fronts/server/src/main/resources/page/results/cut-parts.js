// The links, leased groups, risk groups, nodes and switches that a what-if cuts, named as --failures names them.

import {groupNames, isLeased, isMapless} from '../core/leases.js';
import {linkName} from '../views.js';

/** @typedef {Partial<Cut> & {name: string, title: string, group: string}} CutPart */

/** @param {Ends & {id?: string}} group */
export const leaseName = group => `group:${groupNames(group)[0]}`;

/** All that can fail in a design's network, which has only the links in service, by name. @param {Scenario} scenario @returns {Map<string, CutPart>} */
export function cutParts(scenario) {
  const {links, nodes, switches, riskGroups = [], trunkGroups = []} = scenario;
  const leases = trunkGroups.filter(isLeased);
  const linksAt = (/** @type {string} */ node) =>
    links.filter(({a, b}) => a === node || b === node).map(link => link.id);
  const [own, allOwn] = isMapless(scenario) ? ['Site', 'Sites'] : ['Switch', 'Switches'];
  /** @type {CutPart[]} */
  const parts = [
    ...links.map(link => ({name: link.id, title: linkName(link), group: 'Links', links: [link.id]})),
    ...leases.map(lease => ({
      name: leaseName(lease),
      title: groupNames(lease)[0],
      group: 'Leased groups',
      groups: [lease],
    })),
    ...riskGroups.map(risk => ({
      name: risk.id,
      title: risk.id,
      group: 'Risk groups',
      links: risk.links,
      switches: risk.switches,
      groups: leases.filter(lease => groupNames(lease).some(name => risk.groups?.includes(name))),
    })),
    ...nodes.map(({id}) => ({
      name: `node:${id}`,
      title: `Node ${id}`,
      group: 'Nodes',
      links: linksAt(id),
      nodes: [id],
      switches: switches.filter(each => each.node === id).map(each => each.id),
    })),
    ...switches.map(({id, external}) => ({
      name: `switch:${id}`,
      title: `${external ? 'Carrier' : own} ${id}`,
      group: external ? 'Carriers' : allOwn,
      switches: [id],
    })),
  ];
  const takesSomething = (/** @type {CutPart} */ part) =>
    [part.links, part.groups, part.switches].some(list => list?.length);
  return new Map(parts.filter(takesSomething).map(part => [part.name, part]));
}

/** @param {CutPart[]} parts @returns {Cut} */
export const cutOfParts = parts => ({
  links: parts.flatMap(part => part.links ?? []),
  nodes: parts.flatMap(part => part.nodes ?? []),
  switches: parts.flatMap(part => part.switches ?? []),
  groups: parts.flatMap(part => part.groups ?? []),
});

/** The names in a failure such as "L1+node:Paris", where a name may hold a plus too. @param {string} failure @param {Map<string, CutPart>} known */
export function namesIn(failure, known) {
  const names = [];
  let name = '';
  for (const piece of failure.split('+')) {
    name = name ? `${name}+${piece}` : piece;
    if (known.has(name)) {
      names.push(name);
      name = '';
    }
  }
  return name ? [] : names;
}
