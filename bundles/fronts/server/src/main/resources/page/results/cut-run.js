// Finds what one failure or surge does to a design: by formula at once, and then by simulation.

import {get, isOver, post, resultPath} from '../core/api.js';
import {followJob} from '../core/live.js';
import {demandKey} from '../core/pairs.js';
import {worstStandings} from '../views.js';
import {blockingOf, estimatedStanding, STANDINGS, whatIfOptions} from './what-if.js';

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
  const cases = simulation?.cases.filter(each => each.failure === estimate.id && each.surge === estimate.surge) ?? [];
  const standings = [...worstStandings(cases).values()].flatMap(state => [...state.values()]);
  const results = new Map(standings.map(each => [demandKey(each.pair), each]));
  const pairs = estimate.pairs.map(pair => {
    const simulated = results.get(demandKey(pair));
    return {
      ...pair,
      simulated,
      standing: simulated?.pair.verdict ?? estimatedStanding(pair),
    };
  });
  const worst = d3.greatest(cases, each => each.blocking.mean);
  return {
    estimate,
    pairs: d3.sort(
      pairs,
      pair => STANDINGS.indexOf(pair.standing),
      pair => !pair.hit,
      pair => -blockingOf(pair) / pair.target,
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
 * @param {WhatIf} whatIf
 * @param {Job} design
 * @param {Context} context
 * @param {AbortSignal} replaced
 * @param {(outcome: CutOutcome) => void} onNews
 */
export async function runCut(whatIf, design, {scenario, work, signal: left}, replaced, onNews) {
  const options = whatIfOptions(whatIf, scenario);
  const signal = AbortSignal.any([left, replaced]);
  const pause = new Promise(resolve => setTimeout(resolve, PAUSE_MILLIS));
  const estimated = await followJob(await work.runOn('estimate', design, options), signal);
  /** @type {{failures: CutEstimate[]}} */
  const {failures: states} = await resultOf(estimated, 'estimate.json');
  if (signal.aborted) return;
  // The failure in the surge comes before the surge alone.
  const estimate = states.find(state => state.surge === whatIf.surge) ?? states[0];
  const first = outcomeOf(estimate);
  onNews(first);
  await pause;
  if (signal.aborted) return;

  const started = await work.runOn('simulate', design, options);
  const cancel = () =>
    isOver(work.jobs.get(started.id) ?? started) || post(`/jobs/${started.id}/cancel?unlessOver=true`).catch(() => {});
  if (started.isNew) replaced.aborted ? cancel() : replaced.addEventListener('abort', cancel);
  const job = await followJob(started, signal, latest => onNews({...first, job: latest}));
  const simulation = await resultOf(job, 'simulation.json');
  if (!signal.aborted) onNews({...outcomeOf(estimate, simulation), job});
}
