// What can be edited of each kind of entry, and of the scenario itself. The tables, the panel beside the map and all
// messages about a value go by this.

import {isLeased, isMapless} from '../core/leases.js';
import {toNumber} from './numbers.js';
import {partOf} from './parts.js';
import {withValue} from './paths.js';
import {hoursOf, minutesOf, renamePeriod, withHours, withMinutes} from './periods.js';
import {rename, renameGroup} from './renaming.js';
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

/** @param {Field} field @returns {Field} */
const namingGroup = field => ({
  ...field,
  apply: (scenario, index, text) =>
    renameGroup(scenario, index, String(field.path[0]), text || (field.required ? '' : undefined)),
});

/** Only where there is a class besides the ordinary. @param {Scenario} scenario @param {Part} part @returns {Field[]} */
const callClass = ({classes = []}, part) =>
  classes.length === 0
    ? []
    : [
        {
          title: 'Class',
          path: ['class'],
          type: 'text',
          suggests: 'classes',
          placeholder: 'ordinary',
          apply: (scenario, index, id) =>
            withValue(scenario, [part, index, 'class'], id === '' || id === 'ordinary' ? undefined : id),
        },
      ];

/** A class's place in its list. @type {Field} */
const URGENCY = {
  title: 'Urgency (1 is highest)',
  path: ['urgency'],
  type: 'number',
  show: (_, index) => String(index + 1),
  apply(scenario, index, text) {
    const {classes = []} = scenario;
    const place = Number(text) - 1;
    if (!classes[place]) throw new Error(`Give the urgency as a whole number from 1 to ${classes.length}.`);
    return {...scenario, classes: classes.toSpliced(index, 1).toSpliced(place, 0, classes[index])};
  },
};

/** A file may have a bare rate or factor, so the per cent sign stays in the cell. @type {Field} */
const GROWTH = {
  title: 'Own growth a year',
  path: ['growth'],
  type: 'text',
  placeholder: 'as planned',
  apply(scenario, index, text) {
    const percent = toNumber(text.replace(/\s*%$/, '').replace('−', '-'));
    return withValue(
      scenario,
      ['demands', index, 'growth'],
      typeof percent === 'number' ? `${percent}%` : text || undefined,
    );
  },
};

/** @type {Field} */
const SUPPLIER = {title: 'Supplier', path: ['supplier'], type: 'text', placeholder: 'its carrier'};

const HIT_BY = choice(
  'Hit by',
  ['gos', 'failureFor'],
  ['', 'As all pairs'],
  ['hit', 'Cuts of its trunks'],
  ['all', 'Every failure'],
);

/** @param {Scenario} scenario @param {Field[]} fields */
const onMap = (scenario, ...fields) => (isMapless(scenario) ? [] : fields);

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
  switches: scenario => [
    name('switches'),
    ...onMap(
      scenario,
      {title: 'Node', path: ['node'], type: 'text', suggests: 'nodes', placeholder: 'none'},
      choice('Owner', ['external'], [false, 'Ours'], [true, 'A carrier’s']),
    ),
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
  classes: () => [
    name('classes'),
    URGENCY,
    share('Normal target', ['gos', 'normal'], 'as all'),
    share('Target if hit', ['gos', 'failure'], 'as all'),
    HIT_BY,
    {...PREFIXES, placeholder: '112; 911'},
  ],
  demands: scenario => [
    reference('Between', 'a', 'ends'),
    reference('And', 'b', 'ends'),
    ...callClass(scenario, 'demands'),
    ...scenario.periods.map(
      (period, index) => /** @type {Field} */ ({title: `${period} (erlangs)`, path: ['erlangs', index], type: 'load'}),
    ),
    GROWTH,
    share('Own normal target', ['gos', 'normal']),
    share('Own target if hit', ['gos', 'failure']),
    HIT_BY,
  ],
  trunkGroups: scenario => {
    const [unit, usualPrice] = isMapless(scenario) ? ['channel', undefined] : ['trunk', 'as usual'];
    return [
      namingGroup(reference('Between', 'a', 'switches')),
      namingGroup(reference('And', 'b', 'switches')),
      ...(isMapless(scenario) && scenario.trunkGroups?.every(isLeased)
        ? []
        : [choice('Transport', ['transport'], ['circuits', 'Circuits'], ['pooled', 'Pooled'], ['leased', 'Leased'])]),
      number(`Price of a ${unit}`, ['price'], usualPrice),
      number('Price of a minute', ['pricePerMinute'], 'none'),
      namingGroup({title: 'Name', path: ['id'], type: 'text', placeholder: 'optional'}),
      number(`Module (${unit}s)`, ['module'], 'as usual'),
      number(`Fewest ${unit}s`, ['least']),
      number(`Most ${unit}s`, ['most'], 'unlimited'),
      ...(scenario.trunkGroups?.some(group => isLeased(group) || 'supplier' in group) ? [SUPPLIER] : []),
    ];
  },
  riskGroups: scenario => [
    name('riskGroups'),
    ...onMap(scenario, {title: 'Links that fail together', path: ['links'], type: 'list', placeholder: 'L1; L2'}),
    {title: 'Leased groups that fail', path: ['groups'], type: 'list', placeholder: 'A-B; a group’s name'},
    {title: 'Switches that fail', path: ['switches'], type: 'list', placeholder: 'S1; S2'},
    ...onMap(scenario, number(`In one trench (${scenario.distanceUnit})`, ['sharedLength'])),
  ],
  surges: scenario => [
    name('surges'),
    number('Times the usual load', ['factor']),
    ...callClass(scenario, 'surges'),
    {title: 'Only at', path: ['at'], type: 'text', suggests: 'ends', placeholder: 'everywhere'},
    choice('During failures too', ['duringFailures'], [false, 'No'], [true, 'Yes']),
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

/** Only where something has, or may get, a price by the minute. @param {Scenario} scenario @returns {Field[]} */
function minuteFields(scenario) {
  const {periods, trunkGroups = []} = scenario;
  const isWanted =
    minutesOf(scenario).length > 0 || trunkGroups.some(group => isLeased(group) || 'pricePerMinute' in group);
  return (isWanted ? periods : []).map((_, index) => ({
    ...number(
      `Billed minutes for an erlang${periods.length > 1 ? ` in period ${index + 1}` : ''}`,
      ['costs', 'minutesPerErlang', index],
      'such as 7400',
    ),
    show: now => String(minutesOf(now)[index] ?? ''),
    apply: (now, _, text) =>
      withMinutes(
        now,
        now.periods.map((_, place) =>
          place !== index ? minutesOf(now)[place] : text === '' ? undefined : toNumber(text),
        ),
      ),
  }));
}

/** @param {Scenario} scenario @returns {[string, Field[]][]} */
export function settingGroups(scenario) {
  const {distanceUnit: unit, periods} = scenario;
  const targets = [
    share('Normally', ['gos', 'normal'], '1'),
    share(isMapless(scenario) ? 'In a failure' : 'For pairs that a cut hits', ['gos', 'failure'], '50'),
    choice('A failure hits', ['gos', 'failureFor'], ['hit', 'Pairs whose trunks it cuts'], ['all', 'Every pair']),
  ];
  /** @type {Field[]} */
  const prices = [
    ...onMap(
      scenario,
      number('A port', ['costs', 'port'], '300'),
      number(`A trunk, per ${unit}`, ['costs', 'trunkPerDistance'], unit === 'km' ? '0.031' : '0.05'),
      number(`A circuit, per ${unit}`, ['costs', 'circuitPerDistance'], unit === 'km' ? '0.155' : '0.25'),
    ),
    {title: 'Currency', path: ['currency'], type: 'text'},
    {title: 'Prices are per', path: ['costs', 'per'], type: 'text', placeholder: 'such as month'},
    ...minuteFields(scenario),
  ];
  /** @type {Field[]} */
  const network = [
    {title: 'Name', path: ['name'], type: 'text', required: true},
    {title: 'Description', path: ['description'], type: 'text'},
    ...onMap(scenario, {
      ...choice('Distances in', ['distanceUnit'], ['km', 'Kilometres'], ['mi', 'Miles']),
      apply: (now, _, text) => inUnit(now, text),
    }),
    choice('Transit switches on a route', ['mostTransits'], [1, 'At most 1'], [2, 'At most 2'], [3, 'At most 3']),
  ];
  return [
    ['Targets: the most calls blocked', targets],
    ['Prices', prices],
    ['Network', network],
    ['Periods', [...periods.keys()].flatMap(periodFields)],
  ];
}

/** The field that holds the value at this path, or a part of that value. @param {Scenario} scenario @param {Path} path */
export function fieldAt(scenario, path) {
  const part = partOf(path);
  const fields = part ? FIELDS[part](scenario) : settingGroups(scenario).flatMap(([, own]) => own);
  const below = part ? path.slice(2) : path;
  return fields.find(field => field.path.slice(0, below.length).every((step, depth) => step === below[depth]));
}
