// The body of a simulation's report.
import {billSection} from './bill-view.js';
import {caseColumns} from './case-table.js';
import {standingOf, STANDINGS} from './colours.js';
import {chooser, el, fill, section} from './dom.js';
import {explorer, explorerLead} from './explorer.js';
import {pairName, percentRange, roundPercent, verdictName} from './format.js';
import {heatMap} from './heat-map.js';
import {INTACT, isCarrierNetwork, pairKey, stateNamer} from './network.js';
import {provenanceSection} from './provenance.js';
import {casesOf, stateOf, worstCases} from './results.js';
import {routingSection} from './routing-view.js';
import {surgeSection} from './surge-view.js';
import {estimateColumn, numberColumn, table, textColumn} from './table.js';
import {failureEvents, timelineChart} from './timeline.js';

const MOST_STATES = 24;
const MOST_PAIRS = 50;

/** For each state, by id, each pair's result in the period in which it stands worst, by the pair's key. */
export function worstStandings(cases) {
  const states = new Map(cases.map(each => [stateOf(each), new Map()]));
  for (const simulated of cases) {
    const {period, pairs} = simulated;
    const ofState = states.get(stateOf(simulated));
    for (const pair of pairs) {
      const [key, level] = [pairKey(pair), standingOf(pair)];
      const known = ofState.get(key);
      if (!known || level > known.level || (level === known.level && pair.blocking.mean > known.pair.blocking.mean)) {
        ofState.set(key, {pair, period, level, dot: pair.hit});
      }
    }
  }
  return states;
}

function pairHeatMap(cases, stateIds, nameOf, showsAll, onCase) {
  const states = worstStandings(cases);
  const trouble = ({level, pair}) => ({unprotected: 2, unpromised: 0})[pair.verdict] ?? level ** 2;
  const ranked = d3.sort(
    d3.groups([...states.values()].flatMap(pairs => [...pairs]), ([key]) => key),
    ([, [[, {pair}]]]) => pair.class === undefined, ([, cells]) => -d3.sum(cells, ([, cell]) => trouble(cell)));
  if (ranked.length === 0) return el('p', {class: 'lead'}, 'No pair has traffic.');
  const pairs = ranked.slice(0, showsAll ? Infinity : MOST_PAIRS).map(([key, [[, {pair}]]]) => ({key, name: pairName(pair)}));
  const rows = stateIds.filter((id, place) => showsAll || place < MOST_STATES || id === INTACT);
  const cell = (row, column) => states.get(rows[row]).get(pairs[column].key);
  return heatMap(rows.map(nameOf), pairs.map(pair => pair.name), cases.some(each => each.surge) ? STANDINGS : STANDINGS.slice(0, -1), cell, {
    title: 'Each pair’s blocking against its target, in each failure',
    dotMeans: 'Hit pair',
    describe: (row, column) => {
      const {pair, period} = cell(row, column);
      return `${nameOf(rows[row])}, ${period}, ${pairName(pair)}${pair.hit ? ', hit' : ''}: ${percentRange(pair.blocking, pair.target)}`
        + `${pair.verdict === 'unpromised' ? '' : ` against ${roundPercent(pair.target)}`}. ${verdictName(pair.verdict)}.`;
    },
    onChoose: (row, column) => onCase(rows[row], cell(row, column).period),
  });
}

function heatSection(cases, stateIds, nameOf, onCase) {
  const chart = el('div');
  const draw = () => fill(chart, pairHeatMap(
    cases.filter(each => periods.value === undefined || each.period === periods.value), stateIds, nameOf, extent.value, onCase));
  const periods = chooser('Period', [undefined, ...new Set(cases.map(each => each.period))], name => name ?? 'The worst for each cell', draw);
  const [failures, pairs] = [stateIds.length - 1, d3.max(cases, each => each.pairs.length)];
  const extent = chooser('Show', [false, true], all => all
    ? `All ${failures} failures and ${pairs} pairs`
    : `The worst ${Math.min(failures, MOST_STATES)} failures and ${Math.min(pairs, MOST_PAIRS)} pairs`, draw);
  draw();
  return section('heat', 'Who suffers in which failure', 'A row for each failure and a column for each pair, the worst first.',
    el('div', {class: 'controls'}, periods.node, (failures > MOST_STATES || pairs > MOST_PAIRS) && extent.node), chart);
}

function pairTable(title, simulated, hit) {
  const pairs = simulated.pairs.filter(pair => pair.hit === hit);
  const judged = (hit ? simulated.hitPairs : simulated.otherPairs).judged > 0;
  return el('div', {},
    el('h3', {}, title, judged && `: ${percentRange(hit ? simulated.hitBlocking : simulated.otherBlocking)} of their calls blocked`),
    table(pairs, [
      textColumn('Pair', pairName),
      {...estimateColumn('Blocking', pair => pair.blocking), show: pair => percentRange(pair.blocking, pair.target)},
      numberColumn('Target', pair => pair.verdict === 'unpromised' ? undefined : pair.target, roundPercent),
      {
        ...textColumn('Verdict', pair => verdictName(pair.verdict)),
        show: pair => el('span', {class: `verdict ${pair.verdict}`}, verdictName(pair.verdict)),
      },
    ], {sortBy: 'Blocking', limit: 8}));
}

/** Returns `{node, choose}`, where `choose` takes a state's id and, if not its worst, a period. */
function failureDetail(simulation, cases, worst, nameOf) {
  const body = el('div');
  const hasHit = cases.some(each => each.pairs.some(pair => pair.hit));
  const states = chooser('Failure', [...worst.keys()], nameOf, id => choose(id));
  const periods = chooser('Period', [...new Set(cases.map(each => each.period))], name => name, name => choose(states.value, name));

  function choose(id, period = worst.get(id).period) {
    states.value = id;
    periods.value = period;
    const ofState = cases.filter(each => stateOf(each) === id);
    const chosen = ofState.find(each => each.period === period);
    const drawn = ofState.length <= 6 ? ofState : [chosen];
    fill(body,
      timelineChart(drawn.map(each => ({name: each.period, timeline: each.timeline})), failureEvents(simulation, chosen)),
      hasHit
        ? el('div', {class: 'halves'}, pairTable('Hit pairs', chosen, true), pairTable('Other pairs', chosen, false))
        : pairTable('Pairs', chosen, false));
  }

  choose(states.value);
  return {
    node: section('failure', 'One failure, over time and pair by pair', undefined,
      el('div', {class: 'controls'}, states.node, periods.node), body),
    choose,
  };
}

/** The sections for a scenario, a design and its simulation. */
export function simulationView(data, world) {
  const {scenario, design, simulation, plan, failures, bill, surges} = data;
  const cases = casesOf(data);
  const worst = worstCases(cases);
  const nameOf = stateNamer(scenario);
  const detail = failureDetail(simulation, cases, worst, nameOf);
  const map = explorer(scenario, design, world, {worst, plan, failures, onLink: link => worst.has(link?.id) && detail.choose(link.id)});
  const open = (id, period) => {
    map.chooseLink(id);
    detail.choose(id, period);
    detail.node.scrollIntoView();
  };
  return [
    surgeSection(scenario, surges),
    section('map', `Where a ${isCarrierNetwork(scenario) ? 'failure' : 'cut'} hurts`, explorerLead(scenario), map.node),
    heatSection(cases, [...worst.keys()], nameOf, open),
    detail.node,
    section('cases', 'Every failure in every period', undefined, table(cases, [
      textColumn('Failure', each => each.failure === INTACT ? nameOf(INTACT) : each.failure),
      textColumn('Surge', each => each.surge),
      textColumn('Period', each => each.period),
      ...caseColumns(),
    ], {sortBy: 'Network blocking', onChoose: each => open(stateOf(each), each.period)})),
    plan && routingSection(scenario, design, plan),
    bill && billSection(scenario, design, bill),
    provenanceSection(scenario, design, simulation),
  ].filter(Boolean);
}
