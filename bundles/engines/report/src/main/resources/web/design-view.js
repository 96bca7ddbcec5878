// The body of a design's report.
import {billSection} from './bill-view.js';
import {certificateSections} from './certificate-view.js';
import {el, section} from './dom.js';
import {explorer, explorerLead} from './explorer.js';
import {decimal, money, pairName, percent} from './format.js';
import {failuresOf, groupNamer, groupsHit, groupTerms, INTACT, isCarrierNetwork, linkLoads, nodesOnPath, pairKey, stateNamer} from './network.js';
import {provenanceSection} from './provenance.js';
import {routingSection} from './routing-view.js';
import {surgeSection} from './surge-view.js';
import {numberColumn, table, textColumn} from './table.js';

const stateCost = state => state.trunkCost + state.circuitCost;

const ACTIONS = {add: 'Add', move: 'Move', release: 'Release'};
const linesOf = (workOrder, action) => workOrder.filter(line => (line.action ?? 'add') === action);

/** Once circuits move or go, the states' costs count from the changed network, and do not add up to the work order's. */
const statesCosted = ({states, workOrder = []}) => linesOf(workOrder, 'add').length === workOrder.length ? states : [];

function costTable(design) {
  const {cost, unrouted, workOrder = [], builtLinks = []} = design;
  const newLinks = d3.sum(builtLinks, built => built.existing ? 0 : built.cost);
  const states = statesCosted(design);
  const moved = d3.sum(linesOf(workOrder, 'move'), line => line.cost);
  const [intact, failures] = [true, false].map(wanted => states.filter(state => (state.id === INTACT) === wanted));
  const rows = [
    ['Kept of the existing network', cost.added === undefined ? undefined : cost.total - cost.added - (cost.usage ?? 0)],
    ['Carrying the demand intact', intact.length > 0 ? d3.sum(intact, stateCost) : undefined],
    ['Surviving the failures', failures.length > 0 ? d3.sum(failures, stateCost) : undefined],
    ['Rounding to whole circuits', states.length > 0 && cost.continuous !== undefined && unrouted.length === 0 ? cost.total - cost.continuous : undefined],
    ['New circuits for moved trunks', moved || undefined],
    [workOrder.some(line => line.item === 'sessions') ? 'New trunks and sessions' : 'New trunks', states.length === 0 && cost.added !== undefined ? d3.sum(linesOf(workOrder, 'add'), line => line.cost) : undefined],
    [design.switches?.some(each => each.sessions > 0) ? 'Trunks and sessions' : 'Trunks',
      states.length === 0 && cost.added === undefined && (cost.usage || newLinks) ? cost.total - (cost.usage ?? 0) - newLinks : undefined],
    ['New links', newLinks || undefined],
    ['Minutes', cost.usage],
    ['Total', cost.total],
    ['Of which new', states.length > 0 ? cost.added : undefined],
    ['Lower bound', cost.bound],
  ].filter(([, amount]) => amount !== undefined);
  return el('div', {class: 'narrow'}, table(rows, [
    textColumn('Part', ([name]) => name),
    numberColumn('Cost', ([, amount]) => amount, money),
    numberColumn('Share of the total', ([, amount]) => cost.total > 0 ? amount / cost.total : undefined, percent),
  ], {marked: ([name]) => name === 'Total'}));
}

function workSection(scenario, {workOrder}) {
  const known = new Set(scenario.links.map(link => link.id));
  const nameOf = groupNamer(scenario);
  const unit = workOrder.some(line => line.item) ? 'Units' : 'Trunks';
  const way = (line, links) => line.item === 'channels' || line.item === 'sessions' ? undefined : links.every(id => known.has(id))
    ? nodesOnPath(scenario, line, {links}).join(' › ')
    : `links ${links.map(id => known.has(id) ? id : `${id} (out of service)`).join(', ')}`;
  const parts = Object.entries(ACTIONS).map(([action, title]) => ({title, action, lines: linesOf(workOrder, action)}))
    .filter(part => part.lines.length > 0);
  return section('work', 'Work order', parts.length === 0 ? 'No trunk changes.' : undefined, parts.map(({title, action, lines}) => [
    el('h3', {}, title),
    table(lines, [
      textColumn(workOrder.some(line => line.switch) ? 'Group or switch' : 'Group', line => line.switch ?? nameOf(line)),
      textColumn('Item', line => unit === 'Units' ? line.item ?? 'trunks' : undefined),
      textColumn('From', line => line.from && way(line, line.from)),
      textColumn(action === 'move' ? 'To' : 'Path', line => way(line, line.links)),
      numberColumn(`${unit} there now`, line => action === 'move' ? undefined : line.existing),
      numberColumn(`Modules to ${action}`, line => line.modules),
      numberColumn(`${unit} to ${action}`, line => line.count),
      numberColumn(action === 'release' ? 'Worth' : 'Cost', line => Math.abs(line.cost), money),
    ], {sortBy: action === 'release' ? 'Worth' : 'Cost'}),
  ]));
}

function buildTable(scenario, design) {
  const nameOf = stateNamer(scenario);
  const loads = linkLoads(design);
  return table(design.builtLinks.filter(built => !built.existing), [
    textColumn('Link', built => nameOf(built.link)),
    numberColumn('Circuits', built => loads.get(built.link) ?? 0),
    numberColumn('Cost', built => built.cost, money),
  ], {sortBy: 'Cost', printsAll: true});
}

function estimateSection(scenario, {worst}) {
  const nameOf = stateNamer(scenario);
  const share = d3.format('.2%');
  return section('estimate', 'Estimated blocking',
    'The pairs that are highest against their targets, each in its worst state and period. These are from formulas, and certify nothing.',
    table(worst, [
      textColumn('Pair', pairName),
      textColumn('State', each => nameOf(each.failure)),
      textColumn('Period', each => each.period),
      textColumn('Hit', each => each.hit ? 'Hit' : undefined),
      numberColumn('Target', each => each.target, share),
      numberColumn('Blocking', each => each.blocking, share),
      numberColumn('Of the target', each => each.blocking / each.target, percent),
    ], {sortBy: 'Of the target', marked: each => each.blocking > each.target}));
}

function failureTable(scenario, design) {
  const failures = failuresOf(scenario, design).map(failure => ({id: failure.id, hit: groupsHit(scenario, design, failure)}));
  const added = d3.rollup(statesCosted(design), states => d3.sum(states, stateCost), state => state.id);
  const unprotected = d3.rollup(design.unprotected, pairs => pairs.length, each => each.failure);
  const nameOf = stateNamer(scenario);
  return table(failures, [
    textColumn('Failure', failure => nameOf(failure.id)),
    numberColumn('Trunks lost', failure => d3.sum(failure.hit, each => each.lost)),
    numberColumn('Groups hit', failure => failure.hit.length),
    numberColumn('Groups wholly lost', failure => failure.hit.filter(each => each.lost === each.group.trunks).length),
    numberColumn('Pairs unprotected', failure => unprotected.get(failure.id)),
    numberColumn('Cost added', failure => added.get(failure.id), money),
  ], {sortBy: 'Trunks lost'});
}

const MODULES = {E1: 30, DS1: 24};

const reservationColumns = (scenario, of) => [...scenario.classes?.map(each => each.id) ?? [], 'ordinary']
  .map(id => numberColumn(`Kept from ${id} calls`, row => new Map(Object.entries(of(row)?.reservedAgainst ?? {})).get(id)));

function sessionSection(scenario, design) {
  const designed = new Map(design.switches?.map(each => [each.id, each]));
  const rows = scenario.switches.filter(each => each.sessions !== undefined || designed.has(each.id));
  return rows.length > 0 && section('sessions', 'Sessions', undefined, el('div', {class: 'narrow'}, table(rows, [
    textColumn('Switch', each => each.id),
    numberColumn('Bought', each => designed.get(each.id)?.sessions),
    numberColumn('Limit', each => each.sessions),
    ...reservationColumns(scenario, each => designed.get(each.id)),
  ])));
}

function groupTable(scenario, design) {
  const peaks = new Map(scenario.demands.map(demand => [pairKey(demand), d3.max(demand.erlangs)]));
  const unrouted = new Map(design.unrouted.map(each => [pairKey(each), each.count]));
  const mostOnALink = group => d3.max(linkLoads({groups: [group]}).values()) ?? 0;
  const termsOf = groupTerms(scenario);
  const isCarrier = isCarrierNetwork(scenario);
  const modulesOf = group => d3.sum(group.circuits.length > 0 ? group.circuits : [{count: group.trunks}], path => Math.ceil(path.count / MODULES[scenario.module]));
  return table(design.groups, [
    textColumn('Group', groupNamer(scenario)),
    textColumn('Between', group => termsOf(group).id && pairName(group)),
    textColumn('Transport', group => termsOf(group).transport),
    numberColumn('Trunks', group => group.trunks),
    ...(scenario.module ? [numberColumn(`${scenario.module}s`, modulesOf)] : []),
    numberColumn('Pooled circuits', group => termsOf(group).transport === 'pooled' ? d3.sum(group.circuits, path => path.count) : undefined),
    numberColumn('Unrouted', group => unrouted.get(pairKey(group))),
    numberColumn(isCarrier ? 'Its own demand’s peak erlangs' : 'Peak erlangs', group => peaks.get(pairKey(group)) ?? (isCarrier ? undefined : 0), decimal),
    numberColumn('Paths', group => termsOf(group).transport === 'leased' ? undefined : group.circuits.length),
    numberColumn('Most on one link', group => group.trunks > 0 && !termsOf(group).transport ? mostOnALink(group) / group.trunks : undefined, percent),
    numberColumn('Reserved', group => group.reserved),
    ...reservationColumns(scenario, group => group),
    numberColumn('States direct only', group => group.directOnlyIn?.length),
  ], {sortBy: 'Trunks'});
}

function linkTable(scenario, design) {
  const loads = linkLoads(design);
  const load = link => loads.get(link.id) ?? 0;
  return table(scenario.links, [
    textColumn('Link', link => link.id),
    textColumn('Between', pairName),
    numberColumn('Circuits', load),
    numberColumn('Capacity', link => link.capacity),
    numberColumn('Used', link => link.capacity > 0 ? load(link) / link.capacity : undefined, percent),
  ], {sortBy: 'Circuits'});
}

/** The sections for `{scenario, design, plan, bill, surges}`. */
export function designView({scenario, design, plan, bill, surges}, world) {
  const hasCostParts = design.states.length > 0 || design.cost.added !== undefined || design.cost.bound !== undefined;
  return [
    surgeSection(scenario, surges),
    section('map', 'The network', explorerLead(scenario), explorer(scenario, design, world, {plan}).node),
    design.estimate?.worst.length > 0 && estimateSection(scenario, design.estimate),
    design.builtLinks?.some(built => !built.existing) && section('build', 'Fibre to build', undefined, buildTable(scenario, design)),
    design.workOrder && workSection(scenario, design),
    ...design.certificate ? certificateSections(scenario, design, plan) : [],
    plan && routingSection(scenario, design, plan),
    hasCostParts && section('cost', 'Where the money goes', design.cost.boundOn && `The lower bound is on ${design.cost.boundOn}.`, costTable(design)),
    section('failures', 'What each failure cuts',
      statesCosted(design).length > 1 && design.cost.bound === undefined ? 'A failure adds cost only for what those designed for before it had not already bought.' : undefined,
      failureTable(scenario, design)),
    section('groups', 'Trunk groups', undefined, groupTable(scenario, design)),
    sessionSection(scenario, design),
    scenario.links.length > 0 && section('links', 'Links', undefined, linkTable(scenario, design)),
    bill && billSection(scenario, design, bill),
    provenanceSection(scenario, design),
  ].filter(Boolean);
}
