// What a comparison of two designs opens with: whether they hold, and only then what they cost.

import {money, percent, plural, someOf} from '../views.js';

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

/** @typedef {{verdict: Verdict, scenario: Scenario}} Side */

/** The failures that both networks have, and that only one design was made for. @param {Side} side @param {Side} other */
function unplanned(side, other) {
  const {links, nodes, riskGroups = []} = side.scenario;
  const built = links.filter(link => (link.status ?? 'built') === 'built');
  const known = new Set([...built, ...riskGroups].map(entry => entry.id).concat(nodes.map(node => `node:${node.id}`)));
  return other.verdict.failures.filter(
    id => id.split('+').every(part => known.has(part)) && !side.verdict.failures.includes(id),
  );
}

/** @param {Scenario} scenario */
const targetsOf = ({gos, demands}) =>
  JSON.stringify([gos, demands.filter(demand => demand.gos).map(({a, b, gos}) => [a, b, gos])]);

/** @param {Scenario} scenario */
const loadsOf = ({demands}) => JSON.stringify(demands.map(({a, b, erlangs}) => [a, b, erlangs]));

/** @param {Scenario} before @param {Scenario} after */
function onlyAddsLinks(before, after) {
  const old = new Set(before.links.map(link => link.id));
  const kept = after.links.filter(link => old.has(link.id));
  return (
    kept.length < after.links.length &&
    JSON.stringify({...after, name: before.name, links: kept}) === JSON.stringify(before)
  );
}

/** @param {Side} a @param {Side} b */
export function twoHeadline(a, b) {
  const [one, other] = [a.verdict, b.verdict];
  const holding =
    one.standing === other.standing
      ? `${BOTH[one.standing]}.`
      : `B ${STANDINGS[other.standing]}, and A ${STANDINGS[one.standing]}.`;
  const share = one.cost > 0 ? ` (${percent(Math.abs(other.cost / one.cost - 1))})` : '';
  const cost =
    one.cost === other.cost
      ? 'They cost the same.'
      : `B costs ${money(Math.abs(other.cost - one.cost))}${share} ${other.cost > one.cost ? 'more' : 'less'}.`;
  const gaps = /** @type {const} */ ([
    ['A', unplanned(a, b), 'B'],
    ['B', unplanned(b, a), 'A'],
  ])
    .filter(([, failures]) => failures.length > 0)
    .map(
      ([letter, failures, rest]) =>
        `${letter} was not made for ${plural(failures.length, 'failure')} that ${rest} was made for (${someOf(failures, 3)}).`,
    );
  const caveats = [
    ...(other.cost > one.cost && one.standing === 'holds' && onlyAddsLinks(a.scenario, b.scenario) && gaps.length === 0
      ? [
          'B’s network only adds links, so A’s design would serve there too. The fibre does no harm: the higher cost comes from the options or the search.',
        ]
      : []),
    ...(targetsOf(a.scenario) === targetsOf(b.scenario) ? [] : ['Their targets differ.']),
    ...(loadsOf(a.scenario) === loadsOf(b.scenario) ? [] : ['Their traffic differs.']),
    ...(JSON.stringify(a.scenario.costs) === JSON.stringify(b.scenario.costs) ? [] : ['Their prices differ.']),
    ...one.caveats.map(caveat => `A: ${caveat}`),
    ...other.caveats.map(caveat => `B: ${caveat}`),
  ];
  const plain = other.standing === 'holds' && gaps.length + caveats.length === 0;
  return {
    tone: other.standing === 'misses' ? 'bad' : plain ? 'good' : 'open',
    headline: [holding, ...gaps, cost].join(' '),
    caveats,
  };
}
