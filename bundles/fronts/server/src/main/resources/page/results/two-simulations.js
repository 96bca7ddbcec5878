// What the calls of two designs meet, failure by failure.

import {get, resultPath} from '../core/api.js';
import {button} from '../core/controls.js';
import {followJob} from '../core/live.js';
import {failureTitle} from '../core/words.js';
import {el, fill, numberColumn, percentRange, section, table, textColumn, worstStandings} from '../views.js';
import {progressOf} from './answer.js';

/** @typedef {Map<string, {blocking?: Interval, over: number}>} Outcomes by failure */

/** @param {Job} design @param {HTMLElement} bar @param {Context} context @returns {Promise<Outcomes>} */
async function simulate(design, bar, {work, signal}) {
  const job = await followJob(await work.runOn('simulate', design), signal, latest => fill(bar, progressOf(latest)));
  if (job.state !== 'done') throw new Error(job.error ?? 'The simulation was cancelled.');
  /** @type {Simulation} */
  const simulation = await get(resultPath(job, 'simulation.json'));
  // A surge makes a state of its own.
  const cases = simulation.cases.map(({surge, ...each}) =>
    surge === undefined
      ? each
      : {...each, failure: `${each.failure === 'normal' ? 'Intact' : each.failure}, in the surge ${surge}`},
  );
  const worst = d3.rollup(
    cases,
    own => d3.greatest(own, each => each.blocking.mean)?.blocking,
    each => each.failure,
  );
  return new Map(
    [...worstStandings(cases)].map(([id, pairs]) => [
      id,
      {blocking: worst.get(id), over: d3.sum(pairs.values(), ({pair}) => Number(pair.verdict === 'over'))},
    ]),
  );
}

/** @param {Job[]} designs @param {Context} context @param {() => Promise<void>} onDone for the verdicts, which may have changed */
export function simulationSection(designs, context, onDone) {
  const bars = designs.map(() => el('div'));
  const body = el('div', {}, button('Simulate both', run), el('div', {class: 'halves'}, bars));
  async function run() {
    const sides = await Promise.all(designs.map((design, index) => simulate(design, bars[index], context)));
    await onDone();
    const columns = sides.flatMap((side, index) => [
      {
        ...numberColumn(`Blocking in ${'AB'[index]}`, (/** @type {string} */ id) => side.get(id)?.blocking?.mean),
        show: (/** @type {string} */ id) => [side.get(id)?.blocking ?? []].flat().map(percentRange),
      },
      numberColumn(`Pairs over target in ${'AB'[index]}`, (/** @type {string} */ id) => side.get(id)?.over),
    ]);
    const failures = [...new Set(sides.flatMap(side => [...side.keys()]))];
    fill(
      body,
      table(failures, [textColumn('Failure', id => (id === 'normal' ? 'Intact' : failureTitle(id))), ...columns], {
        sortBy: 'Blocking in B',
      }),
    );
  }
  return section(
    'blocking',
    'What their calls meet',
    'The share of all calls blocked in each failure, in its worst period, and the pairs over target in any period.',
    body,
  );
}
