// The values of a scenario that are in its unit of distance.

import {entriesOf} from './parts.js';
import {valueAt, withValue} from './paths.js';

/** @type {Map<string | undefined, number>} */
const KILOMETRES = new Map([
  ['km', 1],
  ['mi', 1.609344],
]);

/** @type {[Part, string][]} */
const LENGTHS = [
  ['links', 'length'],
  ['riskGroups', 'sharedLength'],
];

const PER_DISTANCE = [
  ['costs', 'trunkPerDistance'],
  ['costs', 'circuitPerDistance'],
  ['linkDefaults', 'cutsPerYearPerDistance'],
];

/** Without the noise that arithmetic leaves in the last digits. @param {number} number */
export const rounded = number => Number(number.toPrecision(12));

/**
 * The network stays the same: lengths and prices are converted. One whose unit is unknown just gets this one.
 * @param {Scenario} scenario
 * @param {string | undefined} distanceUnit
 * @returns {Scenario}
 */
export function inUnit(scenario, distanceUnit) {
  const [from, to] = [KILOMETRES.get(scenario.distanceUnit), KILOMETRES.get(distanceUnit)];
  if (!from || !to || from === to) return {...scenario, distanceUnit};
  const lengths = LENGTHS.filter(([part]) => scenario[part]).map(([part, field]) => [
    part,
    entriesOf(scenario, part).map(entry =>
      typeof entry[field] === 'number' ? {...entry, [field]: rounded((entry[field] * from) / to)} : entry,
    ),
  ]);
  return PER_DISTANCE.reduce(
    (result, path) => {
      const value = valueAt(result, path);
      return typeof value === 'number' ? withValue(result, path, rounded((value * to) / from)) : result;
    },
    {...scenario, distanceUnit, ...Object.fromEntries(lengths)},
  );
}
