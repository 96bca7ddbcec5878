// The body of a comparison's report: the content of Tables V to XII of Medhi (1994).
import {billSection} from './bill-view.js';
import {caseColumns, tallyColumns} from './case-table.js';
import {blockingClasses} from './colours.js';
import {chooser, el, fill, section} from './dom.js';
import {explorer} from './explorer.js';
import {money, percent, percentRange, roundPercent, signedPercent, verdictName} from './format.js';
import {heatMap} from './heat-map.js';
import {INTACT, isCarrierNetwork, stateNamer} from './network.js';
import {provenanceSection} from './provenance.js';
import {casesOf, stateOf, worstCases} from './results.js';
import {routingSection} from './routing-view.js';
import {surgeSection} from './surge-view.js';
import {estimateColumn, numberColumn, table, textColumn} from './table.js';
import {failureEvents, timelineChart} from './timeline.js';
import {tradeOffChart} from './trade-off.js';

const MOST_FAILURES = 15;

/** The comparisons that a server has kept from release 0.2.0 have only their simulations' verdicts. */
const label = each => each.label ?? (each.design.unrouted.length > 0 ? 'Not met' : verdictName(each.simulation.verdict));

function costSection(designs, best) {
  const cheapest = d3.min(designs, each => each.cost);
  return section('designs', 'What each design costs', undefined, table(designs, [
    textColumn('Design', each => each.name),
    numberColumn('Trunks', each => each.design.trunks),
    numberColumn('Unrouted', each => d3.sum(each.design.unrouted, group => group.count) || undefined),
    numberColumn('Cost', each => each.cost, money),
    numberColumn('Over the cheapest', each => cheapest > 0 ? each.cost / cheapest - 1 : undefined, signedPercent),
    numberColumn('Over joint', each => each.overJoint, signedPercent),
    numberColumn('The same before rounding', each => each.continuousOverJoint, signedPercent),
    numberColumn('Added', each => each.design.cost.added, money),
    numberColumn('Lower bound', each => each.design.cost.bound, money),
    numberColumn('Gap', each => each.design.cost.gap, percent),
    numberColumn('Seconds to design', each => each.seconds, d3.format(',.2f')),
  ], {limit: 30, marked: each => each === best}));
}

function verdictSection(designs, best) {
  return section('verdicts', 'What each design delivers', 'Over all failures and periods simulated.', table(designs, [
    textColumn('Design', each => each.name),
    {
      ...textColumn('Targets', label),
      show: each => el('span', {class: `verdict ${each.verdict ?? each.simulation.verdict}`}, label(each)),
    },
    numberColumn('Cost', each => each.cost, money),
    estimateColumn('Network blocking, intact', each => each.worst.get(INTACT)?.blocking, percentRange),
    estimateColumn('In the worst failure', each => each.worstFailure?.blocking, percentRange),
    ...tallyColumns('Hit pairs', each => each.simulation.hitPairs),
    ...tallyColumns('Other pairs', each => each.simulation.otherPairs),
  ], {limit: 30, marked: each => each === best}));
}

function tradeOffSection(scenario, designs) {
  const gos = scenario.demands.some(demand => demand.gos) || scenario.classes || scenario.gos.failureFor === 'all' ? {} : scenario.gos;
  return section('trade-off', 'Cost against the worst blocking', 'Lower and further left is better.', tradeOffChart(designs, [
    {title: 'All calls', blockingOf: each => d3.max(each.cases, simulated => simulated.surge === undefined ? simulated.blocking.mean : undefined)},
    {title: 'The worst hit pair', target: gos.failure, blockingOf: each => each.simulation.hitPairs.worst?.blocking.mean},
    {title: 'The worst other pair', target: gos.normal, blockingOf: each => each.simulation.otherPairs.worst?.blocking.mean},
  ]));
}

function failureOverview(designs, stateIds, nameOf, mostBlocking, onCase) {
  const scale = blockingClasses(mostBlocking);
  const classes = scale.classes.map(({colour, from, to}) => ({colour, text: `${roundPercent(from)} to ${roundPercent(to)}`}));
  const chart = el('div');
  const draw = showsAll => {
    const rows = stateIds.filter((id, place) => showsAll || place < MOST_FAILURES || id === INTACT);
    const caseAt = (row, column) => designs[column].worst.get(rows[row]);
    const cell = (row, column) => {
      const {mean} = caseAt(row, column).blocking;
      return {level: scale.classes.indexOf(scale.classOf(mean)), text: percent(mean)};
    };
    fill(chart, heatMap(rows.map(nameOf), designs.map(each => each.name), classes, cell, {
      title: 'Network blocking of each design in each failure',
      describe: (row, column) =>
        `${nameOf(rows[row])}, ${caseAt(row, column).period}, ${designs[column].name}: ${percentRange(caseAt(row, column).blocking)}.`,
      onChoose: (row, column) => onCase(rows[row], caseAt(row, column).period),
    }));
  };
  draw(false);
  const failures = stateIds.length - 1;
  return section('heat', 'What each failure does to each design', 'The share of all calls blocked, in the worst period.',
    failures > MOST_FAILURES && el('div', {class: 'controls'},
      chooser('Show', [false, true], all => all ? `All ${failures} failures` : `The worst ${MOST_FAILURES} failures`, draw).node),
    chart);
}

function sideBySide(designs, best, stateIds, nameOf) {
  const body = el('div');
  const states = chooser('Failure', stateIds, nameOf, id => choose(id));
  const periods = chooser('Period', [...new Set(best.cases.map(each => each.period))], name => name, name => choose(states.value, name));

  function choose(id, period = best.worst.get(id).period) {
    states.value = id;
    periods.value = period;
    const rows = designs.map(each => ({...each.cases.find(one => stateOf(one) === id && one.period === period), of: each}));
    fill(body,
      timelineChart(
        rows.filter(row => !row.of.variant).map(row => ({name: row.of.name, timeline: row.timeline})),
        failureEvents(best.simulation, rows[0])),
      table(rows, [textColumn('Design', row => row.of.name), ...caseColumns()], {limit: 30, marked: row => row.of === best}));
  }

  choose(stateIds[0]);
  return {
    node: section('failure', 'One failure, side by side', undefined, el('div', {class: 'controls'}, states.node, periods.node), body),
    choose,
  };
}

function designMap(scenario, designs, best, world, {mostBlocking, plan, failures}) {
  const body = el('div');
  const draw = ({design, worst}) =>
    fill(body, explorer(scenario, design, world, {worst, mostBlocking, failures, plan: design === best.design ? plan : undefined}).node);
  const choice = chooser('Design', designs, each => each.name, draw);
  choice.value = best;
  draw(best);
  return section('map', `Where a ${isCarrierNetwork(scenario) ? 'failure' : 'cut'} hurts`, undefined, el('div', {class: 'controls'}, choice.node), body);
}

/** The sections for a scenario and the entries of a comparison. */
export function comparisonView({scenario, entries, best: bestIndex, plan, failures, bill, surges}, world) {
  const designs = entries.map((entry, place) => {
    const cases = casesOf(entry);
    const worst = worstCases(cases);
    const {method, cost} = entry.design;
    return {
      ...entry, cases, worst, method,
      cost: cost.total,
      worstFailure: [...worst.values()].find(each => each.failure !== INTACT && each.surge === undefined),
      variant: entries.findIndex(other => other.design.method === method) < place,
    };
  });
  const best = designs[bestIndex];
  const nameOf = stateNamer(scenario);
  const stateIds = d3.sort(best.worst.keys(), id => id === INTACT, id => -d3.sum(designs, each => each.worst.get(id).blocking.mean));
  const mostBlocking = d3.max(designs.flatMap(each => each.cases), each => each.blocking.mean);
  const which = `the ${best.name} design`;
  const detail = sideBySide(designs, best, stateIds, nameOf);
  return [
    verdictSection(designs, best),
    costSection(designs, best),
    surgeSection(scenario, surges, which),
    tradeOffSection(scenario, designs),
    failureOverview(designs, stateIds, nameOf, mostBlocking, (id, period) => {
      detail.choose(id, period);
      detail.node.scrollIntoView();
    }),
    detail.node,
    designMap(scenario, designs, best, world, {mostBlocking, plan, failures}),
    plan && routingSection(scenario, best.design, plan, which),
    bill && billSection(scenario, best.design, bill, which),
    provenanceSection(scenario, best.design, best.simulation),
  ].filter(Boolean);
}
