// Unpacks a simulation into the shape of simulation.json.
import {INTACT} from './network.js';

const PARTS = 1e5;

function records(packed, make) {
  const numbers = packed === '' ? [] : packed.split(' ').map(Number);
  return d3.range(0, numbers.length, 4).map(i =>
    make(numbers[i], numbers[i + 1], {mean: numbers[i + 2] / PARTS, halfWidth: numbers[i + 3] / PARTS}));
}

/** The simulated cases, each with its `timeline`, and with its `pairs` where the data has them. */
export function casesOf({simulation, timelines, pairResults}) {
  return simulation.cases.map((each, i) => ({
    ...each,
    timeline: records(timelines[i], (from, to, blocking) => ({from, to, blocking})),
    pairs: pairResults && records(pairResults.cases[i], (pair, standing, blocking) => {
      const {a, b, class: callClass} = pairResults.pairs[pair];
      const {hit, target, verdict} = pairResults.standings[standing];
      return {a, b, class: callClass, hit, target, verdict, blocking};
    }),
  }));
}

/** The id of a case's state. A surge makes one of its own, whose id is also its name. */
export const stateOf = ({failure, surge}) => surge === undefined ? failure : `${failure === INTACT ? 'Intact' : failure}, in the surge ${surge}`;

/** Each state's case in the period that blocks most, by the state's id, worst first, then surges, and the intact network last. */
export function worstCases(cases) {
  const worst = d3.rollups(cases, ofState => d3.greatest(ofState, each => each.blocking.mean), stateOf);
  return new Map(d3.sort(worst, ([id]) => id === INTACT, ([, each]) => each.surge !== undefined, ([, each]) => -each.blocking.mean));
}
