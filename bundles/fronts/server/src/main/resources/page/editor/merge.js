// Joins two scenarios that were made from the same one. Whatever it cannot take from both, it says.

import {toComparable, toScenario, valuesByPeriod} from './comparable.js';
import {fieldAt} from './fields.js';
import {Identities} from './matching.js';
import {namesIn, PART_NAMES, PARTS, sharingNames, withoutNames} from './parts.js';
import {join, joinOrders, same} from './three-way.js';
import {inUnit} from './units.js';

/** @import {Comparable, Item} from './comparable.js' */

/** @type {Record<string, string>} */
const IN_A_PERIOD = {erlangs: 'load', normal: 'own normal target', failure: 'own target if hit'};

/** @param {Comparable} side @param {List} list */
const itemsOf = (side, list) => [...side.items].filter(([, item]) => item.list === list);

class Merge {
  /** @type {Map<string, Item>} */
  items = new Map();
  /** @type {Set<string>} */
  notes = new Set();

  /** @param {Scenario[]} scenarios the base, mine and theirs, in one unit */
  constructor(scenarios) {
    this.scenarios = scenarios;
    const first = new Identities(scenarios[0]);
    const sides = [first, ...scenarios.slice(1).map(scenario => new Identities(scenario, first))];
    const periods = [...new Set(sides.flatMap(side => side.lists.get('periods') ?? []))];
    const [base, mine, theirs] = sides.map(side => toComparable(side, periods));
    this.base = base;
    this.mine = mine;
    this.theirs = theirs;
  }

  result() {
    const {base, mine, theirs} = this;
    for (const side of [mine, theirs]) this.#undoSideEffects(side);
    const parts = PART_NAMES.filter(part =>
      part === 'trunkGroups' ? this.#listsGroups() : this.scenarios.slice(1).some(scenario => scenario[part]),
    );
    for (const identity of new Set([...mine.items.keys(), ...theirs.items.keys()])) this.#joinItem(identity);
    // An entry comes after those that it names, so these are settled by its turn.
    for (const part of PART_NAMES) for (const [identity] of itemsOf(this.#joined, part)) this.#mendReferences(identity);
    if (itemsOf(this.#joined, 'periods').length === 0)
      this.#restore(itemsOf(mine, 'periods')[0]?.[0], 'it is the last');
    this.#separateNames();
    this.#orderClasses();
    const settings = join(base.settings, mine.settings, theirs.settings, path =>
      this.notes.add(`Both changed “${fieldAt(this.scenarios[1], path)?.title ?? path.join(' ')}”. Yours stays.`),
    );
    return {scenario: toScenario({items: this.items, settings}, parts), notes: [...this.notes]};
  }

  get #joined() {
    return {items: this.items, settings: {}};
  }

  /** Dropping a period changes no demand, and neither does naming its two ends the other way round. @param {Comparable} side */
  #undoSideEffects(side) {
    const dropped = itemsOf(this.base, 'periods').filter(([period]) => !side.items.has(period));
    for (const [identity, item] of side.items) {
      const old = this.base.items.get(identity);
      const {a, b} = (old ?? this.mine.items.get(identity) ?? item).fields;
      if (item.list !== 'periods' && PARTS[item.list].isPair) item.fields = {...item.fields, a, b};
      if (old?.list !== 'demands') continue;
      for (const [period] of dropped)
        valuesByPeriod(item)[period] = {...valuesByPeriod(old)[period], ...valuesByPeriod(item)[period]};
    }
  }

  /** Whether the result has a list of allowed groups. Having none allows every pair, so that is not merged row by row. */
  #listsGroups() {
    const [old, own, other] = this.scenarios.map(scenario => scenario.trunkGroups !== undefined);
    if (!old || own === other) return own || other;
    const [before, kept] = [this.base, own ? this.mine : this.theirs].map(side => itemsOf(side, 'trunkGroups'));
    const fields = (/** @type {[string, Item][]} */ groups) => groups.map(([, item]) => item.fields);
    if (same(fields(before), fields(kept))) return false;
    this.notes.add(
      own
        ? 'They allowed every pair a group, and you changed the allowed groups. Yours stay.'
        : 'You allowed every pair a group, so their changes of the allowed groups are left out.',
    );
    if (own) for (const [identity, item] of before) this.theirs.items.set(identity, item);
    return own;
  }

  /** @param {Comparable} side @param {string} identity */
  #hasChanged(side, identity) {
    const item = side.items.get(identity);
    if (!same(this.base.items.get(identity)?.fields, item?.fields)) return true;
    const hasNewValues = (/** @type {[string, Item]} */ [key, demand]) =>
      !same(valuesByPeriod(this.base.items.get(key))[identity] ?? {}, valuesByPeriod(demand)[identity]);
    return item?.list === 'periods' && itemsOf(side, 'demands').some(hasNewValues);
  }

  /** @param {string} identity */
  #joinItem(identity) {
    const [old, own, other] = [this.base, this.mine, this.theirs].map(side => side.items.get(identity));
    if (own && other) {
      const fields = join(old?.fields, own.fields, other.fields, path =>
        this.notes.add(`Both changed ${this.#valueTitle(own, path)} of the ${own.title}. Yours stays.`),
      );
      this.items.set(identity, {...own, fields});
      if (old) this.#noteDoubts(old, own, other);
    } else if (!old) {
      this.items.set(identity, /** @type {Item} */ (own ?? other));
    } else if (own && this.#hasChanged(this.mine, identity)) {
      this.#restore(identity, 'you changed it');
    } else if (other && this.#hasChanged(this.theirs, identity)) {
      this.notes.add(`You removed the ${old.title}, so their changes of it are left out.`);
    }
  }

  /** @param {Item} item @param {string[]} path */
  #valueTitle({list}, path) {
    const period = this.mine.items.get(path[1]) ?? this.theirs.items.get(path[1]) ?? this.base.items.get(path[1]);
    if (path[0] === 'byPeriod') return `the ${IN_A_PERIOD[path[2]]} in ${period?.fields.id}`;
    const field = list === 'periods' ? undefined : fieldAt(this.scenarios[1], [list, 0, ...path]);
    return field ? `“${field.title}”` : `the ${path[0] === 'id' ? 'name' : path.join(' ')}`;
  }

  /** Says where changes were joined on an inference. @param {Item} old @param {Item} own @param {Item} other */
  #noteDoubts(old, own, other) {
    const isNamesake =
      old.list === 'switches' && other.fields.id === this.theirs.items.get(String(other.fields.node))?.fields.id;
    if (old.fields.id !== other.fields.id && old.list !== 'trunkGroups' && !isNamesake)
      this.notes.add(`They renamed the ${old.title} to ${other.fields.id}.`);
    if (old.list !== 'links') return;
    const [before, ...after] = [old, own, other].map(({fields: {id, a, b, ...values}}) => ({ends: [a, b], values}));
    const moves = after.map(side => !same(before.ends, side.ends));
    const changes = after.map((side, index) => moves[index] || !same(before.values, side.values));
    if (moves.some(Boolean) && changes.every(Boolean) && !same(after[0], after[1]))
      this.notes.add(`Both changed the ${own.title}, and it has other ends now. Check its values.`);
  }

  /** Keeps what they removed. @param {string} identity @param {string} reason */
  #restore(identity, reason) {
    const own = this.mine.items.get(identity);
    if (!own) return;
    this.items.set(identity, own);
    this.notes.add(`They removed the ${own.title}. It stays, since ${reason}.`);
    this.#mendReferences(identity);
  }

  /** One side may name an entry that the other has removed. @param {string} identity */
  #mendReferences(identity) {
    const item = this.items.get(identity);
    if (!item || item.list === 'periods') return;
    const own = this.mine.items.get(identity);
    const isGone = (/** @type {string} */ name) => !this.items.has(name) && this.theirs.items.has(name);
    for (const field of Object.keys(PARTS[item.list].refers)) {
      const names = namesIn(item.fields, field);
      for (const name of names) if (!this.items.has(name)) this.#restore(name, `your ${item.title} needs it`);
      const gone = this.theirs.items.get(names.find(isGone) ?? '');
      if (!gone) continue;
      this.notes.add(`The ${gone.title} is gone here, so what they did with it in the ${item.title} is left out.`);
      const fields =
        withoutNames(item.list, item.fields, field, isGone) ?? (own && {...item.fields, [field]: own.fields[field]});
      if (fields) this.items.set(identity, {...item, fields});
      else this.items.delete(identity);
      this.#mendReferences(identity);
      return;
    }
  }

  /** Their order is their urgency. */
  #orderClasses() {
    const [old, own, other] = [this.base, this.mine, this.theirs].map(side =>
      itemsOf(side, 'classes').map(([identity]) => identity),
    );
    const onConflict = () => this.notes.add('Both changed the order of the classes. Yours stays.');
    for (const identity of joinOrders(old, own, other, onConflict)) {
      const item = this.items.get(identity);
      if (item && this.items.delete(identity)) this.items.set(identity, item);
    }
  }

  /** Where two things now have one name, theirs keeps it, since their next version will use it too. */
  #separateNames() {
    const named = [...this.items].filter(([, {list}]) => list === 'periods' || !PARTS[list].isPair);
    const slot = (/** @type {Item} */ {list, fields}, id = fields.id) =>
      `${list === 'periods' ? list : sharingNames(list)} ${id}`;
    const taken = new Set(named.map(([, item]) => slot(item)));
    const isTheirs = (/** @type {[string, Item]} */ [identity, item]) =>
      this.theirs.items.get(identity)?.fields.id === item.fields.id;
    const theirNames = new Set(named.filter(isTheirs).map(([, item]) => slot(item)));
    for (const [identity, item] of named.filter(each => !isTheirs(each) && theirNames.has(slot(each[1])))) {
      let number = 2;
      while (taken.has(slot(item, `${item.fields.id}-${number}`))) number++;
      const id = `${item.fields.id}-${number}`;
      taken.add(slot(item, id));
      this.items.set(identity, {...item, fields: {...item.fields, id}});
      this.notes.add(`They use the name of your ${item.title} too, so yours is now ${id}.`);
    }
  }
}

/**
 * Takes every change of either side, whatever the other has renamed or converted. Where both changed one value, mine stays.
 * @param {Scenario} base
 * @param {Scenario} mine
 * @param {Scenario} theirs
 * @returns {{scenario: Scenario, notes: string[]}} the notes say what was left out, kept against a removal, or renamed
 */
export function merge(base, mine, theirs) {
  const unit = mine.distanceUnit === base.distanceUnit ? theirs.distanceUnit : mine.distanceUnit;
  return new Merge([base, mine, theirs].map(scenario => inUnit(scenario, unit))).result();
}
