// What the callers of each class meet in each surge, promised or not.
import {section} from './dom.js';
import {pairName, percentAgainst, roundPercent} from './format.js';
import {stateNamer} from './network.js';
import {numberColumn, table, textColumn} from './table.js';

function retryNote(scenario, rows) {
  if (rows.some(row => row.finallyLost !== undefined)) {
    return 'Blocking is of first attempts. Those who give up, and the attempts, are counted over the callers of all classes.';
  }
  return scenario.traffic?.retry
    ? 'Blocking is of first attempts, with the load that retries add. “trunkline simulate” also counts the callers who give up.'
    : 'Blocked callers do not try again in this scenario. Real ones do, which makes a surge worse: give the scenario a retry probability.';
}

/** The section for a view's `surges`, or nothing if there are none. `which` tells the design from others that the page has. */
export function surgeSection(scenario, rows = [], which) {
  const nameOf = stateNamer(scenario);
  const surgeName = id => {
    const surge = scenario.surges.find(each => each.id === id);
    return `${id}: ${surge.class ?? 'ordinary'} × ${surge.factor}${surge.at === undefined ? '' : ` at ${surge.at}`}`;
  };
  const share = (title, of) => ({
    ...numberColumn(title, row => of(row).blocking),
    show: row => (of(row).bounded ? 'at most ' : '') + percentAgainst(of(row).blocking, row.target),
  });
  return rows.length > 0 && section('surges', 'What callers meet in a surge',
    `${which ? `In ${which}. ` : ''}Each class while nothing fails and in its worst failure, each in its worst period, without the calls that have no route. ${retryNote(scenario, rows)}`,
    table(rows, [
      textColumn('Surge', row => surgeName(row.surge)),
      textColumn('Class', row => row.class),
      textColumn('State', row => nameOf(row.failure)),
      textColumn('Period', row => row.period),
      share('Blocked', row => row),
      textColumn('Worst demand', row => pairName(row.worst)),
      share('Of its calls', row => row.worst),
      textColumn('Target', row => row.target === undefined ? 'None' : roundPercent(row.target)),
      numberColumn('Callers who give up', row => row.finallyLost, d3.format('.2%')),
      numberColumn('Attempts a call', row => row.attemptsPerCall, d3.format('.2f')),
    ], {limit: 30}));
}
