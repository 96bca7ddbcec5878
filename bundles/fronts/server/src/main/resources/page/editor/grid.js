// One list of the draft as a table to type in. It shows a page at a time, and a row stays with its entry.

import {actions, button, hint} from '../core/controls.js';
import {el, fill, whole} from '../views.js';
import {addRow} from './additions.js';
import {cell} from './cell.js';
import {FIELDS} from './fields.js';
import {keyOf} from './identity.js';
import {entriesOf, entryName} from './parts.js';

/** @import {Editing} from './editing.js' */

const PAGE = 30;

const EVERY_PAIR = 'Every pair may have a group. Once some are listed, only those may.';

/** @param {Editing} editing @param {Part} part @param {Field[]} fields */
function gridRow(editing, part, fields) {
  let index = 0;
  const cells = fields.map(field => cell(field, editing));
  function removeRow() {
    // The keyboard stays in the table, but on nothing that a second press would remove.
    node.closest('table')?.focus({preventScroll: true});
    editing.remove({part, index});
  }
  const remove = button('Remove', removeRow, {class: 'link'});
  const node = el(
    'tr',
    {},
    cells.map(({control}) => el('td', {}, control)),
    el('td', {}, remove),
  );
  node.addEventListener('focusin', () => node.className === 'marked' || editing.select({part, index}));

  /** @param {number} shown @param {boolean} isSelected */
  function bind(shown, isSelected) {
    index = shown;
    const name = entryName(editing.draft.scenario, {part, index});
    for (const [column, {control, bind}] of cells.entries()) {
      control.setAttribute('aria-label', `${fields[column].title} of the ${name}`);
      bind({part, index});
    }
    remove.ariaLabel = `Remove the ${name}`;
    node.className = isSelected ? 'marked' : '';
  }
  return {node, bind};
}

/** Enter goes down a column, as in a spreadsheet. @param {KeyboardEvent} event */
function moveDown({key, shiftKey, target}) {
  if (key !== 'Enter' || !(target instanceof HTMLInputElement)) return;
  const [row, column] = [target.closest('tr'), target.closest('td')?.cellIndex ?? 0];
  const next = (shiftKey ? row?.previousElementSibling : row?.nextElementSibling)?.children[column].querySelector(
    'input',
  );
  next?.focus();
  next?.select();
}

/**
 * @param {Editing} editing
 * @param {Table} table
 * @param {Child} more further actions
 */
export function grid(editing, table, more) {
  const {part, one, many, help, holds = () => true} = table;
  const [head, body, count] = [el('tr'), el('tbody', {onkeydown: moveDown}), el('span', {class: 'hint'})];
  /** By the identity of their entries. @type {Map<number | undefined, ReturnType<typeof gridRow>>} */
  const rows = new Map();
  /** An entry that has matched the filter stays until the filter changes, whatever is typed into it. @type {Set<number | undefined>} */
  const matched = new Set();
  const entries = () => entriesOf(editing.draft.scenario, part);
  let [first, columns] = [0, ''];
  const turnTo = (/** @type {number} */ row) => {
    first = row;
    draw();
  };
  const filter = el('input', {
    type: 'search',
    placeholder: 'Filter by name',
    'aria-label': `Filter the ${many.toLowerCase()}`,
    oninput: () => {
      matched.clear();
      turnTo(0);
    },
  });
  const [back, on] = [button('Previous', () => turnTo(first - PAGE)), button('Next', () => turnTo(first + PAGE))];

  function matches() {
    const wanted = filter.value.trim().toLowerCase();
    const all = entries();
    const own = d3.range(all.length).filter(index => holds(all[index]));
    if (wanted === '') return own;
    const has = (/** @type {object} */ entry) =>
      Object.values(entry)
        .flat()
        .some(value => typeof value === 'string' && value.toLowerCase().includes(wanted));
    for (const entry of all.filter(has)) matched.add(keyOf(entry));
    return own.filter(index => matched.has(keyOf(all[index])));
  }

  /** @param {number[]} indexes @param {Field[]} fields */
  function showRows(indexes, fields) {
    const keys = indexes.map(index => keyOf(entries()[index]));
    for (const [key, {node}] of rows) if (!keys.includes(key) && rows.delete(key)) node.remove();
    for (const [place, key] of keys.entries()) {
      const row = rows.get(key) ?? gridRow(editing, part, fields);
      rows.set(key, row);
      row.bind(indexes[place], key === editing.selection?.key);
      // A row that is in its place is left there, since moving it would take the cursor out.
      if (body.children[place] !== row.node) body.insertBefore(row.node, body.children[place] ?? null);
    }
  }

  function draw() {
    const fields = FIELDS[part](editing.draft.scenario);
    const titles = fields.map(field => field.title);
    if (titles.join('\n') !== columns) {
      columns = titles.join('\n');
      rows.clear();
      fill(body);
      fill(
        head,
        [...titles, 'Actions'].map(title => el('th', {scope: 'col'}, title)),
      );
    }
    const found = matches();
    first = Math.max(0, Math.min(first, PAGE * Math.floor((found.length - 1) / PAGE)));
    const shown = found.slice(first, first + PAGE);
    showRows(shown, fields);
    back.hidden = on.hidden = found.length <= PAGE;
    [back.ariaDisabled, on.ariaDisabled] = [String(first === 0), String(first + PAGE >= found.length)];
    fill(
      count,
      found.length > PAGE && `${whole(first + 1)} to ${whole(first + shown.length)} of ${whole(found.length)}`,
      found.length === 0 && (part === 'trunkGroups' && !editing.draft.scenario[part] ? EVERY_PAIR : 'None.'),
    );
  }

  /** Turns to an entry, and puts the cursor in it. @param {number} index */
  function open(index) {
    filter.value = '';
    turnTo(PAGE * Math.floor(matches().indexOf(index) / PAGE));
    const node = rows.get(keyOf(entries()[index]))?.node;
    const control = node?.querySelector('[aria-invalid]') ?? node?.querySelector('input');
    if (control instanceof HTMLElement) control.focus();
  }

  const add = button(`Add ${/^[aeiou]/.test(one) ? 'an' : 'a'} ${one}`, () => {
    editing.add(addRow(editing.draft.scenario, table), part);
    open(editing.selected?.index ?? 0);
  });
  const sheet = el('table', {class: `grid ${part}`, tabindex: -1, 'aria-label': many}, el('thead', {}, head), body);
  return {
    draw,
    open,
    node: el(
      'div',
      {},
      actions(add, more, el('span', {class: 'spacer'}), count, back, on, filter),
      help && hint(help),
      el('div', {class: 'grid-frame'}, sheet),
    ),
  };
}
