// Changes of the periods, which every demand follows.

import {demandKey} from '../core/pairs.js';
import {withValue} from './paths.js';

export const TARGETS = /** @type {const} */ (['normal', 'failure']);

/** A target that is the same in all periods, as one number. @template Value @param {Value | Value[]} target */
export const compact = target =>
  Array.isArray(target) && target.length > 0 && target.every(each => each === target[0]) ? target[0] : target;

/** Those of a demand that states none. @param {Pick<Scenario, 'gos' | 'classes'>} scenario @param {unknown} callClass */
export const usualTargets = ({gos, classes}, callClass) => ({
  ...gos,
  ...classes?.find(({id}) => id === callClass)?.gos,
});

/** For each period, the minutes on a bill that one erlang stands for. @param {Pick<Scenario, 'costs'>} scenario */
export const minutesOf = ({costs}) => [costs?.minutesPerErlang ?? []].flat().map(minutes => minutes ?? undefined);

/** @template {Pick<Scenario, 'costs'>} Root @param {Root} scenario @param {unknown[]} minutes */
export const withMinutes = (scenario, minutes) =>
  withValue(scenario, ['costs', 'minutesPerErlang'], minutes.some(each => each !== undefined) ? minutes : undefined);

/**
 * A period that is new has no load, and no minutes: a guess at those would change the bill unseen. A demand's own target
 * holds there too if it is the same in all periods; otherwise its class's or the scenario's does.
 * @param {Scenario} scenario
 * @param {string[]} periods
 * @returns {Scenario}
 */
export function withPeriods(scenario, periods) {
  const from = periods.map(name => scenario.periods.indexOf(name));
  const targets = (/** @type {Demand} */ {gos = {}, class: callClass}) =>
    TARGETS.reduce((result, key) => {
      const own = compact(gos[key]);
      const usual = usualTargets(scenario, callClass)[key];
      return withValue(result, [key], Array.isArray(own) ? from.map(index => own[index] ?? usual) : own);
    }, gos);
  return {
    ...withMinutes(
      scenario,
      from.map(index => minutesOf(scenario)[index]),
    ),
    periods,
    periodHours: scenario.periodHours?.filter(entry => periods.includes(entry.period)),
    demands: scenario.demands.map(demand => ({
      ...demand,
      erlangs: from.map(index => demand.erlangs[index] ?? 0),
      ...(demand.gos && {gos: targets(demand)}),
    })),
  };
}

/** @param {Scenario} scenario @param {number} index @param {string} name @returns {Scenario} */
export function renamePeriod(scenario, index, name) {
  if (name === '' || scenario.periods.includes(name)) throw new Error('Give each period a name of its own.');
  return {
    ...scenario,
    periods: scenario.periods.with(index, name),
    periodHours: scenario.periodHours?.map(entry =>
      entry.period === scenario.periods[index] ? {...entry, period: name} : entry,
    ),
  };
}

/** Such as "08:00-12:00; 14:00-18:00". @param {Scenario} scenario @param {number} index */
export const hoursOf = ({periods, periodHours = []}, index) =>
  periodHours
    .filter(({period}) => period === periods[index])
    .map(({from, to}) => `${from}-${to}`)
    .join('; ');

/** @param {Scenario} scenario @param {number} index @param {string} text as {@link hoursOf} gives it @returns {Scenario} */
export function withHours(scenario, index, text) {
  const period = scenario.periods[index];
  const own = text
    .split(/[;,]/)
    .filter(span => span.trim() !== '')
    .map(span => {
      const [, from, to] = /^\s*(\d\d?:\d\d)\s*(?:[-–]|to)\s*(\d\d?:\d\d)\s*$/.exec(span) ?? [];
      if (!from)
        throw new Error(`“${span.trim()}” is no part of a day. Give the hours as in 08:00-12:00; 14:00-18:00.`);
      return {period, from, to};
    });
  const all = [...(scenario.periodHours ?? []).filter(entry => entry.period !== period), ...own];
  return {...scenario, periodHours: all.length > 0 ? all : undefined};
}

/**
 * Sets the loads of these pairs in these periods, adding any that are new. All others stay.
 * @param {Scenario} scenario
 * @param {string[]} periods
 * @param {Demand[]} demands with a load for each of those periods
 * @returns {Scenario}
 */
export function withLoads(scenario, periods, demands) {
  const all = [...new Set([...scenario.periods, ...periods])];
  const wider = withPeriods(scenario, all);
  // A second row of a demand stays, as the fault that it is.
  const first = new Map(wider.demands.toReversed().map(demand => [demandKey(demand), demand]));
  const given = withPeriods({...scenario, periods, demands}, all).demands;
  const result = new Map(wider.demands.map(demand => [demand, demand]));
  for (const demand of given) {
    const old = first.get(demandKey(demand));
    const erlangs = all.map((name, index) => (periods.includes(name) ? demand : (old ?? demand)).erlangs[index]);
    result.set(old ?? demand, {...old, ...demand, erlangs, ...(demand.gos && {gos: {...old?.gos, ...demand.gos}})});
  }
  return {...wider, demands: [...result.values()]};
}
