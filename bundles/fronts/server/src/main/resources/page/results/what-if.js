// A what-if as the options of a job, and what each class of calls meets in it.

/** @import {CutPair} from './cut-run.js' */

/** Unasked, a job takes every surge. @param {WhatIf} whatIf @param {Scenario} scenario @returns {Options} */
export const whatIfOptions = ({failure = 'none', surge = 'none'}, {surges = []}) => ({
  failures: failure,
  ...(surges.length > 0 && {surge}),
});

/**
 * What a job is about, if it is a what-if: it has no other option, and no list or word that stands for many.
 * @param {Pick<Job, 'options'>} job
 * @returns {WhatIf | undefined}
 */
export function whatIfOf({options: {failures, surge = 'none', ...others}}) {
  const [failure, inSurge] = [String(failures ?? 'all'), String(surge)];
  const isMany = /,\S|^(all|nodes|switches)$/.test(failure) || /,\S|^all$/.test(inSurge);
  if (isMany || Object.keys(others).length > 0 || (failure === 'none' && inSurge === 'none')) return undefined;
  return {...(failure !== 'none' && {failure}), ...(inSurge !== 'none' && {surge: inSurge})};
}

/** Worst first. A demand is `unpromised` in a surge of its own class or of a more urgent one. */
export const STANDINGS = ['over', 'unprotected', 'inconclusive', 'unpromised', 'met'];

/** An estimate gives a demand that has no target one of 100%. @param {EstimatedPair} pair */
export const estimatedStanding = ({unprotected, blocking, target}) =>
  unprotected ? 'unprotected' : target >= 1 ? 'unpromised' : blocking > target ? 'over' : 'met';

/** By the simulation once there is one. @param {CutPair} pair */
export const blockingOf = ({simulated, blocking}) => simulated?.pair.blocking.mean ?? blocking;

/** @param {CutPair} pair */
export const targetOf = ({simulated, target, standing}) =>
  standing === 'unpromised' ? undefined : (simulated?.pair.target ?? target);

/**
 * Each class that has calls, most urgent first: how many of its pairs have each standing, and of those with a route
 * the one that is highest against its target.
 * @param {CutPair[]} pairs
 * @param {Scenario} scenario
 */
export function byClass(pairs, {classes = []}) {
  const excess = (/** @type {CutPair} */ pair) => blockingOf(pair) / (targetOf(pair) ?? 1);
  return [...classes.map(({id}) => id), 'ordinary'].flatMap(id => {
    const own = pairs.filter(pair => (pair.class ?? 'ordinary') === id);
    const counts = STANDINGS.map(standing => ({
      standing,
      count: own.filter(pair => pair.standing === standing).length,
    }));
    const routed = own.filter(pair => pair.standing !== 'unprotected');
    const worst = routed.sort((one, other) => excess(other) - excess(one)).at(0);
    return own.length === 0 ? [] : {id, counts: counts.filter(({count}) => count > 0), worst};
  });
}
