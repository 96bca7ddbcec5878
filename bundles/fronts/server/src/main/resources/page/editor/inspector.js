// The panel beside the editor's map: the entry that is selected.

import {actions, button, field, hint, refill, tick} from '../core/controls.js';
import {el, fill} from '../views.js';
import {addSwitch} from './additions.js';
import {cell} from './cell.js';
import {FIELDS} from './fields.js';
import {entriesOf, entryName, namesIn} from './parts.js';
import {withValue} from './paths.js';

/** @import {Editing} from './editing.js' */

/** @type {Map<Part, [Part, string]>} */
const MEMBERSHIPS = new Map([
  ['links', ['riskGroups', 'In the risk group']],
  ['switches', ['destinations', 'Serves the destination']],
]);

/** @param {Editing} editing @param {() => Selected} node */
function switchActions(editing, node) {
  const {draft} = editing;
  const id = () => draft.scenario.nodes[node().index].id;
  const own = [...draft.scenario.switches.entries()].filter(([, each]) => each.node === id());
  return own.length === 0
    ? button('Add a switch', () => editing.add(addSwitch(draft.scenario, id()), 'switches'))
    : own.map(([index, each]) => button(`Switch ${each.id}…`, () => editing.select({part: 'switches', index})));
}

/**
 * A tick for each entry that lists such entries as the selected one: risk groups for a link, destinations for a switch.
 * @param {Editing} editing
 * @param {() => Selected} member
 */
function membershipTicks({draft}, member) {
  const membership = MEMBERSHIPS.get(member().part);
  if (!membership) return undefined;
  const [part, words] = membership;
  const key = member().part;
  const id = () => String(entriesOf(draft.scenario, key)[member().index].id);
  return entriesOf(draft.scenario, part).map((group, index) => {
    const {node, box} = tick(`${words} ${group.id}`, namesIn(group, key).includes(id()));
    box.dataset.key = group.id;
    box.addEventListener('change', () => {
      const others = namesIn(entriesOf(draft.scenario, part)[index], key).filter(name => name !== id());
      draft.change(
        withValue(draft.scenario, [part, index, key], box.checked ? [...others, id()] : others),
        `Changed the ${entryName(draft.scenario, {part, index})}`,
      );
    });
    return node;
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
  // Asked for at each click, since the entry may have been renamed or have moved since its buttons were drawn.
  const current = () => /** @type {Selected} */ (editing.selected);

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
      selected && editing.selection,
      scenario.switches.map(each => each.id).join(),
      JSON.stringify([scenario.riskGroups, scenario.destinations]),
    ];
    if (basis.every((item, index) => item === extrasOf[index])) return;
    extrasOf = basis;
    refill(
      extras,
      selected && [
        membershipTicks(editing, current),
        actions(
          selected.part === 'nodes' && switchActions(editing, current),
          button('Remove', () => editing.remove(current()), {class: 'button danger'}),
        ),
      ],
    );
  });
  return el('section', {class: 'inspector', 'aria-label': 'Selection'}, title, form, extras);
}
