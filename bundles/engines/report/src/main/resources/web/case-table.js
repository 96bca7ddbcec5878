// The columns that tell what a failure does, shared by the tables of cases.
import {countRange, pairName, percentRange, whole} from './format.js';
import {el} from './dom.js';
import {estimateColumn, numberColumn} from './table.js';

/** How many of the hit pairs, or of the others, are over their target or inconclusive, and the worst of them. */
export function tallyColumns(pairs, tallyOf) {
  const judged = row => tallyOf(row).judged > 0 ? tallyOf(row) : undefined;
  return [
    {...numberColumn(`${pairs} over`, row => judged(row)?.over), show: row => `${whole(tallyOf(row).over)} of ${whole(tallyOf(row).judged)}`},
    numberColumn('Incon\u00adclusive', row => judged(row)?.inconclusive),
    {
      ...estimateColumn('Worst of them', row => tallyOf(row).worst?.blocking, percentRange),
      show: row => el('span', {title: pairName(tallyOf(row).worst)}, percentRange(tallyOf(row).worst.blocking, tallyOf(row).worst.target)),
    },
  ];
}

/** For rows that are simulated cases. */
export function caseColumns() {
  return [
    numberColumn('Trunks lost', each => each.trunksLost),
    numberColumn('Groups hit', each => each.groupsHit),
    estimateColumn('Calls aborted', each => each.abortedCalls, countRange),
    estimateColumn('Network blocking', each => each.blocking, percentRange),
    estimateColumn('Callers who give up', each => each.finallyLost, percentRange),
    estimateColumn('Attempts a call', each => each.attemptsPerCall, ({mean}) => mean.toFixed(2)),
    ...tallyColumns('Hit pairs', each => each.hitPairs),
    ...tallyColumns('Other pairs', each => each.otherPairs),
  ];
}
