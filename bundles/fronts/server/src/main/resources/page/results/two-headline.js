// What a comparison of two designs opens with: whether they hold, and only then what they cost.

import {demandKey} from '../core/pairs.js';
import {money, percent, plural, someOf, whole} from '../views.js';
import {cutParts, namesIn} from './cut-parts.js';

const STANDINGS = {
  holds: 'keeps its targets',
  'not-shown': 'is not shown to keep its targets',
  misses: 'misses its targets',
};
const BOTH = {
  holds: 'Both keep their targets',
  'not-shown': 'Neither is shown to keep its targets',
  misses: 'Both miss their targets',
};

/** @typedef {DesignData & {verdict: Verdict}} Side */

/** The failures that both networks have, and that only one design was made for. @param {Side} side @param {Side} other */
function unplanned(side, other) {
  const known = cutParts(side.scenario);
  return other.verdict.failures.filter(id => namesIn(id, known).length > 0 && !side.verdict.failures.includes(id));
}

/** In an order that editing does not change. @template {Calls} Item @param {Item[]} items @param {(item: Item) => unknown} value */
const byPairs = (items, value) => items.map(item => JSON.stringify([demandKey(item), value(item)])).sort();

/** What must be alike for costs to compare. @type {[string, (scenario: Scenario) => unknown][]} */
const PREMISES = [
  [
    'Their targets differ.',
    ({gos, classes, demands}) => [
      gos,
      classes?.map(each => [each.id, each.gos]),
      byPairs(
        demands.filter(each => each.gos),
        each => each.gos,
      ),
    ],
  ],
  ['Their traffic differs.', ({demands, surges}) => [byPairs(demands, each => each.erlangs), surges]],
  [
    'Their prices differ.',
    ({costs, switches, trunkGroups = []}) => [
      costs,
      switches.flatMap(({id, sessionPrice}) => (sessionPrice === undefined ? [] : `${id} ${sessionPrice}`)).sort(),
      byPairs(
        trunkGroups.filter(each => 'price' in each || 'pricePerMinute' in each),
        each => [each.price, each.pricePerMinute],
      ),
    ],
  ],
];

/** @param {Scenario} before @param {Scenario} after */
function onlyAddsLinks(before, after) {
  const old = new Set(before.links.map(link => link.id));
  const kept = after.links.filter(link => old.has(link.id));
  return (
    kept.length < after.links.length &&
    JSON.stringify({...after, name: before.name, links: kept}) === JSON.stringify(before)
  );
}

/** A design pays for the candidates that it builds, and nothing for a link that is drawn as built. @param {Side} side @param {Side} other */
function unpaid(side, other) {
  const paid = side.design.builtLinks?.map(each => each.link) ?? [];
  const there = new Set([...other.scenario.links.map(link => link.id), ...paid]);
  return side.scenario.links.map(link => link.id).filter(id => !there.has(id));
}

/** @param {Verdict} one @param {Verdict} other */
const holding = (one, other) =>
  one.standing === other.standing
    ? `${BOTH[one.standing]}.`
    : `B ${STANDINGS[other.standing]}, and A ${STANDINGS[one.standing]}.`;

/** @param {Verdict} one @param {Verdict} other */
function costs(one, other) {
  if (one.cost === other.cost) return 'They cost the same.';
  const share = one.cost > 0 ? ` (${percent(Math.abs(other.cost / one.cost - 1))})` : '';
  return `B costs ${money(Math.abs(other.cost - one.cost))}${share} ${other.cost > one.cost ? 'more' : 'less'}.`;
}

/** @param {Side} a @param {Side} b */
export function twoHeadline(a, b) {
  const [one, other] = [a.verdict, b.verdict];
  /** @type {(say: (side: Side, rest: Side, letter: string, restLetter: string) => string | false) => string[]} */
  const ofEach = say => [say(a, b, 'A', 'B'), say(b, a, 'B', 'A')].filter(text => text !== false);
  const gaps = ofEach((side, rest, letter, restLetter) => {
    const failures = unplanned(side, rest);
    return (
      failures.length > 0 &&
      `${letter} was not made for ${plural(failures.length, 'failure')} that ${restLetter} was made for (${someOf(failures, 3)}).`
    );
  });
  if (gaps.length === 0 && one.unprotectedPairs !== other.unprotectedPairs)
    gaps.push(
      `Failures cut off ${plural(other.unprotectedPairs, 'pair')} in B, and ${whole(one.unprotectedPairs)} in A.`,
    );
  const needlessly = other.cost > one.cost && one.standing === 'holds' && gaps.length + one.unprotectedPairs === 0;
  const caveats = [
    ...(needlessly && onlyAddsLinks(a.scenario, b.scenario)
      ? ['B’s network only adds links, so A’s design would serve there too, for less.']
      : []),
    ...ofEach((side, rest, letter) => {
      const links = unpaid(side, rest);
      return (
        links.length > 0 &&
        `Only ${letter} has ${someOf(links, 3)} as built, and its cost leaves out laying that fibre.`
      );
    }),
    ...PREMISES.filter(([, of]) => JSON.stringify(of(a.scenario)) !== JSON.stringify(of(b.scenario))).map(
      ([text]) => text,
    ),
    ...one.caveats.map(caveat => `A: ${caveat}`),
    ...other.caveats.map(caveat => `B: ${caveat}`),
  ];
  const plain = other.standing === 'holds' && gaps.length + caveats.length === 0;
  return {
    tone: other.standing === 'misses' ? 'bad' : plain ? 'good' : 'open',
    headline: [holding(one, other), ...gaps, costs(one, other)].join(' '),
    caveats,
  };
}
