// What a table, a column or a word of an upload may mean, in the words of a mapping.

const TABLES = [
  'nodes',
  'links',
  'switches',
  'demands',
  'risk groups',
  'trunk groups',
  'period hours',
  'existing circuits',
  'settings',
];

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
  ['prefixes', 'Number prefixes'],
  ['sip address', 'SIP address'],
  ['links', 'Links of a group'],
  ['gos normal', 'Normal target'],
  ['gos failure', 'Target if hit'],
  ['holding time', 'Holding time'],
  ['period', 'Name of a period'],
  ['direction', 'Direction of a row’s traffic'],
];

/** @type {Choice[]} */
const SETTINGS = [
  ['name', 'Name of the network'],
  ['gos normal', 'Normal target'],
  ['gos failure', 'Target if hit'],
  ['port cost', 'Price of a port'],
  ['trunk cost per distance', 'Price of a trunk, by distance'],
  ['circuit cost per distance', 'Price of a circuit, by distance'],
  ['currency', 'Currency'],
  ['module', 'Module'],
  ['distance unit', 'Unit of distances'],
  ['holding time', 'Holding time'],
  ['busy-hour factor', 'Busy-hour factor'],
];

/** @type {Record<string, Choice[]>} */
const ATTRIBUTES = {
  nodes: [
    ['name', 'Name'],
    ['lon', 'Longitude'],
    ['lat', 'Latitude'],
    ['x', 'Position across a drawing'],
    ['y', 'Position down a drawing'],
    ['population', 'Population'],
  ],
  links: [
    ['name', 'Name'],
    ['length', 'Length'],
    ['status', 'Status'],
  ],
};

/** By the meaning of their column. @type {Record<string, string[]>} */
const WORDS = {
  status: ['built', 'candidate', 'retired'],
  transit: ['yes', 'no'],
  direction: ['outgoing', 'incoming', 'both'],
};

/** By what an account or a meaning says of a column. @type {[RegExp, string[]][]} */
const UNITS = [
  [/^loads\b|\b(traffic|demands)$/, ['erlangs', 'ccs', 'calls per hour', 'minutes per hour', 'minutes per day']],
  [/^length\b/, ['km', 'mi', 'm', 'ft']],
  [/^capacity\b/, ['circuits', 'E1', 'DS1', 'DS3', 'STM-1', 'Mbit/s']],
  [/^(trunk|circuit) cost\b/, ['per km', 'per mile', 'per 100 km']],
  [/^(holding time|repair hours)\b/, ['seconds', 'minutes', 'hours']],
];

/** @type {Choice} */
const IGNORE = ['ignore', 'Leave it out'];

/** @param {string[]} words @returns {Choice[]} */
export const plainChoices = words => words.map(word => [word]);

/** @param {string} table @returns {Choice[]} */
export const tableMeanings = table => [
  ...plainChoices(TABLES),
  [`${table} demands`, `demands of the period ${table}`],
  IGNORE,
];

/** @param {string} column @param {string} account @returns {Choice[]} */
export function columnMeanings(column, account) {
  // A column that is a period by its whole name, as "hin" beside "zurück", is then rather a direction.
  const [, read = ''] = /period "(.*)"/.exec(account) ?? [];
  const period = read === column || read === 'busy-hour' ? '' : read;
  return [
    ...COLUMNS,
    [`${column} traffic`, 'Traffic of a period'],
    [`${period} outgoing traffic`.trim(), 'Traffic from the one end'],
    [`${period} incoming traffic`.trim(), 'Traffic from the other end'],
    IGNORE,
  ];
}

/** Of one of several matrices in a table. "Other…" names its period. */
export const matrixMeanings = () => [IGNORE];

export const settingMeanings = () => [...SETTINGS, IGNORE];

/** Of the nodes or the links of a graph or a map. @param {string} table */
export const attributeMeanings = table => [...(ATTRIBUTES[table] ?? []), IGNORE];

/** @param {string} ofColumn the meaning or the account of the word's column */
export const wordMeanings = ofColumn => plainChoices(WORDS[ofColumn] ?? Object.values(WORDS).flat());

/** @param {string} meaning or an account @param {string} chosen a unit that must stay within reach */
export const unitsOf = (meaning, chosen) =>
  (UNITS.find(([kind]) => kind.test(meaning)) ?? UNITS.find(([, units]) => units.includes(chosen)))?.[1] ?? [];
