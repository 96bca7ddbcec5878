// A scenario in the form in which it is merged. Nothing there depends on a name or on a place in a list: entries and
// periods are kept, and refer to each other, by identity.

import {entriesOf, entryName, namesOf, PART_NAMES, PARTS, withNames} from './parts.js';
import {withValue} from './paths.js';
import {compact, minutesOf, TARGETS, usualTargets, withMinutes} from './periods.js';

/** @import {Identities} from './matching.js' */
/** An entry or a period. A demand has its loads and targets in `byPeriod`. @typedef {{list: List, title: string, fields: Entry}} Item */
/** @typedef {Record<string, Record<string, unknown>>} ByPeriod */
/** @typedef {{items: Map<string, Item>, settings: Record<string, unknown>}} Comparable */

/** @param {Item | undefined} item */
export const valuesByPeriod = item => /** @type {ByPeriod} */ (item?.fields.byPeriod ?? {});

/** @param {Part} part @param {Entry} entry @param {(field: string, name: string) => string} change */
const withReferences = (part, entry, change) =>
  Object.keys(PARTS[part].refers).reduce(
    (result, field) => withNames(result, field, name => change(field, name)),
    entry,
  );

/**
 * A target that is the same in all periods also holds in those that only others have. Of other values there,
 * nothing is said.
 * @param {Demand} demand
 * @param {string[]} own the identities of its scenario's periods
 * @param {string[]} all those of every scenario's
 */
function spread({erlangs, gos = {}, ...rest}, own, all) {
  const {normal, failure, ...otherTargets} = gos;
  const values = Object.entries({
    erlangs: erlangs.map(load => load || undefined),
    normal: compact(normal),
    failure: compact(failure),
  });
  const inPeriod = (/** @type {number} */ index) =>
    values.flatMap(([key, value]) => (!Array.isArray(value) ? [[key, value]] : index < 0 ? [] : [[key, value[index]]]));
  const byPeriod = all.map(period => [period, Object.fromEntries(inPeriod(own.indexOf(period)))]);
  return {...rest, gos: otherTargets, byPeriod: Object.fromEntries(byPeriod)};
}

/** @param {Entry} fields @param {string[]} periods @param {Scenario['gos']} usual */
function gathered({byPeriod, gos, ...rest}, periods, usual) {
  const values = periods.map(period => /** @type {ByPeriod} */ (byPeriod)[period]);
  return TARGETS.reduce(
    (demand, target) =>
      withValue(
        demand,
        ['gos', target],
        values.some(each => each[target] !== undefined)
          ? compact(values.map(each => each[target] ?? usual[target]))
          : undefined,
      ),
    {...rest, erlangs: values.map(each => each.erlangs ?? 0), ...(Object.keys(gos ?? {}).length > 0 && {gos})},
  );
}

/** @param {Identities} identities @param {string[]} allPeriods those of every scenario in the merge @returns {Comparable} */
export function toComparable(identities, allPeriods) {
  const {scenario, lists} = identities;
  const {periods, periodHours = [], ...rest} = withMinutes(scenario, []);
  const ownPeriods = lists.get('periods') ?? [];
  /** @type {Comparable} */
  const {items, settings} = {items: new Map(), settings: rest};
  for (const [index, id] of periods.entries()) {
    const hours = periodHours.filter(each => each.period === id).map(({from, to}) => ({from, to}));
    items.set(ownPeriods[index], {
      list: 'periods',
      title: `period ${id}`,
      fields: {id, hours, minutes: minutesOf(scenario)[index]},
    });
  }
  settings.periodHours = periodHours.filter(each => !periods.includes(each.period));
  for (const part of PART_NAMES) {
    delete settings[part];
    for (const [index, identity] of (lists.get(part) ?? []).entries()) {
      const entry = withReferences(part, entriesOf(scenario, part)[index], (field, name) =>
        identities.named(part, field, name),
      );
      const fields = part === 'demands' ? spread(/** @type {Demand} */ (entry), ownPeriods, allPeriods) : entry;
      items.set(identity, {list: part, title: entryName(scenario, {part, index}), fields});
    }
  }
  return {items, settings};
}

/** @param {Comparable} comparable @param {Part[]} parts the lists that it has @returns {Scenario} */
export function toScenario({items, settings}, parts) {
  const {periodHours: stray = [], ...rest} = /** @type {Scenario} */ (settings);
  const all = (/** @type {List} */ list) => [...items].filter(([, item]) => item.list === list);
  const periods = all('periods');
  const identities = periods.map(([identity]) => identity);
  /** @type {(part: Part, fields: Entry) => Entry} */
  const named = (part, fields) =>
    withReferences(part, fields, (_, identity) => {
      const item = items.get(identity);
      return item && item.list !== 'periods' ? namesOf(item.list, named(item.list, item.fields))[0] : identity;
    });
  const classes = all('classes').map(([, {fields}]) => /** @type {CallClass} */ (fields));
  const lists = parts.map(part => [
    part,
    all(part).map(([, {fields}]) => {
      const entry = named(part, fields);
      return part === 'demands' ? gathered(entry, identities, usualTargets({...rest, classes}, entry.class)) : entry;
    }),
  ]);
  const minutes = periods.map(([, {fields}]) => /** @type {number | undefined} */ (fields.minutes));
  const hours = periods.flatMap(([, {fields}]) =>
    /** @type {object[]} */ (fields.hours).map(span => ({period: fields.id, ...span})),
  );
  return {
    ...withMinutes(rest, minutes),
    ...Object.fromEntries(lists),
    periods: periods.map(([, {fields}]) => fields.id),
    ...(hours.length + stray.length > 0 && {periodHours: [...hours, ...stray]}),
  };
}
