// The lists in which a planner says what a table, a column or a word means.

import {offer} from '../core/controls.js';
import {el} from '../views.js';

/** @import {Rule} from './mapping.js' */

const LOAD = 'traffic';
const TABLES = [
  'nodes',
  'links',
  'switches',
  'demands',
  'risk groups',
  'trunk groups',
  'existing circuits',
  'settings',
];
const STATUSES = ['built', 'candidate', 'retired'];

/** @type {Choice[]} */
const COLUMNS = [
  ['id', 'Name or id'],
  ['a', 'One end'],
  ['b', 'The other end'],
  ['lon', 'Longitude'],
  ['lat', 'Latitude'],
  ['length', 'Length'],
  ['capacity', 'Capacity'],
  ['status', 'Status'],
  ['build cost', 'Cost to build'],
  ['cuts per year', 'Cuts a year'],
  ['repair hours', 'Hours to repair'],
  ['node', 'Node of a switch'],
  ['transit', 'Carries transit calls'],
  [LOAD, 'Traffic of a period'],
  ['period', 'Name of a period'],
  ['gos normal', 'Normal target'],
  ['gos failure', 'Target if hit'],
  ['links', 'Links of a group'],
  ['population', 'Population'],
];

/** @type {Record<string, string[]>} */
const UNITS = {
  length: ['km', 'mi', 'm', 'ft'],
  capacity: ['circuits', 'E1', 'DS1', 'DS3', 'STM-1', 'Mbit/s'],
  [LOAD]: ['erlangs', 'ccs', 'calls', 'minutes', 'busy-hour minutes'],
};

/** The meaning that a column's account speaks of, where it has a unit. @param {string} account */
const measured = account =>
  /^loads?\b/.test(account) ? LOAD : Object.keys(UNITS).find(name => account.startsWith(name));

/** @param {string} account */
const periodIn = account => /period "(.*)"/.exec(account)?.[1];

/** @param {string} subject @param {string[]} units @param {string} chosen */
const unitList = (subject, units, chosen) =>
  offer(
    el('select', {'aria-label': `Unit of ${subject}`, 'data-key': `unit ${subject}`}),
    [['', 'Unit as read'], ...units.map(unit => /** @type {Choice} */ ([unit]))],
    chosen,
  );

/**
 * A matrix takes its unit from the meaning of its table.
 * @param {string} subject
 * @param {string} meaning
 * @param {string} account
 * @param {(meaning: string) => void} onChange
 */
function matrixUnits(subject, meaning, account, onChange) {
  const units = unitList(subject, UNITS[LOAD], /\((.*)\)$/.exec(meaning)?.[1] ?? '');
  units.addEventListener('change', () =>
    onChange(units.value && `demands ${periodIn(account) ?? ''} (${units.value})`),
  );
  return [units];
}

/**
 * A list of meanings, and for a length, a capacity or a load one of units.
 * @param {Rule} rule with the meaning that the planner has given so far
 * @param {string} account how it was read
 * @param {(meaning: string) => void} onChange
 */
export function meaningLists({table, column, value, meaning}, account, onChange) {
  const subject = [table, column, value].filter(Boolean).join(', ');
  if (!column && measured(account) === LOAD) return matrixUnits(subject, meaning, account, onChange);
  const [, given = '', givenUnit = ''] = /^(.*?)(?: \((.*)\))?$/.exec(meaning) ?? [];
  const period = UNITS[LOAD].includes(givenUnit) ? given : (periodIn(account) ?? column.replace(/\s*[([].*/, ''));
  /** @type {Choice[]} */
  const choices = value ? STATUSES.map(word => [word]) : column ? COLUMNS : TABLES.map(name => [name]);
  const meanings = el('select', {'aria-label': `Meaning of ${subject}`, 'data-key': `meaning ${subject}`});
  offer(
    meanings,
    [['', account ? 'As read' : 'Choose…'], ...choices, ['ignore', 'Leave it out']],
    UNITS[LOAD].includes(givenUnit) ? LOAD : given,
  );
  const chosen = () => meanings.value || measured(account) || '';
  const units = unitList(subject, UNITS[chosen()] ?? [], givenUnit);
  units.hidden = !column || !UNITS[chosen()];

  meanings.addEventListener('change', () =>
    onChange(meanings.value === LOAD ? `${period} (${loadUnit(`${column} ${account}`)})` : meanings.value),
  );
  units.addEventListener('change', () =>
    onChange(
      units.value ? `${chosen() === LOAD ? period : chosen()} (${units.value})` : meanings.value.replace(LOAD, ''),
    ),
  );
  return [meanings, units];
}

/** A load's unit is what marks it as one, so the meaning names the unit that the column has, or else erlangs. @param {string} words */
const loadUnit = words => UNITS[LOAD].findLast(unit => words.toLowerCase().includes(unit)) ?? UNITS[LOAD][0];
