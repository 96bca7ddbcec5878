// Joins two scenarios that were made from the same one.

import {pairKey} from '../core/pairs.js';
import {isObject} from './paths.js';
import {renameLink, renameNode} from './renaming.js';

const KEYED_LISTS = ['nodes', 'links', 'switches', 'demands', 'riskGroups', 'trunkGroups'];

/** @param {unknown} one @param {unknown} other */
const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/** @param {unknown} entries */
const keyed = entries =>
  new Map((Array.isArray(entries) ? entries : []).map(entry => [entry.id ?? pairKey(entry), entry]));

/** @param {unknown} value @returns {value is Record<string, unknown>} */
const isRecord = value => isObject(value) && !Array.isArray(value);

/**
 * Two people who each draw a node or a link get the same name for it. Theirs takes another, so that both stay.
 * @param {Scenario} base
 * @param {Scenario} mine
 * @param {Scenario} theirs
 */
function withOwnNames(base, mine, theirs) {
  let result = theirs;
  for (const [part, rename] of /** @type {const} */ ([
    ['nodes', renameNode],
    ['links', renameLink],
  ])) {
    const [old, own, other] = [base, mine, result].map(side => keyed(side[part]));
    for (const [index, entry] of result[part].entries()) {
      if (old.has(entry.id) || !own.has(entry.id) || same(own.get(entry.id), entry)) continue;
      // Mine may hold it under such a name already, from an earlier merge.
      const isTaken = (/** @type {string} */ id) =>
        other.has(id) || (own.has(id) && !same(own.get(id), {...entry, id}));
      let number = 2;
      while (isTaken(`${entry.id}-${number}`)) number++;
      result = rename(result, index, `${entry.id}-${number}`);
    }
  }
  return result;
}

/**
 * Takes every change of either side. Where both changed one value, mine stays, and the place is listed as a conflict.
 * @param {Scenario} base
 * @param {Scenario} mine
 * @param {Scenario} other
 */
export function merge(base, mine, other) {
  const theirs = withOwnNames(base, mine, other);
  /** @type {string[]} */
  const conflicts = [];

  /** @param {Map<string, unknown>[]} sides @param {string[]} path @returns {[string, unknown][]} */
  const entries = (sides, path) =>
    [...new Set([...sides[1].keys(), ...sides[2].keys()])].flatMap(key => {
      const joined = join(
        sides.map(side => side.get(key)),
        [...path, key],
      );
      return joined === undefined ? [] : [[key, joined]];
    });

  /** @param {unknown[]} sides @param {string[]} path @returns {unknown} */
  function join(sides, path) {
    const [old, own, foreign] = sides;
    if (same(old, foreign) || same(own, foreign)) return own;
    if (same(old, own)) return foreign;
    if (path.length === 1 && KEYED_LISTS.includes(path[0]))
      return entries(sides.map(keyed), path).map(([, entry]) => entry);
    if (sides.every(isRecord))
      return Object.fromEntries(
        entries(
          sides.map(side => new Map(Object.entries(side))),
          path,
        ),
      );
    conflicts.push(path.join(' ').replace(/\["(.*)","(.*)"]/, '$1 – $2'));
    return own;
  }

  // Loads are listed by period, so those of different periods cannot be mixed.
  const traffic = (/** @type {Scenario} */ {periods, demands, periodHours}) => ({periods, demands, periodHours});
  const clash =
    !same(mine.periods, theirs.periods) && [mine, theirs].every(side => !same(traffic(side), traffic(base)));
  if (clash) conflicts.push('periods and demands');
  const scenario = /** @type {Scenario} */ (join([base, mine, clash ? {...theirs, ...traffic(mine)} : theirs], []));
  return {scenario, conflicts};
}
