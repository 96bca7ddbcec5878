// Gives each entry of a draft an identity that outlasts changes of its name, its values and its place in the list.

import {entriesOf, PART_NAMES} from './parts.js';

/** A symbol, which copies of an entry inherit and JSON leaves out. */
const KEY = Symbol('identity');

let last = 0;

/** @param {object | undefined} entry */
export const keyOf = entry => /** @type {{[KEY]?: number} | undefined} */ (entry)?.[KEY];

/** The scenario, with an identity for each entry that is new. @param {Scenario} scenario @returns {Scenario} */
export function identified(scenario) {
  const lists = PART_NAMES.filter(part => !entriesOf(scenario, part).every(keyOf)).map(part => [
    part,
    entriesOf(scenario, part).map(entry => (keyOf(entry) ? entry : {...entry, [KEY]: ++last})),
  ]);
  return lists.length === 0 ? scenario : {...scenario, ...Object.fromEntries(lists)};
}

/** Where the entry with this identity is now, if anywhere. @param {Scenario} scenario @param {Part} part @param {number | undefined} key @returns {Selected | undefined} */
export function locate(scenario, part, key) {
  const index = entriesOf(scenario, part).findIndex(entry => keyOf(entry) === key);
  return index < 0 ? undefined : {part, index};
}
