// The draft's targets, prices, periods and name.

import {button, field} from '../core/controls.js';
import {el, fill} from '../views.js';
import {cell, rounded} from './cell.js';
import {number, share} from './fields.js';
import {valueAt, withValue} from './paths.js';
import {hoursOf, renamePeriod, withHours, withPeriods} from './periods.js';

/** @import {Editing} from './editing.js' */

const KM_PER_MILE = 1.609344;

/** The network stays the same: lengths and prices are converted. @param {Scenario} scenario @param {string} distanceUnit */
function inUnit(scenario, distanceUnit) {
  const factor = distanceUnit === 'km' ? KM_PER_MILE : 1 / KM_PER_MILE;
  const links = scenario.links.map(link =>
    typeof link.length === 'number' ? {...link, length: rounded(link.length * factor)} : link,
  );
  const perDistance = [
    ['costs', 'trunkPerDistance'],
    ['costs', 'circuitPerDistance'],
    ['linkDefaults', 'cutsPerYearPerDistance'],
  ];
  return perDistance.reduce(
    (result, path) => {
      const value = valueAt(result, path);
      return typeof value === 'number' ? withValue(result, path, rounded(value / factor)) : result;
    },
    {...scenario, distanceUnit, links},
  );
}

/** @param {Scenario} scenario @returns {[string, Field[]][]} */
export const settingGroups = ({distanceUnit: unit, periods}) => [
  [
    'Targets: the most calls blocked',
    [share('Normally', ['gos', 'normal'], '1'), share('For pairs that a cut hits', ['gos', 'failure'], '50')],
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
      {title: 'Name', path: ['name'], type: 'text'},
      {title: 'Description', path: ['description'], type: 'text'},
      {
        title: 'Distances in',
        path: ['distanceUnit'],
        type: 'choice',
        choices: [
          ['km', 'Kilometres'],
          ['mi', 'Miles'],
        ],
        apply: (scenario, _, text) => inUnit(scenario, text),
      },
    ],
  ],
  [
    'Periods',
    periods.flatMap(
      (_, index) =>
        /** @type {Field[]} */ ([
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
        ]),
    ),
  ],
];

/** @param {Editing} editing */
export function settings(editing) {
  const {draft} = editing;
  const node = el('div', {class: 'settings-groups'});
  /** @type {ReturnType<typeof cell>[]} */
  let cells = [];
  let shape = '';

  /** @param {string[]} periods @param {string} what */
  function changePeriods(periods, what) {
    draft.change(withPeriods(draft.scenario, periods), what);
    add.focus();
  }
  const add = button('Add a period', () => {
    const {periods} = draft.scenario;
    const name = `period ${d3.range(periods.length + 1, 2 * periods.length + 2).find(count => !periods.includes(`period ${count}`))}`;
    changePeriods([...periods, name], `Added the ${name}`);
  });
  const removal = (/** @type {number} */ index) =>
    button(
      'Remove',
      () =>
        changePeriods(
          draft.scenario.periods.toSpliced(index, 1),
          `Removed the period ${draft.scenario.periods[index]}, with its loads`,
        ),
      {class: 'link', 'aria-label': `Remove period ${index + 1}`},
    );

  /** @param {Field} setting */
  function row(setting) {
    const made = cell(setting, editing);
    cells.push(made);
    const [key, index] = setting.path;
    const line = field(setting.title, made.control);
    if (key === 'periods' && draft.scenario.periods.length > 1) line.append(removal(Number(index)));
    return line;
  }

  function draw() {
    const {distanceUnit, periods} = draft.scenario;
    if (shape !== `${distanceUnit} ${periods.length}`) {
      [cells, shape] = [[], `${distanceUnit} ${periods.length}`];
      fill(
        node,
        settingGroups(draft.scenario).map(([title, fields]) =>
          el('fieldset', {}, el('legend', {}, title), fields.map(row), title === 'Periods' && add),
        ),
      );
    }
    for (const {bind} of cells) bind();
  }
  return {node, draw};
}
