// Two people edit at random, with the editor's own operations. Each entry carries a secret number through its edits, by
// which the test knows what it is. The merge gets the scenarios as JSON, which lacks those.

import assert from 'node:assert/strict';
import {test} from 'node:test';
import {merge} from '../../main/resources/page/editor/merge.js';
import {namesIn, namesOf, PART_NAMES, PARTS} from '../../main/resources/page/editor/parts.js';
import {withValue} from '../../main/resources/page/editor/paths.js';
import {hoursOf, minutesOf, renamePeriod, withMinutes, withPeriods} from '../../main/resources/page/editor/periods.js';
import {remove} from '../../main/resources/page/editor/removals.js';
import {rename} from '../../main/resources/page/editor/renaming.js';
import {inUnit} from '../../main/resources/page/editor/units.js';
import {carrier} from './scenarios.js';

const SEEDS = 500;
const SECRET = Symbol('secret');
const NAMED = PART_NAMES.filter(part => !PARTS[part].isPair);
const NUMBERS = {
  nodes: ['lon'],
  links: ['length', 'capacity'],
  switches: ['sessions', 'sessionPrice'],
  trunkGroups: ['price', 'module', 'least', 'most', 'pricePerMinute'],
  surges: ['factor'],
};

const base = {
  ...carrier,
  ...Object.fromEntries(
    PART_NAMES.map(part => [part, carrier[part].map((entry, index) => ({...entry, [SECRET]: `${part}${index}`}))]),
  ),
  [SECRET]: carrier.periods,
};

/** Each takes a scenario, a function that picks one of a list, and a number that is used nowhere else. */
const EDITS = [
  scenario => inUnit(scenario, scenario.distanceUnit === 'km' ? 'mi' : 'km'),
  (scenario, pick, fresh) => withValue(scenario, ['costs', pick(['port', 'trunkPerDistance'])], fresh),
  (scenario, pick, fresh) => {
    const period = pick([...scenario.periods.keys()]);
    return withMinutes(
      scenario,
      scenario.periods.map((_, index) => (index === period ? fresh : minutesOf(scenario)[index])),
    );
  },
  ...[1, 2, 3].map(() => (scenario, pick, fresh) => {
    const part = pick(Object.keys(NUMBERS));
    return withValue(scenario, [part, pick([...scenario[part].keys()]), pick(NUMBERS[part])], fresh);
  }),
  ...[1, 2].map(() => (scenario, pick, fresh) => {
    const [demand, period] = [scenario.demands, scenario.periods].map(list => pick([...list.keys()]));
    return withValue(scenario, ['demands', demand, 'erlangs', period], fresh);
  }),
  (scenario, pick, fresh) =>
    withValue(scenario, ['demands', pick([...scenario.demands.keys()]), 'gos', pick(['normal', 'failure'])], 1 / fresh),
  ...[1, 2].map(() => (scenario, pick, fresh) => {
    const part = pick(NAMED);
    return rename(scenario, {part, index: pick([...scenario[part].keys()])}, `name${fresh}`);
  }),
  (scenario, pick) => {
    const part = pick(PART_NAMES);
    return remove(scenario, {part, index: pick([...scenario[part].keys()])});
  },
  (scenario, pick, fresh) => {
    const [id, a] = [`new${fresh}`, pick(scenario.nodes).id];
    return {
      ...scenario,
      nodes: [...scenario.nodes, {id, lon: fresh, lat: 0, [SECRET]: id}],
      links: [...scenario.links, {id: `to${id}`, a, b: id, length: fresh, [SECRET]: `to${id}`}],
      switches: [...scenario.switches, {id, node: id, [SECRET]: `at${id}`}],
      demands: [
        ...scenario.demands,
        {
          a: pick(scenario.switches).id,
          b: id,
          erlangs: scenario.periods.map((_, at) => fresh + at / 8),
          [SECRET]: `of${id}`,
        },
      ],
    };
  },
  (scenario, pick) => {
    const [part, field] = pick([
      ['riskGroups', 'links'],
      ['riskGroups', 'switches'],
      ['destinations', 'switches'],
    ]);
    const index = pick([...scenario[part].keys()]);
    return withValue(
      scenario,
      [part, index, field],
      [...new Set([...namesIn(scenario[part][index], field), pick(scenario[field]).id])],
    );
  },
  (scenario, pick, fresh) => renamePeriod(scenario, pick([...scenario.periods.keys()]), `period${fresh}`),
  (scenario, pick, fresh) => {
    const places = [...scenario.periods.keys()];
    const kept = pick([places.toReversed(), [...places, -1], places.length > 1 ? places.slice(1) : places]);
    const of = list => kept.map(place => list[place] ?? `period${fresh}`);
    return {...withPeriods(scenario, of(scenario.periods)), [SECRET]: of(scenario[SECRET])};
  },
];

/** An edit is passed over if the scenario has nothing left for it. */
function edited(random, firstFresh) {
  const pick = list => list[Math.floor(random() * list.length)] ?? assert.fail('nothing to pick');
  let scenario = base;
  for (let step = 1 + Math.floor(random() * 6); step > 0; step--) {
    try {
      scenario = pick(EDITS)(scenario, pick, firstFresh + step);
    } catch (error) {
      if (error.message !== 'nothing to pick') throw error;
    }
  }
  return scenario;
}

/**
 * What a scenario states, whatever its names, order and unit. The key of a fact begins with the secret of its entry, and has
 * those of the other entries and periods that it is about.
 */
function factsOf(given, secretOf, periodSecrets) {
  const scenario = inUnit(given, 'km');
  const facts = new Map();
  const state = (key, value) =>
    value !== undefined && facts.set(key, typeof value === 'number' ? value.toPrecision(9) : value);
  const {minutesPerErlang = [], ...prices} = scenario.costs;
  for (const [key, value] of Object.entries({...prices, ...scenario.gos, ...scenario.traffic})) state(key, value);
  state('mostTransits', scenario.mostTransits);
  for (const [index, period] of periodSecrets.entries()) {
    state(`${period} id`, scenario.periods[index]);
    state(`${period} hours`, hoursOf(scenario, index));
    state(`${period} minutes`, minutesPerErlang[index] ?? undefined);
  }
  for (const part of PART_NAMES) {
    for (const entry of scenario[part]) {
      const secret = secretOf(part, entry);
      const {erlangs, gos, prefixes, ...values} = entry;
      for (const [field, lists] of Object.entries(PARTS[part].refers)) {
        delete values[field];
        for (const name of namesIn(entry, field)) {
          const named = list => scenario[list].find(other => namesOf(list, other).includes(name));
          const list = lists.find(named);
          assert.ok(list, `${name} is named, and is not there`);
          state(`${secret} ${field} ${secretOf(list, named(list))}`, true);
        }
      }
      for (const [field, value] of Object.entries({...values, ...gos, prefixes: prefixes?.join()}))
        state(`${secret} ${field}`, value);
      for (const [index, load] of erlangs?.entries() ?? [])
        state(`${secret} load ${periodSecrets[index]}`, load || undefined);
    }
  }
  return facts;
}

/** Names are never used twice here, so those of the two sides tell what an entry of the result is. */
function check(mine, theirs) {
  const {scenario, notes} = merge(...[base, mine, theirs].map(side => JSON.parse(JSON.stringify(side))));
  const sides = [base, mine, theirs];
  const secrets = new Map();
  const titles = new Map();
  const known = (key, secret, title) => {
    secrets.set(key, secret);
    titles.set(secret, [...(titles.get(secret) ?? []), title]);
  };
  const keyOf = (part, entry) => {
    const end = name => PARTS[part].refers.a.map(list => secrets.get(`${list} ${name}`)).find(Boolean);
    return `${part} ${PARTS[part].isPair ? [end(entry.a), end(entry.b), secrets.get(`classes ${entry.class}`)] : entry.id}`;
  };
  for (const side of sides) {
    for (const [index, name] of side.periods.entries()) known(`period ${name}`, side[SECRET][index], `period ${name}`);
    for (const part of PART_NAMES)
      for (const entry of side[part])
        known(keyOf(part, entry), entry[SECRET], `${PARTS[part].one} ${entry.id ?? `${entry.a} – ${entry.b}`}`);
  }
  const [old, own, other] = sides.map(side => factsOf(side, (_, entry) => entry[SECRET], side[SECRET]));
  const result = factsOf(
    scenario,
    (part, entry) => secrets.get(keyOf(part, entry)),
    scenario.periods.map(name => secrets.get(`period ${name}`)),
  );
  for (const part of PART_NAMES)
    assert.equal(
      new Set(scenario[part].map(entry => secrets.get(keyOf(part, entry)))).size,
      scenario[part].length,
      `two rows of one of the ${part}`,
    );

  // That a thing was renamed excuses nothing.
  const said = notes.filter(note => !note.startsWith('They renamed')).join('\n');
  const isTold = key =>
    key.split(' ').some(word => titles.get(word)?.some(title => said.includes(title))) ||
    (!key.includes(' ') && said.includes('Both changed “'));
  const exists = (facts, secret) => [...facts.keys()].some(key => key.startsWith(`${secret} `));
  for (const key of new Set([...old.keys(), ...own.keys(), ...other.keys(), ...result.keys()])) {
    const [was, ours, yours, now] = [old, own, other, result].map(facts => facts.get(key));
    const typed = [ours, yours].filter(value => value !== was);
    if ((typed.length > 0 ? typed : [was]).every(value => value === now)) continue;
    // A change and a removal of what it is part of cannot both hold. If nobody typed the value, the removal needs no word.
    const wentWithRemoval =
      now === undefined && typed.length === 0 && key.split(' ').some(word => titles.has(word) && !exists(result, word));
    assert.ok(
      wentWithRemoval || isTold(key),
      `${key} was ${was}, then ${ours} and ${yours}, and is ${now}. Said: ${said}`,
    );
    assert.ok([undefined, was, ours, yours].includes(now), `${key} is ${now}, which nobody typed`);
    if (ours !== was && ours !== undefined) assert.equal(now, ours, `my ${key} did not stay`);
  }
  return said;
}

test('random edits by two people lose nothing and change nothing without a word', () => {
  let silent = 0;
  for (let seed = 1; seed <= SEEDS; seed++) {
    let state = Math.imul(seed, 0x9e3779b1);
    const random = () => {
      state = (Math.imul(1664525, state) + 1013904223) >>> 0;
      return state / 2 ** 32;
    };
    const [mine, theirs] = [edited(random, 1000), edited(random, 2000)];
    try {
      if (check(mine, theirs) === '') silent++;
    } catch (error) {
      throw new Error(`Seed ${seed}: ${error.message}`, {cause: error});
    }
  }
  // A merge that called everything a conflict would pass all of the above.
  assert.ok(silent > 0.65 * SEEDS, `only ${silent} merges needed no word`);
});
