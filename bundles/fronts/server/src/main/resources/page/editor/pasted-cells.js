// What the editor works out about pasted demands itself, before and after the server reads them.

import {withLoads, withPeriods} from './periods.js';

/** @typedef {[text: string, result: () => Scenario]} Way */

const LOAD = /^[\d\s.,'-]*$/;
const HEADING = /^(a|b|from|to)$/i;

/** The only period of a new network, until the planner says otherwise. */
export const FIRST_PERIOD = 'busy hour';

/** Without regard to letter case, spaces and punctuation. @param {string} name */
const plain = name => name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

/** What a demand may end at. @param {Scenario} scenario */
export const endsOf = ({switches, destinations = []}) => [...new Set([...switches, ...destinations].map(({id}) => id))];

/** The headings for pairs that were copied without any, whose names may be misspelt. @param {string[]} firstRow @param {Scenario} scenario */
export function missingHeadings(firstRow, scenario) {
  const [a, b, ...loads] = firstRow.map(cell => cell.trim());
  const known = new Set(endsOf(scenario).map(plain));
  const isEnd = (/** @type {string} */ cell) => known.has(plain(cell));
  if (!a || !b || !loads.some(Boolean) || !loads.every(load => LOAD.test(load))) return undefined;
  const isMatrix = [b, ...loads].every(isEnd);
  if (!isEnd(a) && (isMatrix || HEADING.test(a))) return undefined;
  const {periods} = scenario;
  return ['a', 'b', ...(loads.length === periods.length ? periods : loads.map((_, index) => `pasted ${index + 1}`))];
}

/** What can be done with the demands that were read, the least destructive first. @param {Scenario} scenario @param {Scenario} read @returns {Way[]} */
export function ways(scenario, {periods: headings, demands}) {
  const own = scenario.periods;
  const isDistinct = new Set(headings.map(plain)).size === headings.length;
  const periods = headings.map(name => (isDistinct && own.find(each => plain(each) === plain(name))) || name);
  /** @type {Way} */
  const replace = ['Replace all demands and periods', () => ({...withPeriods(scenario, periods), demands})];
  if (scenario.demands.length === 0 && own.join() === FIRST_PERIOD && !scenario.periodHours?.length) return [replace];
  /** @type {(text: string, into: string[]) => Way} */
  const change = (text, into) => [text, () => withLoads(scenario, into, demands)];
  const added = periods.filter(name => !own.includes(name));
  const areAllNew = added.length === periods.length;
  return [
    ...(areAllNew && periods.length === 1 ? own : []).map(name =>
      change(`Change these pairs in the period ${name}`, [name]),
    ),
    change(
      added.length > 0
        ? `Change these pairs, and add the periods ${added.join(', ')}`
        : 'Change these pairs, and keep the others',
      periods,
    ),
    ...(areAllNew && periods.length > 1 && periods.length === own.length
      ? [change(`Change these pairs in the periods ${own.join(', ')}, in that order`, own)]
      : []),
    replace,
  ];
}
