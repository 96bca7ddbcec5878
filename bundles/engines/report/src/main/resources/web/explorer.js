// The map, the diagram or both, beside a panel that tells what a failure hits, where a group's paths run, or a demand's routes.
import {blockingClasses, CATEGORIES, CUT, FIBRE} from './colours.js';
import {hierarchyDiagram} from './diagram.js';
import {chooser, el, fill, legend, swatch} from './dom.js';
import {countRange, pairName, percent, percentRange, plural, roundPercent, whole} from './format.js';
import {fibreMap} from './map.js';
import {failuresOf, groupNamer, groupsHit, isCarrierNetwork, linkLoads, nodesOnPath, pairKey, stateNamer} from './network.js';
import {routingPlan} from './plan.js';
import {numberColumn, table, textColumn} from './table.js';

/** Paths and routes take the colours that the cut does not have. */
const PATH_COLOURS = CATEGORIES.filter(colour => colour !== CUT);
const coloured = (thing, place) => ({...thing, colour: PATH_COLOURS[place % PATH_COLOURS.length]});

function cutPanel(scenario, design, failure, simulated, onGroup) {
  const hit = groupsHit(scenario, design, failure);
  const blocking = new Map(simulated?.pairs?.map(pair => [pairKey(pair), pair.blocking.mean]));
  const isCut = scenario.links.some(link => link.id === failure.id);
  const nameOf = groupNamer(scenario);
  return [
    el('p', {}, `${isCut ? 'A cut' : 'The failure'} of ${failure.id} takes ${plural(d3.sum(hit, each => each.lost), 'trunk')} from ${plural(hit.length, 'group')}.`,
      simulated && ` In its worst period, ${simulated.period}, it aborts ${countRange(simulated.abortedCalls)} calls and`
        + ` blocks ${percentRange(simulated.blocking)} of new ones.`),
    hit.length > 0 && table(hit, [
      textColumn('Group', each => nameOf(each.group)),
      {...numberColumn('Lost', each => each.lost), show: each => `${whole(each.lost)} of ${whole(each.group.trunks)}`},
      numberColumn('Blocked', each => blocking.get(pairKey(each.group)), percent),
    ], {sortBy: hit.some(each => blocking.has(pairKey(each.group))) ? 'Blocked' : 'Lost', limit: 8, onChoose: each => onGroup(each.group)}),
  ];
}

function groupPanel(scenario, group, paths, failure) {
  const isCut = path => path.links.some(link => failure?.links?.includes(link));
  return [
    el('p', {}, `${groupNamer(scenario)(group)} has ${plural(group.trunks, 'trunk')}${paths.length > 0 ? ` on ${plural(paths.length, 'path')}` : ''}.`,
      group.reserved !== undefined && ` It reserves ${whole(group.reserved)} for ${isCarrierNetwork(scenario) ? 'first choices' : 'direct calls'}.`,
      Object.entries(group.reservedAgainst ?? {}).map(([id, count]) => ` It keeps ${whole(count)} from calls of the class ${id}.`),
      group.directOnlyIn && ` It tries no alternate route in ${plural(group.directOnlyIn.length, 'state')}.`),
    legend(paths.map(path => swatch(path.colour,
      `${whole(path.count)}${isCut(path) ? ', cut' : ''}: ${nodesOnPath(scenario, group, path).join(' › ')}`))),
  ];
}

function demandPanel(demand, routes, period) {
  return [
    el('p', {}, `${pairName(demand)} ${routes.length > 0 ? 'tries in order' : 'has no route'}${period === undefined ? '' : `, in ${period}`}${routes.length > 0 ? ':' : '.'}`),
    legend(routes.map((route, place) => swatch(route.colour, `${place + 1}. ${route.switches.join(' › ')}`))),
  ];
}

/** The map with its caption. Returns `{node, show}`, where `show` takes the chosen failure, group and paths. */
function linkMap(scenario, design, world, {worst, mostBlocking, onLink}) {
  const blockingOf = link => worst.get(link.id)?.blocking.mean;
  const simulated = scenario.links.filter(link => worst.has(link.id));
  const scale = blockingClasses(mostBlocking ?? d3.max(simulated, blockingOf) ?? 0);
  const unsimulated = simulated.length > 0 ? '#9aa3ab' : FIBRE;
  const map = fibreMap(scenario, world, onLink);
  const known = new Set(scenario.links.map(link => link.id));
  const caption = el('figcaption', {},
    `Dark dots are switches. A link is as wide as its circuits, up to ${whole(d3.max(linkLoads(design).values()) ?? 0)}`,
    simulated.length > 0 ? ', and coloured by the share of all calls that its cut blocks:' : '.',
    simulated.length > 0 && legend([
      ...scale.classes.map(({colour, from, to}) => swatch(colour, `${roundPercent(from)} to ${roundPercent(to)}`)),
      ...simulated.length < scenario.links.length ? [swatch(unsimulated, 'not simulated')] : [],
    ]));
  return {
    node: el('figure', {}, map.node, caption),
    show: (failure, group, paths) => map.show({
      design,
      paths,
      colourOf: each => worst.has(each.id) ? scale.classOf(blockingOf(each)).colour : unsimulated,
      cut: failure?.links?.filter(id => known.has(id)) ?? [],
      ends: scenario.switches.filter(each => each.id === group?.a || each.id === group?.b).map(each => each.node),
    }),
  };
}

/** What the reader can choose, in a sentence. */
export const explorerLead = scenario => isCarrierNetwork(scenario)
  ? 'Choose a failure to see the groups that it hits, a group to see its paths, or a demand to see its routes.'
  : 'Choose a link to see the groups that its cut hits, or a group to see its paths.';

function arranged(map, diagram, panel) {
  const figure = diagram && el('figure', {}, diagram.node,
    el('figcaption', {}, 'A group is as wide as its trunks. Orange is what the chosen failure hits.'));
  return map && diagram
    ? el('div', {class: 'explorer both'}, el('div', {}, map.node, panel), figure)
    : el('div', {class: 'explorer'}, map?.node ?? figure, panel);
}

/**
 * Returns `{node, chooseLink}`, which takes the id of any failure. Options: `worst`, each failure's worst simulated case by id,
 * which colours the links; `mostBlocking`, the top of that scale; `onLink`, called when the reader chooses a failure, or none;
 * `startsEmpty`, whether to begin with none chosen rather than the worst; `plan` and `failures`, from the view's data.
 */
export function explorer(scenario, design, world, {worst = new Map(), mostBlocking, onLink = () => {}, startsEmpty = false, plan, failures: simulated} = {}) {
  const isCarrier = isCarrierNetwork(scenario);
  const hasMap = !isCarrier || (scenario.links.length > 0 && scenario.nodes.some(node => node.lon !== undefined));
  const hasTiers = scenario.trunkGroups && scenario.switches.some(each => each.transit === false);
  const failures = isCarrier ? failuresOf(scenario, design, simulated) : scenario.links.map(link => ({...link, links: [link.id]}));
  const rules = plan && !plan.mesh ? routingPlan(scenario, plan) : undefined;
  const byId = id => failures.find(failure => failure.id === id);
  const byReader = failure => {
    choose(failure, undefined, demands.value);
    onLink(failure);
  };
  const map = hasMap ? linkMap(scenario, design, world, {worst, mostBlocking, onLink: link => byReader(byId(link.id))}) : undefined;
  const diagram = isCarrier || hasTiers ? hierarchyDiagram(scenario, {
    onGroup: group => choose(states.value, group),
    onSwitch: id => isCarrier && byReader(byId(`switch:${id}`)),
    // A picture that is wider than a phone is shrunk, and its names with it.
    width: Math.min(hasMap ? 560 : 720, document.body.clientWidth),
  }) : undefined;
  const [stateName, groupName] = [stateNamer(scenario), groupNamer(scenario)];
  const states = chooser(isCarrier ? 'Failure' : 'Link', [undefined, ...failures],
    failure => !failure ? 'None' : isCarrier ? stateName(failure.id) : `${failure.id}: ${pairName(failure)}`, byReader);
  const groups = chooser('Group', [undefined, ...design.groups], group => group ? groupName(group) : 'None', group => choose(states.value, group));
  const demands = chooser('Demand', [undefined, ...rules?.streams ?? []], demand => demand ? pairName(demand) : 'None',
    demand => choose(states.value, undefined, demand));
  const detail = el('div', {class: 'detail', 'aria-live': 'polite'});

  function choose(failure, group, demand) {
    [states.value, groups.value, demands.value] = [failure, group, demand];
    const paths = group?.circuits.map(coloured);
    const routes = demand && rules.routes(demand, failure?.id, 0).map(switches => ({switches})).map(coloured);
    map?.show(failure, group, paths);
    diagram?.show({design, failure, routes: group ? [coloured({switches: [group.a, group.b]}, 0)] : routes});
    fill(detail,
      demand && demandPanel(demand, routes, rules.variesByPeriod ? scenario.periods[0] : undefined),
      group && groupPanel(scenario, group, paths, failure),
      failure && cutPanel(scenario, design, failure, worst.get(failure.id), hit => choose(failure, hit)),
      !group && !failure && !demand && el('p', {}, explorerLead(scenario)));
  }

  const loads = linkLoads(design);
  const worstSimulated = d3.greatest(failures.filter(({id}) => worst.has(id)), ({id}) => worst.get(id).blocking.mean);
  choose(startsEmpty ? undefined : worstSimulated ?? (isCarrier ? undefined : d3.greatest(failures, ({id}) => loads.get(id) ?? 0)));
  return {
    node: arranged(map, diagram, el('div', {class: 'panel'}, states.node, groups.node, rules && demands.node, detail)),
    chooseLink: id => choose(byId(id)),
  };
}
