// Questions about a scenario and a design, as their JSON documents hold them.
import {pairName} from './format.js';

/** The id of the intact network among the states. */
export const INTACT = 'normal';

export const pairKey = ({a, b}) => JSON.stringify([a, b]);

/** The circuits on each link that carries any, by link id. */
export function linkLoads(design) {
  const loads = new Map();
  for (const {links, count} of design?.groups.flatMap(group => group.circuits) ?? []) {
    links.forEach(link => loads.set(link, (loads.get(link) ?? 0) + count));
  }
  return loads;
}

/** The groups that lose trunks when these links are cut: `[{group, lost}]`. */
export function groupsHit(design, links) {
  return design.groups
    .map(group => ({
      group,
      lost: d3.sum(group.circuits, path => path.links.some(link => links.includes(link)) ? path.count : 0),
    }))
    .filter(({lost}) => lost > 0);
}

/** The nodes that one of a group's paths visits, in order. */
export function nodesOnPath(scenario, group, path) {
  const nodes = [scenario.switches.find(each => each.id === group.a).node];
  for (const id of path.links) {
    const link = scenario.links.find(each => each.id === id);
    nodes.push(link.a === nodes.at(-1) ? link.b : link.a);
  }
  return nodes;
}

/** A link's id, with its ends unless the id is just those. */
export const linkName = link => link.id === `${link.a} - ${link.b}` ? link.id : `${link.id} (${pairName(link)})`;

/** A function that names a state by its id, adding the ends of a link. */
export function stateNamer(scenario) {
  const names = new Map(scenario.links.map(link => [link.id, linkName(link)]));
  return id => id === INTACT ? 'Intact' : names.get(id) ?? id;
}
