// Asks which offices to home on which tandems.

import {actions, button, field, hint, offer, tick} from '../core/controls.js';
import {dialog} from '../core/dialog.js';
import {el, plural} from '../views.js';
import {homed} from './homing.js';

/** @import {Draft} from './draft.js' */

/** @param {Draft} draft */
export function homeOffices(draft) {
  const {switches, trunkGroups} = draft.scenario;
  if (switches.length < 2) throw new Error('Add the offices and their tandems as switches first.');
  /** @type {Choice[]} */
  const names = switches.map(({id}) => [id]);
  const first = offer(el('select', {required: ''}), [['', 'Choose…'], ...names]);
  const second = offer(el('select'), [['', 'None'], ...names]);
  const filter = el('input', {type: 'search', placeholder: 'Filter by name', 'aria-label': 'Filter the offices'});
  const offices = switches.map(({id}) => ({id, ...tick(id, false)}));
  const withoutTransit = tick('The offices carry no transit calls', true);
  const asHierarchy = tick('Allow routes over two tandems, and let a failure hit every pair', !trunkGroups);
  const tandems = () => [...new Set([first.value, second.value])].filter(Boolean);

  function narrow() {
    const wanted = filter.value.trim().toLowerCase();
    for (const {id, node} of offices) node.hidden = tandems().includes(id) || !id.toLowerCase().includes(wanted);
  }
  const tickShown = (/** @type {boolean} */ checked) => () => {
    for (const {node, box} of offices) if (!node.hidden) box.checked = checked;
  };
  const content = el(
    'div',
    {oninput: narrow},
    hint(
      'Each office may then have a trunk group to each tandem, and the tandems one between them. ',
      !trunkGroups && 'So far every pair may have a group. After this, only those that are listed may.',
    ),
    field('First tandem', first),
    field('Second tandem', second),
    actions(filter, button('Tick all', tickShown(true)), button('Tick none', tickShown(false))),
    el(
      'div',
      {class: 'offices', role: 'group', 'aria-label': 'Offices'},
      offices.map(office => office.node),
    ),
    withoutTransit.node,
    asHierarchy.node,
  );
  dialog('Home offices on tandems', content, 'Home them', () => {
    const chosen = offices.filter(({id, box}) => box.checked && !tandems().includes(id)).map(({id}) => id);
    if (chosen.length === 0) throw new Error('Tick the offices to home.');
    const choices = {withoutTransit: withoutTransit.box.checked, asHierarchy: asHierarchy.box.checked};
    draft.change(
      homed(draft.scenario, chosen, tandems(), choices),
      `Homed ${plural(chosen.length, 'office')} on ${tandems().join(' and ')}`,
    );
  });
}
