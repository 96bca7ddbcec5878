// The panel beside the editor's map: the entry that is selected.

import {actions, button, field, hint, refill} from '../core/controls.js';
import {el, fill} from '../views.js';
import {addSwitch} from './additions.js';
import {cell} from './cell.js';
import {entryName, FIELDS} from './fields.js';
import {withValue} from './paths.js';

/** @import {Editing} from './editing.js' */

/** @param {Editing} editing @param {Site} node */
function switchActions(editing, {id}) {
  const {switches} = editing.draft.scenario;
  const own = [...switches.entries()].filter(([, each]) => each.node === id);
  return own.length === 0
    ? button('Add a switch', () => editing.add(addSwitch(editing.draft.scenario, id), 'switches'))
    : own.map(([index, each]) => button(`Switch ${each.id}…`, () => editing.select({part: 'switches', index})));
}

/** @param {Editing} editing @param {Link} link */
function riskGroupBoxes({draft}, {id}) {
  return draft.scenario.riskGroups?.map((group, index) => {
    const member = group.links.includes(id);
    const toggle = () =>
      draft.change(
        withValue(
          draft.scenario,
          ['riskGroups', index, 'links'],
          member ? group.links.filter(link => link !== id) : [...group.links, id],
        ),
        `Changed the risk group ${group.id}`,
      );
    return el(
      'label',
      {class: 'tick'},
      el('input', {type: 'checkbox', checked: member ? '' : undefined, onchange: toggle, 'data-key': group.id}),
      ` In the risk group ${group.id}`,
    );
  });
}

/** @param {Editing} editing */
export function inspector(editing) {
  const [title, form, extras] = [el('h2'), el('div'), el('div')];
  /** @type {ReturnType<typeof cell>[]} */
  let cells = [];
  let shape = '';
  /** @type {unknown[]} */
  let extrasOf = [];

  editing.watch(() => {
    const {
      selected,
      draft: {scenario},
    } = editing;
    const fields = selected ? FIELDS[selected.part](scenario) : [];
    const next = JSON.stringify([selected?.part, fields.map(each => each.title)]);
    if (next !== shape) {
      cells = fields.map(each => cell(each, editing));
      fill(
        form,
        selected
          ? cells.map(({control}, index) => field(fields[index].title, control))
          : hint('Choose a node or a link on the map, or a row of a table.'),
      );
      shape = next;
    }
    fill(title, selected ? entryName(scenario, selected) : 'Nothing selected');
    for (const {bind} of cells) bind(selected);

    // Not drawn again when only a field has changed, since leaving that field may be the start of a click here.
    const basis = [
      selected?.part,
      selected?.index,
      scenario.switches.map(each => each.id).join(),
      JSON.stringify(scenario.riskGroups),
    ];
    if (basis.every((item, index) => item === extrasOf[index])) return;
    extrasOf = basis;
    refill(
      extras,
      selected && [
        selected.part === 'links' && riskGroupBoxes(editing, scenario.links[selected.index]),
        actions(
          selected.part === 'nodes' && switchActions(editing, scenario.nodes[selected.index]),
          button('Remove', () => editing.remove(selected), {class: 'button danger'}),
        ),
      ],
    );
  });
  return el('section', {class: 'inspector', 'aria-label': 'Selection'}, title, form, extras);
}
