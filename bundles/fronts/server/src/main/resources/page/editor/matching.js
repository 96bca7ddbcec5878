// Finds which entry of a later scenario is which of an earlier one, although it may have been renamed. Files do not
// record that, so it is judged by what the two entries alone have in common.

import {pairKey} from '../core/pairs.js';
import {entriesOf, namesIn, namesOf, PART_NAMES, PARTS} from './parts.js';
import {hoursOf} from './periods.js';

/**
 * What an entry is recognised by.
 * @typedef {object} Traits
 * @property {string} name
 * @property {string} anchor what makes it the thing that it is, such as a link's ends; empty if it has nothing such
 * @property {string[]} hints
 */

/** A name and an anchor count alike and more than a hint, so that hints decide where those two disagree. */
const [STRONG, WEAK] = [2, 1];

/** Enough to know a period by its loads after some were edited; more only take time. */
const MOST_LOADS = 50;

/** If two people add one of these under one name, they mean the same, whatever else they say of it. */
const KNOWN_BY_NAME = ['periods', 'destinations', 'classes'];

/** The identities of one scenario's entries and periods. Those of the same thing are equal in all that are merged. */
export class Identities {
  /** By list, in its order. @type {Map<List, string[]>} */
  lists = new Map();
  /** @type {Map<List, Traits[]>} */
  #traits = new Map();
  /** @type {Map<string, string>} */
  #byName = new Map();

  /** @param {Scenario} scenario @param {Identities} [base] those of the scenario that this was made from */
  constructor(scenario, base) {
    this.scenario = scenario;
    for (const list of /** @type {List[]} */ ([...PART_NAMES, 'periods'])) {
      const traits = list === 'periods' ? this.#periodTraits() : this.#entryTraits(list);
      const matches = base ? matched(base.#traits.get(list) ?? [], traits) : [];
      const used = new Set(base?.lists.get(list));
      const identities = traits.map(({name, anchor}, index) => {
        const inherited = base?.lists.get(list)?.[matches[index]];
        if (inherited) return inherited;
        // Two people who add the same thing under the same name have added it once.
        let identity = JSON.stringify([list, name, KNOWN_BY_NAME.includes(list) ? '' : anchor]);
        while (used.has(identity)) identity += '+';
        used.add(identity);
        return identity;
      });
      this.#traits.set(list, traits);
      this.lists.set(list, identities);
      if (list === 'periods') continue;
      for (const [index, entry] of [...entriesOf(scenario, list).entries()].reverse())
        for (const name of namesOf(list, entry)) this.#byName.set(`${list} ${name}`, identities[index]);
    }
  }

  /** The identity of what a field names. A name that nothing has, as in a draft with faults, stays as it is. @param {Part} part @param {string} field @param {string} name */
  named(part, field, name) {
    return PARTS[part].refers[field].map(list => this.#byName.get(`${list} ${name}`)).find(Boolean) ?? name;
  }

  /** @param {Part} part @returns {Traits[]} */
  #entryTraits(part) {
    const {links, trunkGroups = [], demands} = this.scenario;
    return entriesOf(this.scenario, part).map(entry => {
      const members = Object.keys(PARTS[part].refers).flatMap(field =>
        namesIn(entry, field).map(name => this.named(part, field, name)),
      );
      const named = members.sort().join();
      if (PARTS[part].isPair) return {name: named, anchor: '', hints: []};
      // A switch that is named after its node is renamed with it.
      const name = part === 'switches' && entry.id === entry.node ? named : String(entry.id);
      if (part === 'riskGroups' || part === 'destinations') return {name, anchor: named, hints: members};
      if (part === 'surges') return {name, anchor: `${named} ${entry.factor}`, hints: members};
      if (part === 'classes') {
        const hints = demands.filter(demand => demand.class === name).map(demand => this.#pairOf(demand));
        return {name, anchor: namesIn(entry, 'prefixes').join(), hints};
      }
      if (part === 'switches' && entry.node === undefined) {
        const own = trunkGroups.filter(({a, b}) => a === name || b === name);
        return {name, anchor: '', hints: own.map(({id, a, b, price}) => id ?? `${a === name ? b : a} ${price}`)};
      }
      if (part !== 'nodes') return {name, anchor: named, hints: []};
      const hints = links.flatMap(({id, a, b}) => (a === name ? `a of ${id}` : b === name ? `b of ${id}` : []));
      return {name, anchor: entry.lon === undefined ? '' : `${entry.lon} ${entry.lat}`, hints};
    });
  }

  /** @returns {Traits[]} */
  #periodTraits() {
    const {periods, demands} = this.scenario;
    return periods.map((name, index) => ({
      name,
      anchor: hoursOf(this.scenario, index),
      hints: demands
        .filter(demand => demand.erlangs[index])
        .slice(0, MOST_LOADS)
        .map(demand => `${this.#pairOf(demand)} ${demand.erlangs[index]}`),
    }));
  }

  /** @param {Demand} demand */
  #pairOf({a, b}) {
    return pairKey({a: this.named('demands', 'a', a), b: this.named('demands', 'b', b)});
  }
}

/** The marks that only one of the entries at these places has. @param {Traits[]} entries @param {number[]} places */
function uniqueMarks(entries, places) {
  /** @type {Map<string, {place: number, weight: number} | undefined>} */
  const marks = new Map();
  for (const place of places) {
    const {name, anchor, hints} = entries[place];
    const mark = (/** @type {string} */ text, /** @type {number} */ weight) =>
      marks.set(text, marks.has(text) ? undefined : {place, weight});
    mark(`name ${name}`, STRONG);
    if (anchor) mark(`anchor ${anchor}`, STRONG);
    if (anchor) mark(`row ${place} ${anchor}`, WEAK);
    for (const hint of hints) mark(`hint ${hint}`, WEAK);
  }
  return marks;
}

/** For each later entry, the place of the earlier one that it is, if any. @param {Traits[]} earlier @param {Traits[]} later */
function matched(earlier, later) {
  if (earlier.length === later.length && earlier.every(({name}, place) => name === later[place].name))
    return [...later.keys()];
  /** @type {number[]} */
  const matches = [];
  const left = [new Set(earlier.keys()), new Set(later.keys())];
  // A mark that several entries share tells them apart once all but one are matched.
  for (let before = -1; before !== left[0].size; ) {
    before = left[0].size;
    const [old, now] = [earlier, later].map((entries, side) => uniqueMarks(entries, [...left[side]]));
    /** @type {Map<string, {from: number, to: number, weight: number}>} */
    const votes = new Map();
    for (const [text, mark] of now) {
      const from = old.get(text)?.place;
      if (!mark || from === undefined) continue;
      const key = `${from} ${mark.place}`;
      votes.set(key, {from, to: mark.place, weight: mark.weight + (votes.get(key)?.weight ?? 0)});
    }
    for (const {from, to} of [...votes.values()].sort((one, other) => other.weight - one.weight)) {
      if (!left[0].has(from) || !left[1].has(to)) continue;
      matches[to] = from;
      left[0].delete(from);
      left[1].delete(to);
    }
  }
  return matches;
}
