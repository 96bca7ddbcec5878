// Changes of the periods, which every demand follows.

import {byPair, pairKey} from '../core/pairs.js';

/**
 * A period that is new has no load, and the scenario's targets.
 * @param {Scenario} scenario
 * @param {string[]} periods
 * @returns {Scenario}
 */
export function withPeriods(scenario, periods) {
  const from = periods.map(name => scenario.periods.indexOf(name));
  /** @type {Record<string, number>} */
  const usual = scenario.gos;
  const targets = (/** @type {NonNullable<Demand['gos']>} */ gos) =>
    Object.fromEntries(
      Object.entries(gos).map(([key, own]) => [
        key,
        Array.isArray(own) ? from.map(index => own[index] ?? usual[key]) : own,
      ]),
    );
  return {
    ...scenario,
    periods,
    periodHours: scenario.periodHours?.filter(entry => periods.includes(entry.period)),
    demands: scenario.demands.map(demand => ({
      ...demand,
      erlangs: from.map(index => demand.erlangs[index] ?? 0),
      ...(demand.gos && {gos: targets(demand.gos)}),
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
  const given = withPeriods({...scenario, periods, demands}, all).demands;
  const result = byPair(wider.demands);
  for (const demand of given) {
    const old = result.get(pairKey(demand));
    const erlangs = all.map((name, index) => (periods.includes(name) ? demand : (old ?? demand)).erlangs[index]);
    result.set(pairKey(demand), {...old, ...demand, erlangs});
  }
  return {...wider, demands: [...result.values()]};
}
