// What can be edited of each kind of entry. The tables and the panel beside the map both go by this.

import {pairName} from '../views.js';
import {withValue} from './paths.js';
import {renameLink, renameNode, renameSwitch} from './renaming.js';

/** @type {Record<Part, {one: string, many: string}>} */
export const PARTS = {
  nodes: {one: 'node', many: 'Nodes'},
  links: {one: 'link', many: 'Links'},
  switches: {one: 'switch', many: 'Switches'},
  demands: {one: 'demand', many: 'Demands'},
  riskGroups: {one: 'risk group', many: 'Risk groups'},
  trunkGroups: {one: 'allowed group', many: 'Allowed groups'},
};

/** The list that a path leads into. @param {Path} path */
export const partOf = ([name]) => /** @type {Part[]} */ (Object.keys(PARTS)).find(part => part === name);

/** @param {Scenario} scenario @param {Selected} selected */
export function entryName(scenario, {part, index}) {
  const entry = scenario[part]?.[index];
  return `${PARTS[part].one} ${entry && ('id' in entry ? entry.id : pairName(entry))}`;
}

/** @param {string} title @param {Path} path @param {string} [placeholder] @returns {Field} */
export const number = (title, path, placeholder) => ({title, path, type: 'number', placeholder});

/** @param {string} title @param {Path} path @param {string} [placeholder] @returns {Field} */
export const share = (title, path, placeholder) => ({title: `${title} (%)`, path, type: 'percent', placeholder});

/** @param {Field['apply']} apply @returns {Field} */
const name = apply => ({title: 'Name', path: ['id'], type: 'text', apply});

/** A link's route on the ground no longer holds once it has another end. @param {string} title @param {'a' | 'b'} key @returns {Field} */
const linkEnd = (title, key) => ({
  title,
  path: [key],
  type: 'text',
  suggests: 'nodes',
  apply: (scenario, index, id) =>
    withValue(withValue(scenario, ['links', index, 'route'], undefined), ['links', index, key], id),
});

/** @type {Field[]} */
const PAIR = [
  {title: 'Between', path: ['a'], type: 'text', suggests: 'switches'},
  {title: 'And', path: ['b'], type: 'text', suggests: 'switches'},
];

/** @type {Record<Part, (scenario: Scenario) => Field[]>} */
export const FIELDS = {
  nodes: () => [name(renameNode), number('Longitude', ['lon']), number('Latitude', ['lat'])],
  links: ({distanceUnit}) => [
    name(renameLink),
    linkEnd('From', 'a'),
    linkEnd('To', 'b'),
    number(`Length (${distanceUnit})`, ['length'], 'from map'),
    number('Capacity (circuits)', ['capacity'], 'unlimited'),
    {
      title: 'Status',
      path: ['status'],
      type: 'choice',
      choices: [
        ['built', 'Built'],
        ['candidate', 'Candidate'],
        ['retired', 'Retired'],
      ],
    },
    number('Cost to build', ['buildCost']),
    number('Cuts a year', ['cutsPerYear']),
    number('Repair (hours)', ['repairHours']),
  ],
  switches: () => [
    name(renameSwitch),
    {title: 'Node', path: ['node'], type: 'text', suggests: 'nodes'},
    {
      title: 'Transit calls',
      path: ['transit'],
      type: 'choice',
      choices: [
        [true, 'Carries them'],
        [false, 'Does not'],
      ],
    },
    {title: 'Number prefixes', path: ['prefixes'], type: 'list', placeholder: '31; 32'},
    {title: 'SIP address', path: ['address'], type: 'text'},
  ],
  demands: ({periods}) => [
    ...PAIR,
    ...periods.map(
      (period, index) => /** @type {Field} */ ({title: `${period} (erlangs)`, path: ['erlangs', index], type: 'load'}),
    ),
    share('Own normal target', ['gos', 'normal']),
    share('Own target if hit', ['gos', 'failure']),
  ],
  riskGroups: ({distanceUnit}) => [
    name(undefined),
    {title: 'Links that fail together', path: ['links'], type: 'list', placeholder: 'L1; L2'},
    number(`In one trench (${distanceUnit})`, ['sharedLength']),
  ],
  trunkGroups: () => PAIR,
};
