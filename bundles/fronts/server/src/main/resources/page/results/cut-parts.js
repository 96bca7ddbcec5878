// The links, risk groups, nodes and switches that a what-if cuts, named as --failures names them.

import {linkName} from '../views.js';

/** @typedef {{name: string, title: string, group: string, links: string[], nodes: string[], switches?: string[]}} CutPart */

/** All that can fail in a design's network, which has only the links in service, by name. @param {Scenario} scenario @returns {Map<string, CutPart>} */
export function cutParts(scenario) {
  const {links} = scenario;
  const linksAt = (/** @type {string} */ node) =>
    links.filter(({a, b}) => a === node || b === node).map(link => link.id);
  /** @type {CutPart[]} */
  const parts = [
    ...links.map(link => ({
      name: link.id,
      title: linkName(link),
      group: 'Links',
      links: [link.id],
      nodes: [],
    })),
    ...(scenario.riskGroups ?? []).map(({id, links, switches}) => ({
      name: id,
      title: id,
      group: 'Risk groups',
      links,
      nodes: [],
      switches,
    })),
    ...scenario.nodes.map(({id}) => ({
      name: `node:${id}`,
      title: `Node ${id}`,
      group: 'Nodes',
      links: linksAt(id),
      nodes: [id],
    })),
    ...scenario.switches.map(({id}) => ({
      name: `switch:${id}`,
      title: `Switch ${id}`,
      group: 'Switches',
      links: [],
      nodes: [],
      switches: [id],
    })),
  ];
  return new Map(parts.filter(part => part.links.length > 0 || part.switches).map(part => [part.name, part]));
}

/** @param {CutPart[]} parts @returns {Cut} */
export const cutOfParts = parts => ({
  links: parts.flatMap(part => part.links),
  nodes: parts.flatMap(part => part.nodes),
  switches: parts.flatMap(part => part.switches ?? []),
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
