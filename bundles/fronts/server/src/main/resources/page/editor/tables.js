// The tabs under the editor's map.

import {button} from '../core/controls.js';
import {el, fill, whole} from '../views.js';
import {grid} from './grid.js';
import {homeOffices} from './homing-dialog.js';
import {entriesOf, PART_NAMES, PARTS} from './parts.js';
import {pasteDemands} from './paste.js';
import {withValue} from './paths.js';
import {settings} from './settings.js';

/** @import {Editing} from './editing.js' */

const SETTINGS = 'settings';

/** For fields that name other entries. @param {Editing} editing @param {Field['suggests']} name @param {Part[]} parts */
function suggestions(editing, name, ...parts) {
  const node = el('datalist', {id: `names-of-${name}`});
  let shown = '';
  editing.watch(() => {
    const ids = parts.flatMap(part => entriesOf(editing.draft.scenario, part)).map(entry => entry.id);
    if (ids.join('\n') !== shown)
      fill(
        node,
        ids.map(value => el('option', {value})),
      );
    shown = ids.join('\n');
  });
  return node;
}

/** @param {Editing} editing */
export function tables(editing) {
  const {draft} = editing;
  const allowAll = button('Allow every pair', () =>
    draft.change(withValue(draft.scenario, ['trunkGroups'], undefined), 'Allowed every pair a trunk group'),
  );
  /** @type {Partial<Record<Part, Child>>} */
  const more = {
    demands: button('Paste from a spreadsheet…', () => pasteDemands(draft, '')),
    trunkGroups: [button('Home offices on tandems…', () => homeOffices(draft)), allowAll],
  };
  const grids = new Map(PART_NAMES.map(part => [String(part), grid(editing, part, more[part])]));
  const rest = settings(editing);
  const panel = el('div', {class: 'table-panel'});
  let current = 'links';

  /** @param {string} name @returns {void} */
  function choose(name) {
    current = grids.has(name) ? name : SETTINGS;
    fill(panel, (grids.get(current) ?? rest).node);
    draw();
  }
  const tabs = new Map([...PART_NAMES, SETTINGS].map(name => [name, button('', () => choose(name), {class: 'tab'})]));

  function draw() {
    allowAll.hidden = !draft.scenario.trunkGroups;
    const faulty = new Set(editing.faults.all.map(({path: [name]}) => (grids.has(String(name)) ? name : SETTINGS)));
    for (const [name, tab] of tabs) {
      const part = PART_NAMES.find(each => each === name);
      const allowsAll = part === 'trunkGroups' && !draft.scenario.trunkGroups;
      const count =
        part && el('span', {class: 'count'}, allowsAll ? 'all' : whole(entriesOf(draft.scenario, part).length));
      const text = part ? PARTS[part].many : 'Targets and more';
      if (tab.textContent !== `${text} ${count?.textContent ?? ''}`) fill(tab, text, ' ', count);
      tab.ariaPressed = String(name === current);
      tab.classList.toggle('faulty', faulty.has(name) && draft.scenario.nodes.length > 0);
    }
    (grids.get(current) ?? rest).draw();
  }

  const node = el(
    'section',
    {class: 'tables', 'aria-label': 'Tables'},
    el('div', {class: 'tabs'}, [...tabs.values()]),
    panel,
    suggestions(editing, 'nodes', 'nodes'),
    suggestions(editing, 'switches', 'switches'),
    suggestions(editing, 'ends', 'switches', 'destinations'),
  );
  document.addEventListener(
    'paste',
    event => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (current !== 'demands' || !text.includes('\t') || document.querySelector('dialog')) return;
      event.preventDefault();
      pasteDemands(draft, text);
    },
    {signal: editing.signal},
  );
  editing.watch(draw);
  choose(current);
  return {
    node,
    /** Shows a list, or else the settings. @param {string} name @param {number} [index] of the entry to turn to */
    open(name, index) {
      choose(name);
      if (index !== undefined) grids.get(current)?.open(index);
    },
  };
}
