// The traffic measured in call records.
import {busyHourCalendar, erlangs, loadClasses, profileChart} from './day-charts.js';
import {chooser, el, fill, section} from './dom.js';
import {pairName, percent, whole} from './format.js';
import {heatMap} from './heat-map.js';
import {numberColumn, table, textColumn} from './table.js';

const LOAD_BASES = {
  measured: 'Measured',
  share: 'Its share in the scenario, since no prefix tells the calls apart',
  estimated: 'Too few calls: a rough estimate from all hours',
  kept: 'Too few calls: the scenario\'s load is kept',
  unknown: 'Not known: no call, and no load in the scenario',
};

const withoutT = time => time.replace('T', ' ');

export function trafficView(traffic) {
  const {profile, periods, days, workingWeek, zone, gaps} = traffic;
  const clock = zone === 'Z' ? 'Times are as the records have them, or else in UTC.' : `Times are those of ${zone}.`;
  return [
    profile.length > 0 && section('profile', 'The working day', `The mean load of all groups together, over an hour around each time. ${clock}`,
      profileChart(profile, periods.map(period => period.name))),
    profile.length > 0 && section('calendar', 'Busy hours', 'Offered erlangs of all groups together, and the start and load of each day\'s busiest hour. Days off are named in grey.',
      busyHourCalendar(days, workingWeek)),
    gaps.length > 0 && section('gaps', 'Gaps in the records', 'These times usually have calls, and the records have none. They are in no average.',
      el('div', {class: 'narrow'}, table(gaps, [
        textColumn('From', gap => withoutT(gap.from)),
        textColumn('To', gap => withoutT(gap.to)),
        textColumn('Where', gap => gap.switch ?? 'All switches'),
      ]))),
    matrixSection(traffic),
    traffic.classes && classesSection(traffic),
    groupsSection(traffic),
    rowsSection(traffic.rows),
  ];
}

function matrixSection({periods, groups, classes: callClasses}) {
  const switches = d3.sort(new Set(groups.flatMap(group => [group.a, group.b])));
  const byPair = d3.index(groups, group => group.a, group => group.b);
  const groupAt = (row, column) => byPair.get(switches[row])?.get(switches[column]) ?? byPair.get(switches[column])?.get(switches[row]);
  const {classes, levelOf} = loadClasses(d3.max(groups, group => d3.max(group.loads, load => load.offered.value)));
  const range = ({offered}) => `${erlangs(offered.low)} to ${erlangs(offered.high)}`;
  const body = el('div');

  function show(period) {
    const loadOf = group => group.loads[period];
    const cell = (row, column) => {
      const load = groupAt(row, column) && loadOf(groupAt(row, column)).offered.value;
      return load === undefined ? undefined : {level: levelOf(load), text: erlangs(load)};
    };
    const describe = (row, column) => {
      const load = loadOf(groupAt(row, column));
      return `${pairName(groupAt(row, column))}: ${erlangs(load.offered.value)} erlangs (${range(load)})`;
    };
    fill(body,
      groups.length > 1 && heatMap(switches, switches, classes, cell, {title: 'Offered load by pair', describe}),
      table(groups, [
        textColumn('Pair', pairName),
        numberColumn('Days', group => loadOf(group).days),
        numberColumn('Carried', group => loadOf(group).carried, erlangs),
        numberColumn('Attempts refused', group => loadOf(group).blocking, percent),
        numberColumn('Offered', group => loadOf(group).offered.value, erlangs),
        {title: 'Interval', value: group => loadOf(group).offered.low, show: group => range(loadOf(group)), numeric: true},
      ], {sortBy: 'Offered'}));
  }

  return section('matrix', 'The matrix',
    `Erlangs of first attempts, both directions together, ${callClasses ? 'and all classes' : 'as the scenario has them'}.`,
    periodChooser(periods, show), body);
}

/** Shows the busiest period first. */
function periodChooser(periods, show) {
  const period = chooser('Period', d3.range(periods.length), place => periods[place].name, show);
  period.value = d3.maxIndex(periods, each => each.offered.value);
  show(period.value);
  return periods.length > 1 && period.node;
}

function classesSection({periods, classes}) {
  const demands = classes.flatMap(({id, demands: own}) => own.map(demand => ({...demand, id})));
  const body = el('div');

  function show(period) {
    const figures = [
      numberColumn('Attempts', each => each.attempts),
      numberColumn('Refused', each => each.refused),
      numberColumn('Offered', each => each.loads[period].erlangs, d3.format(',.3~r')),
      textColumn('Basis', each => LOAD_BASES[each.loads[period].basis]),
    ];
    const name = textColumn('Class', each => each.id);
    fill(body, table(classes, [name, ...figures]), el('h3', {}, 'By pair'), table(demands, [name, textColumn('Pair', pairName), ...figures]));
  }

  return section('classes', 'Classes', 'Attempts in all the records, by their called numbers, and the erlangs that the scenario gets for a period. A class has the weakest basis of its pairs.',
    periodChooser(periods, show), body);
}

function groupsSection({groups}) {
  return section('groups', 'Groups', 'Each pair by itself. Normal and high load are the month\'s fourth and second highest daily peak, as in ITU-T E.500.',
    table(groups, [
      textColumn('Pair', pairName),
      numberColumn('Calls', group => group.calls),
      numberColumn('Refused', group => group.refused),
      numberColumn('Holding, s', group => group.calls > 0 ? group.heldSeconds / group.calls : undefined, d3.format(',.4~r')),
      textColumn('Busy hour', group => group.peaks?.busyHour),
      numberColumn('Its erlangs', group => group.peaks?.erlangs, erlangs),
      numberColumn('Mean daily peak', group => group.peaks?.meanDailyPeak, erlangs),
      numberColumn('Normal load', group => group.peaks?.normal, erlangs),
      numberColumn('High load', group => group.peaks?.high, erlangs),
      numberColumn('Most calls at once', group => group.peakCalls),
      textColumn('First at', group => withoutT(group.peakTime).slice(0, 16)),
    ], {sortBy: 'Most calls at once'}));
}

function rowsSection({total, used, mergedLegs, mergedDuplicates, leftOut, unmatched, files}) {
  const fates = [
    {fate: 'Used: one for each call attempt', rows: used},
    {fate: 'Merged: a further leg or message of a call', rows: mergedLegs},
    {fate: 'Merged: a second record of a call, as from another switch', rows: mergedDuplicates},
    ...leftOut.map(each => ({...each, fate: `Left out: ${each.reason}`})),
  ].filter(each => each.rows > 0);
  return rowAccountSection(total, fates, files,
    unmatched.length > 0 && el('div', {}, el('h3', {}, 'Numbers that no switch serves'), table(unmatched, [
      textColumn('First digits', each => each.firstDigits ? `${each.firstDigits}…` : 'Short, or no number'),
      numberColumn('Calls', each => each.calls),
    ])));
}

/** What became of each row of some files. A fate has a text `fate`, its `rows`, and perhaps the place of the `first`. */
export function rowAccountSection(total, fates, files, besideFiles) {
  return section('rows', 'Every row', `What became of the ${whole(total)} rows that are not blank.`,
    table(fates, [
      textColumn('Use', each => each.fate),
      numberColumn('Rows', each => each.rows),
      numberColumn('Share', each => each.rows / total, percent),
      textColumn('First', each => each.first),
    ], {limit: 30}),
    el('div', {class: 'halves'},
      el('div', {}, el('h3', {}, 'Files'), table(files, [
        textColumn('File', file => file.name),
        textColumn('Format', file => file.format),
        numberColumn('Rows', file => file.rows),
      ])),
      besideFiles));
}
