// The findings of an audit that can be shown on the map.
import {amount, pairName, plural, someOf} from './format.js';
import {stateNamer} from './network.js';

/** The single points, or on a map without traffic whatever splits it. */
export const pointsOf = audit => audit.erlangs > 0 ? audit.singlePoints : audit.splits;

/** What the failure with this id takes down: `{links, nodes}`. */
function placesOf(scenario, id, kind) {
  if (kind === 'node') return {links: [], nodes: [id.slice('node:'.length)]};
  const risk = scenario.riskGroups?.find(each => each.id === id);
  if (risk) return {links: risk.links ?? [], nodes: []};
  if (kind === 'link') return {links: [id], nodes: []};
  return {links: [], nodes: scenario.switches.filter(each => `switch:${each.id}` === id).map(each => each.node)};
}

/** The places that carry all the circuits of some group, with most groups first: `[{id, kind, groups}]`. */
function meetingPlaces(audit) {
  const meetings = (audit.diversity?.groups ?? []).flatMap(group =>
    [['link', group.byLink], ['node', group.byNode], ['risk group', group.byRiskGroup]]
      .flatMap(([kind, {diverse, at}]) => diverse ? [] : at.map(id => ({id: kind === 'node' ? `node:${id}` : id, kind, group}))));
  const places = d3.groups(meetings, meeting => meeting.id).map(([id, here]) => ({id, kind: here[0].kind, groups: here.map(each => each.group)}));
  return d3.sort(places, place => -place.groups.length);
}

/**
 * `[{source, type, id, name, links, nodes, ringed, text}]`, gravest type first. `source` is the audit's own entry, and
 * `ringed` the nodes to stress.
 */
export function findingsOf(scenario, audit) {
  const nameOf = stateNamer(scenario);
  const nodesOf = switches => scenario.switches.filter(each => switches.includes(each.id)).map(each => each.node);
  const cutsOff = erlangs => erlangs > 0 ? `cuts off ${amount(erlangs)} erlangs` : 'cuts off no traffic';
  const splits = erlangs => audit.erlangs > 0 ? cutsOff(erlangs) : 'splits the map';
  const ofDesign = audit.designPoints ?? [];
  const points = [...d3.sort([...ofDesign, ...audit.singlePoints], point => -point.erlangs), ...audit.splits].map(point => ({
    source: point, type: pointsOf(audit).includes(point) || ofDesign.includes(point) ? 'point' : 'split', id: point.failure,
    name: `${nameOf(point.failure)}${ofDesign.includes(point) ? ', in this design' : ''}`,
    ...placesOf(scenario, point.failure, point.kind), ringed: nodesOf(point.switches),
    text: `${ofDesign.includes(point) ? 'In this design, ' : ''}${nameOf(point.failure)} ${splits(point.erlangs)}${point.pairs > 0 ? ` of ${plural(point.pairs, 'pair')}` : ''}.`
      + (point.switches.length > 0 ? ` It isolates ${someOf(point.switches, 12)}, ringed in yellow.` : ''),
  }));
  const meetings = meetingPlaces(audit).filter(({id}) => ![...pointsOf(audit), ...ofDesign].some(point => point.failure === id)).map(({id, kind, groups}) => ({
    type: 'meeting', id, name: nameOf(id), ...placesOf(scenario, id, kind), ringed: nodesOf(groups.flatMap(({a, b}) => [a, b])),
    text: `${nameOf(id)} carries all the circuits of ${plural(groups.length, 'group')}: ${someOf(groups.map(pairName), 8)}. Their ends are ringed in yellow.`,
  }));
  const shared = audit.sharedRoutes.map(route => ({
    source: route, type: 'shared', name: route.id, links: route.links, nodes: [], ringed: [],
    text: `${route.links.map(nameOf).join(' and ')} run together for ${amount(route.length)} ${scenario.distanceUnit}. One dig there ${audit.erlangs > 0 ? cutsOff(route.erlangs) : 'may cut them all'}.`,
  }));
  const doubles = audit.doubleCuts.map(cut => ({
    source: cut, type: 'double', name: cut.failure, links: cut.links.flatMap(id => placesOf(scenario, id).links), nodes: [], ringed: [],
    text: `A double cut of ${cut.links.map(nameOf).join(' and ')} ${splits(cut.erlangs)}.`,
  }));
  return [...points.filter(({type}) => type === 'point'), ...meetings, ...shared, ...doubles, ...points.filter(({type}) => type === 'split')];
}
