// Finds what one failure does to a design: by formula at once, and then by simulation.

import {get, post, resultPath} from '../core/api.js';
import {followJob} from '../core/live.js';
import {byPair, pairKey} from '../core/pairs.js';
import {worstStandings} from '../views.js';

/** So that a planner who is still clicking links into the cut starts no simulation for each. */
const PAUSE_MILLIS = 700;

/**
 * @typedef {EstimatedPair & {standing: string, simulated?: {pair: SimulatedPair, period: string}}} CutPair
 * @typedef {object} CutOutcome
 * @property {CutEstimate} estimate
 * @property {CutPair[]} pairs worst first; `standing` is the simulation's verdict once there is one
 * @property {Job} [job] the simulation
 * @property {{verdict: string, worst: SimulatedCase}} [simulated]
 */

/** The routes that carry a pair's calls. In a flat network the estimate names only their transit switches. @param {EstimatedPair} pair @returns {RouteShare[]} */
export function routesOf({a, b, routes, transits, overflow}) {
  const own = {switches: [a, b], share: 1 - overflow};
  return routes ?? [own, ...transits.map(({via, share}) => ({switches: [a, via, b], share}))];
}

/** @param {CutEstimate} estimate @param {Simulation} [simulation] @returns {CutOutcome} */
function outcomeOf(estimate, simulation) {
  const cases = simulation?.cases.filter(each => each.failure === estimate.id) ?? [];
  const standings = [...(worstStandings(cases).get(estimate.id)?.values() ?? [])];
  const results = byPair(standings.map(each => ({a: each.pair.a, b: each.pair.b, ...each})));
  const pairs = estimate.pairs.map(pair => {
    const simulated = results.get(pairKey(pair));
    return {
      ...pair,
      simulated,
      standing:
        simulated?.pair.verdict ?? (pair.unprotected ? 'unprotected' : pair.blocking > pair.target ? 'over' : 'met'),
    };
  });
  const worst = d3.greatest(cases, each => each.blocking.mean);
  const order = ['over', 'unprotected', 'inconclusive', 'met'];
  return {
    estimate,
    pairs: d3.sort(
      pairs,
      pair => order.indexOf(pair.standing),
      pair => !pair.hit,
      pair => -(pair.simulated?.pair.blocking.mean ?? pair.blocking) / pair.target,
    ),
    simulated: simulation && worst && {verdict: simulation.verdict, worst},
  };
}

/** @param {Job} job @param {string} file */
function resultOf(job, file) {
  if (job.state !== 'done') throw new Error(job.error ?? 'The job was cancelled.');
  return get(resultPath(job, file));
}

/**
 * Calls `onNews` as more becomes known. If `replaced` aborts, a simulation that was started here is cancelled; if the
 * planner only leaves, it goes on, and is kept under the design.
 * @param {string} failures
 * @param {Job} design
 * @param {Context} context
 * @param {AbortSignal} replaced
 * @param {(outcome: CutOutcome) => void} onNews
 */
export async function runCut(failures, design, {work, signal: left}, replaced, onNews) {
  const signal = AbortSignal.any([left, replaced]);
  const pause = new Promise(resolve => setTimeout(resolve, PAUSE_MILLIS));
  const estimated = await followJob(await work.runOn('estimate', design, {failures}), signal);
  /** @type {CutEstimate} */
  const estimate = (await resultOf(estimated, 'estimate.json')).failures[0];
  if (signal.aborted) return;
  const first = outcomeOf(estimate);
  onNews(first);
  await pause;
  if (signal.aborted) return;

  const started = await work.runOn('simulate', design, {failures});
  const cancel = () =>
    ['queued', 'running'].includes((work.jobs.get(started.id) ?? started).state) &&
    post(`/jobs/${started.id}/cancel`).catch(() => {});
  if (started.isNew) replaced.aborted ? cancel() : replaced.addEventListener('abort', cancel);
  const job = await followJob(started, signal, latest => onNews({...first, job: latest}));
  const simulation = await resultOf(job, 'simulation.json');
  if (!signal.aborted) onNews({...outcomeOf(estimate, simulation), job});
}
