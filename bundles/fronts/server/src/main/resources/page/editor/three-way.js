// Joins two people's changes of one value.

import {isObject} from './paths.js';

/** A value that was converted to another unit and back differs by about a thousandth of this. */
const RELATIVE_NOISE = 1e-9;

/** Lists in which neither the order nor repetition means anything. */
const SETS = ['links', 'groups', 'switches', 'prefixes'];

/** @param {unknown} value @returns {value is Record<string, unknown>} */
const isRecord = value => isObject(value) && !Array.isArray(value);

/** @param {object[]} records */
const keysOf = (...records) => [...new Set(records.flatMap(record => Object.keys(record)))];

/** @param {unknown} one @param {unknown} other @returns {boolean} */
export function same(one, other) {
  if (typeof one === 'number' && typeof other === 'number')
    return Math.abs(one - other) <= RELATIVE_NOISE * Math.abs(one);
  if (!isObject(one) || !isObject(other)) return one === other;
  return keysOf(one, other).every(key => same(one[key], other[key]));
}

/**
 * Takes every change of either side. Where both changed one value, mine stays.
 * @template Value
 * @param {Value | undefined} base
 * @param {Value} mine
 * @param {Value} theirs
 * @param {(path: string[]) => void} onConflict
 * @param {string[]} path
 * @returns {Value}
 */
export function join(base, mine, theirs, onConflict, path = []) {
  if (same(base, theirs) || same(mine, theirs)) return mine;
  const sides = [base, mine, theirs];
  if (sides.every(side => side === undefined || isRecord(side))) {
    const [old = {}, own = {}, other = {}] = /** @type {Record<string, unknown>[]} */ (sides);
    const result = {...own};
    for (const key of keysOf(own, other)) {
      result[key] = join(old[key], own[key], other[key], onConflict, [...path, key]);
      if (result[key] === undefined) delete result[key];
    }
    const isGone = Object.keys(result).length === 0 && (mine === undefined || theirs === undefined);
    return /** @type {Value} */ (isGone ? undefined : result);
  }
  if (same(base, mine)) return theirs;
  if (SETS.includes(path[0]) && sides.every(side => side === undefined || Array.isArray(side))) {
    const [old = [], own = [], other = []] = /** @type {unknown[][]} */ (sides);
    const stays = (/** @type {unknown} */ item) => !old.includes(item) || (own.includes(item) && other.includes(item));
    return /** @type {Value} */ ([...new Set([...own, ...other])].filter(stays));
  }
  onConflict(path);
  return mine;
}

/**
 * Joins two orders of a list. The side that has moved something leads, and what only the other has follows its neighbour there.
 * @param {string[]} base
 * @param {string[]} mine
 * @param {string[]} theirs
 * @param {() => void} onConflict
 */
export function joinOrders(base, mine, theirs, onConflict) {
  const among = (/** @type {string[]} */ list, /** @type {string[]} */ others) =>
    list.filter(item => others.includes(item));
  const agree = (/** @type {string[]} */ one, /** @type {string[]} */ other) =>
    same(among(one, other), among(other, one));
  const [leader, follower] = agree(base, mine) && !agree(base, theirs) ? [theirs, mine] : [mine, theirs];
  if (!agree(mine, theirs) && agree(base, mine) === agree(base, theirs)) onConflict();
  const order = [...leader];
  for (const [index, item] of follower.entries())
    if (!order.includes(item)) order.splice(order.indexOf(follower[index - 1]) + 1, 0, item);
  return order;
}
