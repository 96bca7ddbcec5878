// The draft's targets, prices, periods and name.

import {button, field} from '../core/controls.js';
import {isMapless} from '../core/leases.js';
import {el, fill} from '../views.js';
import {addMap} from './additions.js';
import {cell} from './cell.js';
import {settingGroups} from './fields.js';
import {withPeriods} from './periods.js';

/** @import {Editing} from './editing.js' */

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
  const toMap = button('Add a map of your own fibre', () => draft.change(addMap(draft.scenario), 'Added a map'));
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
    const groups = settingGroups(draft.scenario);
    const titles = groups.flatMap(([, fields]) => fields.map(each => each.title)).join();
    toMap.hidden = !isMapless(draft.scenario) || draft.scenario.switches.every(each => each.external);
    if (shape !== titles) {
      [cells, shape] = [[], titles];
      fill(
        node,
        groups.map(([title, fields]) =>
          el(
            'fieldset',
            {},
            el('legend', {}, title),
            fields.map(row),
            title === 'Network' && toMap,
            title === 'Periods' && add,
          ),
        ),
      );
    }
    for (const {bind} of cells) bind();
  }
  return {node, draw};
}
