// The editor: the map with its tools, the selection and the faults beside it, and the tables below.

import {button, go, PRIMARY} from '../core/controls.js';
import {isMapless} from '../core/leases.js';
import {complain} from '../core/notice.js';
import {finishTyping} from '../core/typing.js';
import {el, fill} from '../views.js';
import {drawing} from './drawing.js';
import {Editing} from './editing.js';
import {faultList} from './fault-list.js';
import {inspector} from './inspector.js';
import {downloadWorkbook, save} from './saving.js';
import {tables} from './tables.js';

/** @import {Draft} from './draft.js' */

/** @param {Editing} editing @param {Version | undefined} version */
function listenToKeys(editing, version) {
  let typing = false;
  const {draft, signal} = editing;
  // Text that is not yet in the draft is the browser's to undo.
  for (const name of ['input', 'change', 'focusout'])
    document.addEventListener(name, () => (typing = name === 'input'), {signal});
  document.addEventListener(
    'keydown',
    event => {
      const key = event.key?.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || !['z', 'y', 's'].includes(key) || document.querySelector('dialog'))
        return;
      if (typing && key !== 's') return;
      event.preventDefault();
      if (key === 's') {
        finishTyping();
        save(editing, version).catch(complain);
      } else if (key === 'y' || event.shiftKey) draft.redo();
      else draft.undo();
    },
    {signal},
  );
}

/**
 * @param {Draft} draft
 * @param {Version | undefined} version what the draft is made from; none for a network that was never saved
 * @param {AbortSignal} signal
 */
export function editor(draft, version, signal) {
  const editing = new Editing(draft, signal);
  const {map, tools, node: mapBox} = drawing(editing);
  const lists = tables(editing, () => save(editing, version, '/traffic'));
  const leases = isMapless(draft.scenario);
  const news = el('span', {class: 'hint news', role: 'status'});
  const undo = button('Undo', () => draft.undo(), {title: 'Ctrl+Z'});
  const redo = button('Redo', () => draft.redo(), {title: 'Ctrl+Y'});
  const discard = button('Discard', () => draft.discard());
  const store = button('Save…', () => save(editing, version), {title: 'Ctrl+S'});
  const design = button('', () => save(editing, version, '/design'), PRIMARY);

  /** @type {Editing['selection']} */
  let revealed;
  editing.watch(() => {
    // Its tables are other ones with a map than without.
    if (isMapless(draft.scenario) !== leases) go();
    undo.ariaDisabled = String(!draft.canUndo);
    redo.ariaDisabled = String(!draft.canRedo);
    store.ariaDisabled = discard.ariaDisabled = String(!draft.isChanged);
    for (const [node, text] of /** @type {const} */ ([
      [design, draft.isChanged ? 'Save and design…' : 'Design…'],
      [news, draft.news],
    ])) {
      if (node.textContent !== text) fill(node, text);
    }
    const selected = editing.selection === revealed ? undefined : editing.selected;
    if (selected?.part === 'nodes') map.reveal([draft.scenario.nodes[selected.index].id]);
    if (selected?.part === 'links')
      map.reveal([draft.scenario.links[selected.index].a, draft.scenario.links[selected.index].b]);
    revealed = editing.selection;
  });
  listenToKeys(editing, version);
  editing.faults.settle();

  return el(
    'div',
    {class: leases ? 'editor leases' : 'editor'},
    el(
      'div',
      {class: 'toolbar'},
      tools,
      el('div', {class: 'segments'}, undo, redo),
      news,
      discard,
      button('Download workbook', () => downloadWorkbook(editing)),
      store,
      design,
    ),
    mapBox,
    el('div', {class: 'editor-side'}, faultList(editing, lists.open), inspector(editing)),
    lists.node,
  );
}
