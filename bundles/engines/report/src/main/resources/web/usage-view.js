// What trunk-group counters say: the groups that need action first.
import {erlangs} from './day-charts.js';
import {el, fill, section} from './dom.js';
import {money, pairName, percent, percentAgainst, plural, roundPercent, signedPercent, someOf, whole} from './format.js';
import {INTACT, pairKey} from './network.js';
import {numberColumn, table, textColumn} from './table.js';
import {rowAccountSection} from './traffic-view.js';
import {historyChart, historyLegend} from './usage-history.js';

const FIRST_CHARTS = 12;
const FINDINGS = {'as-designed': 'Chance', 'higher': 'Higher', 'lower': 'Lower', 'more-blocking': 'More blocking'};

const offeredRange = ({low, high}, atLeast) => `${erlangs(low)} ${atLeast ? 'or more' : `to ${erlangs(high)}`}`;

/** A group of the design by its ids in the counters, which the advice goes by, and by its own name if that is another. */
const countedName = ({ids, name}) => ids.length === 1 && ids[0] === name ? name : `${ids.join(' + ')} (${name})`;

/** Of a `usage.json`. */
export function usageView({groups, designed, rows}) {
  return [
    actionSection(groups),
    designed && designedSections(designed),
    historySection(groups),
    usageGroupsSection(groups),
    usageRowsSection(rows),
  ];
}

function actionSection(groups) {
  return section('actions', 'Groups that need action', undefined, table(groups.filter(group => group.action !== 'keep'), [
    textColumn('Group', group => group.id),
    textColumn('Action', group => group.action),
    numberColumn('Change', group => group.change, d3.format('+,')),
    numberColumn('Trunks', group => group.trunks),
    numberColumn('Blocking', group => group.blocking, percent),
    textColumn('Why', group => [group.reason, ...group.notes].join(' ')),
  ], {limit: 30, printsAll: true}));
}

function designedSections({groups, demands, inseparable, alsoFitting, uncovered, advice, currency, per, workOrder = []}) {
  const counted = new Map(groups.map(group => [pairKey(group), countedName(group)]));
  const differs = group => group.finding !== 'as-designed';
  const change = demand => demand.erlangs && demand.erlangs.value / demand.designed - 1;
  const changed = demands.filter(demand => demand.changed && demand.erlangs);
  return [
    (uncovered.length > 0 || workOrder.length > 0) && section('remedy', 'What the network needs', advice,
      workOrder.length > 0 && table(workOrder, [
        textColumn('Action', line => line.action),
        textColumn('Where', line => line.switch ?? counted.get(pairKey(line)) ?? pairName(line)),
        textColumn('Item', line => line.item),
        numberColumn('Count', line => line.count),
        textColumn('Links', line => line.links?.length > 0 ? line.links.join(' ') : undefined),
        numberColumn(['Cost', currency && `(${currency})`, per && `per ${per}`].filter(Boolean).join(' '), line => line.cost, money),
      ], {printsAll: true}),
      uncovered.length > 0 && [el('h3', {}, 'States that are no longer covered, by estimate'), table(uncovered, [
        textColumn('State', state => state.failure === INTACT ? 'Intact' : state.failure),
        numberColumn('Demands over', state => state.demands),
        textColumn('The worst', state => state.worst),
        textColumn('Period', state => state.period),
        numberColumn('Target', state => state.target, roundPercent),
        {...numberColumn('As designed', state => state.designed), show: state => percentAgainst(state.designed, state.target)},
        {...numberColumn('Now', state => state.blocking), show: state => percentAgainst(state.blocking, state.target)},
      ])]),
    section('designed', 'Measured against designed', 'Erlangs and attempts refused in the intact network, and what explains the difference.',
      table(d3.sort(groups, group => !differs(group)), [
        textColumn('Group', countedName),
        textColumn('Period', group => group.hour === undefined ? group.period : `${group.period}, ${group.hour}`),
        textColumn('Difference', group => FINDINGS[group.finding]),
        numberColumn('Trunks designed', group => group.expected.trunks),
        numberColumn('In service', group => group.found.trunks),
        numberColumn('Carried, expected', group => group.expected.carried, erlangs),
        numberColumn('Carried, found', group => group.found.carried, erlangs),
        numberColumn('Blocking, expected', group => group.expected.blocking, percent),
        numberColumn('Blocking, found', group => group.found.blocking, percent),
      ], {marked: differs})),
    section('demands', 'Demands', changed.length > 0
      ? 'Corrected to fit the counters. A range is what the counters allow while the other demands stay.'
      : 'No demand is corrected.',
    changed.length > 0 && table(d3.sort(changed, demand => -Math.abs(demand.erlangs.value - demand.designed)), [
      textColumn('Demand', pairName),
      textColumn('Period', demand => demand.period),
      numberColumn('Designed', demand => demand.designed, erlangs),
      numberColumn('Corrected', demand => demand.erlangs.value, erlangs),
      numberColumn('Change', change, signedPercent),
      {...numberColumn('Range', demand => demand.erlangs.low), show: demand => offeredRange(demand.erlangs)},
    ]),
    alsoFitting.length > 0 && el('p', {}, `A change in these would fit as well: ${someOf(alsoFitting, 20)}.`),
    inseparable.length > 0 && [
      el('h3', {}, 'Demands that the counters cannot tell apart'),
      el('p', {class: 'lead'}, 'Load can move within each set without a change on any group. Call records would show it.'),
      el('ul', {}, inseparable.map(set => el('li', {}, `${plural(set.length, 'demand')}: ${someOf(set, 40)}`))),
    ]),
  ];
}

function historySection(groups) {
  const charts = el('div', {class: 'panels'}, groups.slice(0, FIRST_CHARTS).map(historyChart));
  const more = groups.length > FIRST_CHARTS && el('p', {class: 'more'}, `${FIRST_CHARTS} of ${whole(groups.length)} groups. `,
    el('button', {type: 'button', onclick: () => { fill(charts, groups.map(historyChart)); more.remove(); }}, 'Show all'));
  return section('history', 'History against capacity',
    'Erlangs in the busy hour of each working day, or in a long history of each week. Capacity is the mean load at which a group reaches the target, so single days may pass it.',
    historyLegend(), charts, more);
}

function usageGroupsSection(groups) {
  const remarks = groups.filter(group => group.action === 'keep' && group.notes.length > 0);
  return section('groups', 'All groups', 'The busy hour of the latest five weeks, in erlangs. Intervals are of 95%. The trunks required are those of the group by itself.',
    table(groups, [
      textColumn('Group', group => group.id),
      textColumn('Busy hour', group => group.busyHour),
      numberColumn('Days', group => group.days),
      numberColumn('Trunks', group => group.trunks),
      numberColumn('Out', group => group.outOfService || undefined),
      numberColumn('Carried', group => group.carried, erlangs),
      numberColumn('Offered', group => group.offered.value, erlangs),
      {...numberColumn('Interval', group => group.offered.low), show: group => offeredRange(group.offered, group.atLeast)},
      numberColumn('Blocking', group => group.blocking, percent),
      numberColumn('Required', group => group.required),
      numberColumn('Growth', group => group.growth, signedPercent),
      textColumn('Runs out', group => group.exhausts),
      textColumn('Advice', group => group.action === 'keep' ? group.reason : group.action),
    ], {limit: 30, marked: group => group.action !== 'keep'}),
    remarks.length > 0 && [el('h3', {}, 'Notes on the groups that are kept'), table(remarks, [
      textColumn('Group', group => group.id),
      textColumn('Note', group => group.notes.join(' ')),
    ])]);
}

function usageRowsSection({total, used, mergedLegs, mergedDuplicates, leftOut, files}) {
  const fates = [
    {fate: 'Used', rows: used},
    {fate: 'Merged: a further record of a call', rows: mergedLegs + mergedDuplicates},
    ...leftOut.map(each => ({...each, fate: `Left out: ${each.reason}`})),
  ].filter(each => each.rows > 0);
  return rowAccountSection(total, fates, files);
}
