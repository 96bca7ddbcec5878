// Questions about a scenario and a design, as their JSON documents hold them.
import {pairName} from './format.js';

/** The id of the intact network among the states. */
export const INTACT = 'normal';

/** Tells pairs apart, and the demands of one pair by their class. */
export const pairKey = ({a, b, class: callClass}) => JSON.stringify(callClass === undefined ? [a, b] : [a, b, callClass]);

/** The two ends as a design orders them. */
export const sortedPair = ({a, b}) => a < b ? {a, b} : {a: b, b: a};

/** Whether the scenario describes a hierarchy or leases, and not the paper's flat mesh. */
export function isCarrierNetwork({destinations, mostTransits, trunkGroups = [], switches, gos}) {
  return Boolean(destinations || mostTransits > 1 || trunkGroups.some(group => Object.keys(group).length > 2)
    || switches.some(each => each.external || each.sessions !== undefined || each.sessionPrice !== undefined)
    || (trunkGroups.length > 0 && gos?.failureFor === 'all'));
}

/** A function that gives what the scenario says of a group, if anything. */
export function groupTerms(scenario) {
  const terms = new Map(scenario.trunkGroups?.map(group => [pairKey(sortedPair(group)), group]));
  return group => terms.get(pairKey(sortedPair(group))) ?? {};
}

/** A function that names a group by its id, or else by its switches. */
export function groupNamer(scenario) {
  const termsOf = groupTerms(scenario);
  return group => termsOf(group).id ?? pairName({...group, ...termsOf(group)});
}

/** Each single failure that the scenario allows, and any others that the design was made for or that are given. */
export function failuresOf(scenario, design, others = []) {
  const leases = new Map(scenario.trunkGroups?.filter(group => group.transport === 'leased').map(group => [group.id ?? `${group.a}-${group.b}`, group]));
  return [...new Map([
    ...scenario.links.map(({id}) => ({id, links: [id]})),
    ...scenario.riskGroups?.map(risk => ({...risk, groups: risk.groups?.map(name => leases.get(name))})) ?? [],
    ...[...leases].map(([name, group]) => ({id: `group:${name}`, groups: [group]})),
    ...isCarrierNetwork(scenario) ? scenario.switches.map(({id}) => ({id: `switch:${id}`, switches: [id]})) : [],
    ...design.promise?.failures ?? [],
    ...others,
  ].map(failure => [failure.id, failure])).values()];
}

/** The ids of the switches that a failure stops, by themselves or with their nodes. */
export function switchesDown(scenario, {switches = [], nodes = []}) {
  return new Set(scenario.switches.filter(each => switches.includes(each.id) || nodes.includes(each.node)).map(each => each.id));
}

/** The circuits on each link that carries any, by link id. */
export function linkLoads(design) {
  const loads = new Map();
  for (const {links, count} of design?.groups.flatMap(group => group.circuits) ?? []) {
    links.forEach(link => loads.set(link, (loads.get(link) ?? 0) + count));
  }
  return loads;
}

/** The groups that lose trunks in a failure: `[{group, lost}]`. A pooled group loses only those that its spare circuits cannot make up for. */
export function groupsHit(scenario, design, failure) {
  const {links = [], groups = []} = failure;
  const down = switchesDown(scenario, failure);
  const leases = new Set(groups.map(group => pairKey(sortedPair(group))));
  const lostOf = group => {
    if (down.has(group.a) || down.has(group.b) || (leases.size > 0 && leases.has(pairKey(sortedPair(group))))) return group.trunks;
    const cut = d3.sum(group.circuits, path => path.links.some(link => links.includes(link)) ? path.count : 0);
    return cut === 0 ? 0 : group.trunks - d3.sum(group.circuits, path => path.count) + cut;
  };
  return design.groups.map(group => ({group, lost: lostOf(group)})).filter(({lost}) => lost > 0);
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
  const names = new Map(scenario.links?.map(link => [link.id, linkName(link)]));
  return id => id === INTACT ? 'Intact' : names.get(id) ?? id;
}
