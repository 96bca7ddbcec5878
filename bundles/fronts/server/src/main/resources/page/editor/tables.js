// The tabs under the editor's map.

import {button} from '../core/controls.js';
import {isMapless} from '../core/leases.js';
import {el, fill, whole} from '../views.js';
import {grid} from './grid.js';
import {homeOffices} from './homing-dialog.js';
import {entriesOf, hasBegun, partOf, tableOf, tablesOf} from './parts.js';
import {pasteDemands} from './paste.js';
import {withValue} from './paths.js';
import {settings} from './settings.js';

/** @import {Editing} from './editing.js' */

/** @param {Scenario} scenario @param {Path} path @param {object} [entry] */
function tableAt(scenario, path, entry) {
  const part = partOf(path);
  return part && tableOf(scenario, part, /** @type {Entry | undefined} */ (entry));
}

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

/** What can be done with a list besides adding to it. @param {Editing} editing @param {() => unknown} measure @returns {Partial<Record<Part, Child>>} */
function furtherActions(editing, measure) {
  const {draft} = editing;
  const allowAll = button('Allow every pair', () =>
    draft.change(withValue(draft.scenario, ['trunkGroups'], undefined), 'Allowed every pair a trunk group'),
  );
  editing.watch(() => {
    allowAll.hidden = !draft.scenario.trunkGroups || isMapless(draft.scenario);
  });
  return {
    demands: [
      button('Paste from a spreadsheet…', () => pasteDemands(draft, '')),
      button('Measure in call records…', measure),
    ],
    trunkGroups: [button('Home offices on tandems…', () => homeOffices(draft)), allowAll],
  };
}

/** @param {Scenario} scenario @param {Table} table */
const countOf = (scenario, {part, holds = () => true}) =>
  part === 'trunkGroups' && !scenario.trunkGroups ? 'all' : whole(entriesOf(scenario, part).filter(holds).length);

/** @param {Editing} editing @param {() => unknown} measure saves the draft, and goes on to its call records */
export function tables(editing, measure) {
  const {draft} = editing;
  const more = furtherActions(editing, measure);
  /** @type {(table?: Table) => {view: {node: HTMLElement, draw: () => void, open?: (index: number) => void}, node: HTMLElement}} */
  const tab = table => ({
    view: table ? grid(editing, table, more[table.part]) : settings(editing),
    node: button('', () => choose(table), {class: 'tab'}),
  });
  /** The settings have no table. */
  const tabs = new Map([...tablesOf(draft.scenario), undefined].map(table => [table, tab(table)]));
  const panel = el('div', {class: 'table-panel'});
  /** @type {Table | undefined} */
  let current;

  /** @param {Table | undefined} table @returns {void} */
  function choose(table) {
    current = table;
    fill(panel, tabs.get(table)?.view.node);
    draw();
  }

  function draw() {
    const {scenario} = draft;
    const faults = hasBegun(scenario) ? editing.faults.all : [];
    const faulty = new Set(faults.map(({path, entry}) => tableAt(scenario, path, entry)));
    for (const [table, {node}] of tabs) {
      const [text, count] = table ? [table.title ?? table.many, countOf(scenario, table)] : ['Targets and more', ''];
      if (node.textContent !== `${text} ${count}`) fill(node, text, ' ', el('span', {class: 'count'}, count));
      node.ariaPressed = String(table === current);
      node.classList.toggle('faulty', faulty.has(table));
    }
    tabs.get(current)?.view.draw();
  }

  const node = el(
    'section',
    {class: 'tables', 'aria-label': 'Tables'},
    el(
      'div',
      {class: 'tabs'},
      [...tabs.values()].map(each => each.node),
    ),
    panel,
    suggestions(editing, 'nodes', 'nodes'),
    suggestions(editing, 'switches', 'switches'),
    suggestions(editing, 'ends', 'switches', 'destinations'),
    suggestions(editing, 'classes', 'classes'),
  );
  document.addEventListener(
    'paste',
    event => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (current?.part !== 'demands' || !text.includes('\t') || document.querySelector('dialog')) return;
      event.preventDefault();
      pasteDemands(draft, text);
    },
    {signal: editing.signal},
  );
  choose(tableOf(draft.scenario, isMapless(draft.scenario) ? 'switches' : 'links'));
  editing.watch(draw);
  return {
    node,
    /** Shows the table that a path leads into, or else the settings. @param {Path} path @param {Selected} [row] the entry to turn to */
    open(path, row) {
      choose(tableAt(draft.scenario, path, row && entriesOf(draft.scenario, row.part)[row.index]));
      if (row) tabs.get(current)?.view.open?.(row.index);
    },
  };
}
