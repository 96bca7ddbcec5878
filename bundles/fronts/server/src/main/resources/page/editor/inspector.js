// The panel beside the editor's map: the entry that is selected.

import {actions, button, field, hint, refill, tick} from '../core/controls.js';
import {isLeased, isMapless} from '../core/leases.js';
import {el, fill} from '../views.js';
import {addSwitch} from './additions.js';
import {cell} from './cell.js';
import {FIELDS} from './fields.js';
import {entriesOf, entryName, namesIn, namesOf, referencesTo} from './parts.js';
import {withValue} from './paths.js';

/** @import {Editing} from './editing.js' */

/** Lists whose entries have members, with the words for being one. @type {Partial<Record<Part, string>>} */
const MEMBERSHIPS = {destinations: 'Serves the destination', riskGroups: 'In the risk group'};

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
 * A tick for each destination and risk group that can list the selected entry.
 * @param {Editing} editing
 * @param {() => Selected} member
 */
function membershipTicks({draft}, member) {
  const entry = () => entriesOf(draft.scenario, member().part)[member().index];
  const names = () => namesOf(member().part, entry());
  // A group that is not leased fails with its links.
  if (member().part === 'trunkGroups' && !isLeased(entry())) return undefined;
  return referencesTo(member().part).map(
    ([part, key]) =>
      MEMBERSHIPS[part] &&
      entriesOf(draft.scenario, part).map((group, index) => {
        const isMember = namesIn(group, key).some(name => names().includes(name));
        const {node, box} = tick(`${MEMBERSHIPS[part]} ${group.id}`, isMember);
        box.dataset.key = `${part} ${group.id}`;
        box.addEventListener('change', () => {
          const others = namesIn(entriesOf(draft.scenario, part)[index], key).filter(name => !names().includes(name));
          draft.change(
            withValue(draft.scenario, [part, index, key], box.checked ? [...others, names()[0]] : others),
            `Changed the ${entryName(draft.scenario, {part, index})}`,
          );
        });
        return node;
      }),
  );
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
          : hint(
              `Choose ${isMapless(scenario) ? 'something in the diagram' : 'a node or a link on the map'}, or a row of a table.`,
            ),
      );
      shape = next;
    }
    fill(title, selected ? entryName(scenario, selected) : 'Nothing selected');
    for (const {bind} of cells) bind(selected);

    // Not drawn again when only a field has changed, since leaving that field may be the start of a click here.
    const basis = [
      selected && editing.selection,
      scenario.switches.map(each => each.id).join(),
      JSON.stringify([scenario.riskGroups, scenario.destinations, scenario.trunkGroups?.map(isLeased)]),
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
