// What can be edited of each kind of entry, and of the scenario itself. The tables, the panel beside the map and all
// messages about a value go by this.

import {partOf} from './parts.js';
import {withValue} from './paths.js';
import {hoursOf, renamePeriod, withHours} from './periods.js';
import {rename} from './renaming.js';
import {inUnit} from './units.js';

/** @param {string} title @param {Path} path @param {string} [placeholder] @returns {Field} */
const number = (title, path, placeholder) => ({title, path, type: 'number', placeholder});

/** @param {string} title @param {Path} path @param {string} [placeholder] @returns {Field} */
const share = (title, path, placeholder) => ({title: `${title} (%)`, path, type: 'percent', placeholder});

/** @param {string} title @param {Path} path @param {NonNullable<Field['choices']>} choices @returns {Field} */
const choice = (title, path, ...choices) => ({title, path, type: 'choice', choices});

/** @param {Part} part @returns {Field} */
const name = part => ({
  title: 'Name',
  path: ['id'],
  type: 'text',
  apply: (scenario, index, id) => rename(scenario, {part, index}, id),
});

/** @param {string} title @param {string} key @param {Field['suggests']} suggests @returns {Field} */
const reference = (title, key, suggests) => ({title, path: [key], type: 'text', required: true, suggests});

/** A link's route on the ground no longer holds once it has another end. @param {string} title @param {'a' | 'b'} key @returns {Field} */
const linkEnd = (title, key) => ({
  ...reference(title, key, 'nodes'),
  apply: (scenario, index, id) =>
    withValue(withValue(scenario, ['links', index, 'route'], undefined), ['links', index, key], id),
});

/** @type {Field} */
const PREFIXES = {title: 'Number prefixes', path: ['prefixes'], type: 'list', placeholder: '31; 32'};

/** @type {Record<Part, (scenario: Scenario) => Field[]>} */
export const FIELDS = {
  nodes: () => [name('nodes'), number('Longitude', ['lon']), number('Latitude', ['lat'])],
  links: ({distanceUnit}) => [
    name('links'),
    linkEnd('From', 'a'),
    linkEnd('To', 'b'),
    number(`Length (${distanceUnit})`, ['length'], 'from map'),
    number('Capacity (circuits)', ['capacity'], 'unlimited'),
    choice('Status', ['status'], ['built', 'Built'], ['candidate', 'Candidate'], ['retired', 'Retired']),
    number('Cost to build', ['buildCost']),
    number('Cuts a year', ['cutsPerYear']),
    number('Repair (hours)', ['repairHours']),
  ],
  switches: () => [
    name('switches'),
    reference('Node', 'node', 'nodes'),
    choice('Transit calls', ['transit'], [true, 'Yes'], [false, 'No']),
    number('Most sessions', ['sessions'], 'unlimited'),
    number('Price of a session', ['sessionPrice']),
    PREFIXES,
    {title: 'SIP address', path: ['address'], type: 'text'},
  ],
  destinations: () => [
    name('destinations'),
    {title: 'Switches that serve it', path: ['switches'], type: 'list', required: true, placeholder: 'S1; S2'},
    PREFIXES,
  ],
  demands: ({periods}) => [
    reference('Between', 'a', 'ends'),
    reference('And', 'b', 'ends'),
    ...periods.map(
      (period, index) => /** @type {Field} */ ({title: `${period} (erlangs)`, path: ['erlangs', index], type: 'load'}),
    ),
    share('Own normal target', ['gos', 'normal']),
    share('Own target if hit', ['gos', 'failure']),
    choice(
      'Hit by',
      ['gos', 'failureFor'],
      ['', 'As all pairs'],
      ['hit', 'Cuts of its trunks'],
      ['all', 'Every failure'],
    ),
  ],
  trunkGroups: () => [
    reference('Between', 'a', 'switches'),
    reference('And', 'b', 'switches'),
    {title: 'Name', path: ['id'], type: 'text', placeholder: 'optional'},
    number('Price of a trunk', ['price'], 'as usual'),
    number('Module (trunks)', ['module'], 'as usual'),
    number('Fewest trunks', ['least']),
    number('Most trunks', ['most'], 'unlimited'),
  ],
  riskGroups: ({distanceUnit}) => [
    name('riskGroups'),
    {title: 'Links that fail together', path: ['links'], type: 'list', required: true, placeholder: 'L1; L2'},
    number(`In one trench (${distanceUnit})`, ['sharedLength']),
  ],
};

/** @param {number} index @returns {Field[]} */
const periodFields = index => [
  {
    title: `Period ${index + 1}`,
    path: ['periods', index],
    type: 'text',
    apply: (scenario, _, name) => renamePeriod(scenario, index, name),
  },
  {
    title: `Hours of period ${index + 1}`,
    // No entry's path, so that a faulty entry of an upload counts as stray and can be removed.
    path: ['periodHours', 'of', index],
    type: 'text',
    placeholder: 'as in 08:00-18:00',
    show: scenario => hoursOf(scenario, index),
    apply: (scenario, _, text) => withHours(scenario, index, text),
  },
];

/** @param {Scenario} scenario @returns {[string, Field[]][]} */
export const settingGroups = ({distanceUnit: unit, periods}) => [
  [
    'Targets: the most calls blocked',
    [
      share('Normally', ['gos', 'normal'], '1'),
      share('For pairs that a cut hits', ['gos', 'failure'], '50'),
      choice('A failure hits', ['gos', 'failureFor'], ['hit', 'Pairs whose trunks it cuts'], ['all', 'Every pair']),
    ],
  ],
  [
    'Prices',
    [
      number('A port', ['costs', 'port'], '300'),
      number(`A trunk, per ${unit}`, ['costs', 'trunkPerDistance'], unit === 'km' ? '0.031' : '0.05'),
      number(`A circuit, per ${unit}`, ['costs', 'circuitPerDistance'], unit === 'km' ? '0.155' : '0.25'),
      {title: 'Currency', path: ['currency'], type: 'text'},
    ],
  ],
  [
    'Network',
    [
      {title: 'Name', path: ['name'], type: 'text', required: true},
      {title: 'Description', path: ['description'], type: 'text'},
      {
        ...choice('Distances in', ['distanceUnit'], ['km', 'Kilometres'], ['mi', 'Miles']),
        apply: (scenario, _, text) => inUnit(scenario, text),
      },
      choice('Transit switches on a route', ['mostTransits'], [1, 'At most 1'], [2, 'At most 2'], [3, 'At most 3']),
    ],
  ],
  ['Periods', [...periods.keys()].flatMap(periodFields)],
];

/** The field that holds the value at this path, or a part of that value. @param {Scenario} scenario @param {Path} path */
export function fieldAt(scenario, path) {
  const part = partOf(path);
  const fields = part ? FIELDS[part](scenario) : settingGroups(scenario).flatMap(([, own]) => own);
  const below = part ? path.slice(2) : path;
  return fields.find(field => field.path.slice(0, below.length).every((step, depth) => step === below[depth]));
}
