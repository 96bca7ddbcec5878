// A cut in words and figures.

import {badge, hint} from '../core/controls.js';
import {
  amount,
  el,
  numberColumn,
  pairName,
  percent,
  percentAgainst,
  percentRange,
  plural,
  roundPercent,
  table,
  textColumn,
  verdictName,
  whole,
} from '../views.js';
import {routesOf} from './cut-run.js';
import {blockingOf, byClass, targetOf} from './what-if.js';

/** @import {CutOutcome, CutPair} from './cut-run.js' */

/** A surge aborts no call. @param {SimulatedCase} worst */
function lossesIn({period, abortedCalls, blocking}) {
  const aborted = Math.round(abortedCalls.mean);
  return aborted === 0
    ? `In ${period}, ${percentRange(blocking)} of new calls are blocked. `
    : `In ${period}, ${plural(aborted, 'call')} ${aborted === 1 ? 'is' : 'are'} aborted, and ${percentRange(blocking)} of new ones blocked. `;
}

/** @param {CutOutcome} outcome */
export function cutSummary({pairs, simulated, job}) {
  const count = (/** @type {string} */ standing) => pairs.filter(pair => pair.standing === standing).length;
  const [over, open, lost, free] = ['over', 'inconclusive', 'unprotected', 'unpromised'].map(count);
  const hit = pairs.filter(pair => pair.hit).length;
  const none = !simulated
    ? 'No pair is over target.'
    : open > 0
      ? 'No pair is shown to be over target.'
      : `Every pair ${lost > 0 ? 'with a route ' : ''}${free > 0 ? 'that has a target keeps it' : 'keeps its target'}.`;
  const worstFree = d3.max(pairs, pair => (pair.standing === 'unpromised' ? blockingOf(pair) : undefined));
  return el(
    'div',
    {class: `cut-summary ${over + lost > 0 ? 'bad' : simulated && open + free === 0 ? 'good' : ''}`},
    el(
      'p',
      {},
      badge(simulated ? 'Simulated' : 'Estimate', simulated ? 'done' : 'waiting'),
      ' ',
      el(
        'strong',
        {},
        lost > 0 && `${plural(lost, 'pair')} without any route. `,
        over > 0 ? `${plural(over, 'pair')} over target.` : lost + free < pairs.length && none,
      ),
      worstFree !== undefined &&
        ` The surge leaves ${plural(free, 'pair')} without a target, and blocks up to ${percent(worstFree)} of their calls.`,
    ),
    hint(
      hit > 0 && `${plural(hit, 'pair')} with trunks cut. `,
      simulated
        ? [
            lossesIn(simulated.worst),
            open > 0 && `Too close to tell in this short simulation: ${plural(open, 'pair')}. `,
            over > 0 &&
              simulated.verdict !== 'over' &&
              'Among so many results, chance could explain those that are over. ',
            el('a', {href: `#/jobs/${job?.id}/report`}, 'Full report'),
          ]
        : 'Formulas prove nothing; a simulation follows.',
    ),
  );
}

/** @param {string} standing @param {boolean} isSimulated */
function standingName(standing, isSimulated) {
  if (standing === 'unprotected') return 'No route';
  return standing === 'met' && !isSimulated ? 'Under' : verdictName(standing);
}

/** Only where there is a class besides the ordinary. @param {CutOutcome} outcome @param {Scenario} scenario */
export function classTable({pairs, simulated}, scenario) {
  if (!scenario.classes?.length) return undefined;
  const standings = (/** @type {{counts: {standing: string, count: number}[]}} */ {counts}) =>
    counts.map(({standing, count}) =>
      el('div', {class: `verdict ${standing}`}, `${standingName(standing, Boolean(simulated))}: ${whole(count)}`),
    );
  const classes = table(byClass(pairs, scenario), [
    textColumn('Class', each => each.id),
    {
      ...numberColumn('Worst blocking', ({worst}) => worst && blockingOf(worst)),
      show: ({worst}) => worst && percentAgainst(blockingOf(worst), targetOf(worst)),
    },
    numberColumn('Target', ({worst}) => worst && targetOf(worst), roundPercent),
    {...textColumn('Pairs', each => each.counts[0].standing), show: standings},
  ]);
  return el('div', {class: 'cut-classes'}, el('h3', {}, 'Class by class'), classes);
}

/** Where an end is a destination, it matters which of its switches a route has. @param {Ends} pair @param {string[]} switches */
function routeName({a, b}, switches) {
  if (![a, b].every(end => switches.includes(end))) return switches.join(' – ');
  return switches.length > 2 ? `Through ${switches.slice(1, -1).join(' and ')}` : 'On its own trunks';
}

/** @param {CutPair} pair */
export function pairDetail(pair) {
  const {erlangs, period, blocking} = pair;
  if (pair.unprotected)
    return [
      el('h3', {}, pairName(pair)),
      hint(`No route is left for its ${amount(erlangs)} erlangs in ${period}, whatever the design.`),
    ];
  const routes = routesOf(pair);
  const unnamed = 1 - blocking - d3.sum(routes, each => each.share);
  /** @type {[kind: string, text: string, share: number][]} */
  const ways = [
    ...routes.map(
      ({switches, share}) =>
        /** @type {[string, string, number]} */ ([
          switches.length > 2 ? 'transit' : 'direct',
          routeName(pair, switches),
          share,
        ]),
    ),
    [
      'transit',
      routes.some(each => each.switches.length > 2) ? 'On other routes' : 'Through a transit switch',
      unnamed,
    ],
    ['blocked', 'Blocked', blocking],
  ];
  const shown = ways.filter(([kind, , share]) => kind !== 'transit' || share >= 0.001);
  const piece = (/** @type {(typeof ways)[0]} */ [kind, , share]) => {
    const node = el('span', {class: kind});
    node.style.flexGrow = String(share);
    return node;
  };
  return [
    el('h3', {}, `Where the calls of ${pairName(pair)} go`),
    el('div', {class: 'split'}, shown.map(piece)),
    el(
      'ul',
      {class: 'ways'},
      shown.map(([kind, text, share]) =>
        el('li', {}, el('span', {class: `sample ${kind}`}), text, el('span', {class: 'number'}, percent(share))),
      ),
    ),
    hint(`${amount(erlangs)} erlangs in ${period}, by formula.`),
  ];
}

/** @param {CutOutcome} outcome @param {(pair: CutPair) => void} onChoose */
export function pairTable({pairs, simulated}, onChoose) {
  const standing = (/** @type {CutPair} */ pair) => standingName(pair.standing, Boolean(simulated));
  return [
    el('h3', {}, 'Calls blocked, each pair in its worst period'),
    table(
      pairs,
      [
        textColumn('Pair', pair => `${pairName(pair)}${pair.hit ? ' (hit)' : ''}`),
        numberColumn('Estimate', pair => pair.blocking, percent),
        numberColumn('Simulated', pair => pair.simulated?.pair.blocking.mean, percent),
        numberColumn('Target', targetOf, roundPercent),
        {
          ...textColumn('Verdict', standing),
          show: pair => el('span', {class: `verdict ${pair.standing}`}, standing(pair)),
        },
      ],
      {limit: 10, onChoose},
    ),
  ];
}
