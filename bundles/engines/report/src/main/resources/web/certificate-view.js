// A design's certificate, and the controls on which it rests.
import {chooser, el, fill, section} from './dom.js';
import {pairName, percentAgainst, percentRange, plural, roundPercent, verdictName, whole} from './format.js';
import {groupNamer, stateNamer} from './network.js';
import {stateOf} from './results.js';
import {controlPlan} from './routing-view.js';
import {numberColumn, table, textColumn} from './table.js';

const BASES = {exact: 'Erlang B', bound: 'Upper bound', simulated: 'Simulation'};
const CLOSEST_SHOWN = 200;

const mostBlocking = ({blocking}) => blocking.mean + blocking.halfWidth;
const shareOfTarget = entry => entry.verdict === 'unprotected' || entry.verdict === 'unpromised' ? undefined : mostBlocking(entry) / entry.target;

function certifiedBlocking(entry) {
  const most = percentAgainst(mostBlocking(entry), entry.target);
  const {mean, halfWidth} = entry.blocking;
  return {simulated: halfWidth > mean ? `at most ${most}` : percentRange(entry.blocking, entry.target), bound: `at most ${most}`, exact: most}[entry.basis];
}

function certifiedTable(entries, nameOf) {
  // With a reservation between classes, the formula is a birth-and-death chain.
  const hasClasses = entries.some(entry => entry.class !== undefined);
  return table(entries, [
    textColumn('Pair', pairName),
    textColumn('State', entry => nameOf(entry.failure)),
    textColumn('Surge', entry => entry.surge),
    textColumn('Period', entry => entry.period),
    textColumn('Hit', entry => entry.hit ? 'Hit' : undefined),
    numberColumn('Target', entry => entry.verdict === 'unpromised' ? undefined : entry.target, roundPercent),
    {title: 'Blocking', value: entry => entry.blocking.mean, show: certifiedBlocking, numeric: true},
    numberColumn('Of the target, at most', shareOfTarget, d3.format('.1%')),
    textColumn('Shown by', entry => entry.basis === 'exact' && hasClasses ? 'Formula' : BASES[entry.basis]),
    textColumn('Verdict', entry => verdictName(entry.verdict)),
  ], {sortBy: 'Of the target, at most', marked: entry => entry.verdict === 'over' || entry.verdict === 'inconclusive'});
}

function certificateSection(certificate, nameOf) {
  const entries = certificate.cases.flatMap(({failure, period, surge, pairs}) => pairs.map(pair => ({...pair, failure, period, surge})));
  const byState = d3.group(entries, stateOf);
  const unmet = certificate.over + certificate.inconclusive;
  const closest = d3.sort(entries, entry => -(shareOfTarget(entry) ?? 0)).slice(0, unmet + CLOSEST_SHOWN);
  const holder = el('div');
  const show = state => fill(holder, certifiedTable(byState.get(state) ?? closest, nameOf));
  const states = chooser('Show', [null, ...byState.keys()], state => state === null ? `The ${whole(closest.length)} closest to their targets` : nameOf(state), show);
  show(null);
  const unlisted = d3.sum(certificate.cases, each => each.unlisted);
  return section('certificate', 'Certificate',
    (certificate.calls > 0
      ? `From ${plural(certificate.calls, 'call')} that had no part in the design. A pair meets its target only if its whole ${roundPercent(certificate.confidence)} interval does.`
      : entries.every(entry => entry.basis === 'exact' && entry.class === undefined)
        ? 'No call overflows, so Erlang B gives each pair’s blocking exactly.'
        : 'Formulas settle every result, so no call was simulated.')
    + (unlisted > 0 ? ` The ${whole(unlisted)} results furthest under their targets are not listed here.` : ''),
    states.node, holder);
}

function controlSection(scenario, design, plan, nameOf) {
  const {standing, changesIn} = controlPlan(scenario, design, plan);
  const groupName = groupNamer(scenario);
  const classes = [...scenario.classes?.map(each => each.id) ?? [], 'ordinary'];
  const failures = (design.promise?.failures ?? []).map(({id}) => id);
  const first = failures.find(id => changesIn(id).length > 0);
  const holder = el('div');
  const show = id => fill(holder, table(changesIn(id), [
    textColumn('Group', change => groupName(change.pair)),
    numberColumn('Working trunks', change => change.working),
    {
      ...numberColumn('Now reserved', change => change.reserved),
      show: change => change.reserved >= change.working ? 'All' : whole(change.reserved),
    },
    textColumn('Now overflows through', change => change.overflow),
  ], {sortBy: 'Group'}));
  const choice = chooser('Failure', failures, nameOf, show);
  if (first !== undefined) show(choice.value = first);
  return section('controls', 'Control plan', 'The certificate’s figures hold only with these controls. Each applies at both ends of its group.',
    el('h3', {}, 'While nothing fails'),
    table(standing, [
      textColumn(plan.mesh ? 'Group' : 'Group or switch', each => each.switch ?? groupName(each)),
      numberColumn('Trunks', each => each.switch === undefined ? each.working : undefined),
      numberColumn('Sessions', each => each.switch === undefined ? undefined : each.working),
      numberColumn(`Reserved for ${plan.mesh ? 'direct calls' : 'first choices'}`, each => each.reserved),
      ...classes.map((id, rank) => numberColumn(`Kept from ${id} calls`, each => each.reservedAgainst?.[rank] || undefined)),
      textColumn('Alternate routing', each => each.cancelled ? 'Cancelled' : undefined),
    ]),
    el('h3', {}, 'What changes while a failure lasts'),
    ...first !== undefined ? [choice.node, holder] : [el('p', {class: 'lead'}, 'Nothing changes.')]);
}

function controlsAloneSection({controlsAlone, met, inconclusive, over}, {cost, workOrder = []}) {
  const moves = workOrder.some(line => line.action === 'move');
  return section('controls-alone', 'What controls alone achieve',
    'Pair results by their verdict, each a pair in one state and period. The first two rows come from short runs, which leave close ones'
    + ' inconclusive; such a result may well be over its target. The best controls found are in controls-alone.csv.',
    table([
      {name: moves ? 'The existing network, once its circuits are moved' : 'The existing network as it is', cost: moves ? undefined : 0, ...controlsAlone.before},
      {name: 'With the best controls found, and no new trunk', cost: moves ? undefined : 0, ...controlsAlone.after},
      {name: 'This design', cost: cost.added, met, inconclusive, over},
    ], [
      textColumn('Network', row => row.name),
      numberColumn('New cost', row => row.cost),
      numberColumn('Met', row => row.met),
      numberColumn('Inconclusive', row => row.inconclusive),
      numberColumn('Over target', row => row.over),
    ]));
}

/** The sections for a design that has a `certificate`. */
export function certificateSections(scenario, design, plan) {
  const nameOf = stateNamer(scenario);
  return [
    design.certificate.controlsAlone && controlsAloneSection(design.certificate, design),
    certificateSection(design.certificate, nameOf),
    plan && controlSection(scenario, design, plan, nameOf),
  ];
}
