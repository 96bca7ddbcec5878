// The tabs under the editor's map.

import {button} from '../core/controls.js';
import {el, fill, whole} from '../views.js';
import {PARTS} from './fields.js';
import {grid} from './grid.js';
import {pasteDemands} from './paste.js';
import {withValue} from './paths.js';
import {settings} from './settings.js';

/** @import {Editing} from './editing.js' */

const SETTINGS = 'settings';

/** For fields that name a node or a switch. @param {Editing} editing @param {'nodes' | 'switches'} part */
function suggestions(editing, part) {
  const node = el('datalist', {id: `names-of-${part}`});
  let shown = '';
  editing.watch(() => {
    const ids = editing.draft.scenario[part].map(entry => entry.id);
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
  const parts = /** @type {Part[]} */ (Object.keys(PARTS));
  const {draft} = editing;
  /** @type {Partial<Record<Part, Child>>} */
  const more = {
    demands: button('Paste from a spreadsheet…', () => pasteDemands(draft, '')),
    trunkGroups: button('Allow every pair', () =>
      draft.change(withValue(draft.scenario, ['trunkGroups'], undefined), 'Allowed every pair a trunk group'),
    ),
  };
  // A network without this list allows every pair.
  const isAbsent = (/** @type {string} */ name) => name === 'trunkGroups' && !draft.scenario.trunkGroups;
  const grids = new Map(parts.map(part => [String(part), grid(editing, part, more[part])]));
  const rest = settings(editing);
  const panel = el('div', {class: 'table-panel'});
  let current = 'links';

  /** @param {string} name @returns {void} */
  function choose(name) {
    current = grids.has(name) ? name : SETTINGS;
    fill(panel, (grids.get(current) ?? rest).node);
    draw();
  }
  const tabs = new Map([...parts, SETTINGS].map(name => [name, button('', () => choose(name), {class: 'tab'})]));

  function draw() {
    if (isAbsent(current)) return choose('demands');
    const faulty = new Set(editing.faults.all.map(({path: [name]}) => (grids.has(String(name)) ? name : SETTINGS)));
    for (const [name, tab] of tabs) {
      const part = parts.find(each => each === name);
      const count = part && el('span', {class: 'count'}, whole(draft.scenario[part]?.length ?? 0));
      const text = part ? PARTS[part].many : 'Targets, prices, periods';
      if (tab.textContent !== `${text} ${count?.textContent ?? ''}`) fill(tab, text, ' ', count);
      tab.hidden = isAbsent(name);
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
    suggestions(editing, 'nodes'),
    suggestions(editing, 'switches'),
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
    /** Shows the table that holds this path. @param {Path} path */
    open([name, index]) {
      choose(String(name));
      if (typeof index === 'number') grids.get(current)?.open(index);
    },
  };
}
