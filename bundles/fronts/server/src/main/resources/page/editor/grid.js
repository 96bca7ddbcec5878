// One list of the draft as a table to type in. It shows a page at a time, and reuses its rows.

import {actions, button} from '../core/controls.js';
import {el, fill, whole} from '../views.js';
import {ADD_ROW} from './additions.js';
import {cell} from './cell.js';
import {entryName, FIELDS, PARTS} from './fields.js';

/** @import {Editing} from './editing.js' */

const PAGE = 30;

/** @param {Editing} editing @param {Part} part @param {Field[]} fields */
function gridRow(editing, part, fields) {
  let index = 0;
  const cells = fields.map(field => cell(field, editing));
  const remove = button('Remove', () => editing.remove({part, index}), {class: 'link'});
  const node = el(
    'tr',
    {},
    cells.map(({control}) => el('td', {}, control)),
    el('td', {}, remove),
  );
  node.addEventListener('focusin', () => node.className === 'marked' || editing.select({part, index}));

  /** @param {number} shown */
  function bind(shown) {
    index = shown;
    const name = entryName(editing.draft.scenario, {part, index});
    for (const [column, {control, bind}] of cells.entries()) {
      control.setAttribute('aria-label', `${fields[column].title} of the ${name}`);
      bind({part, index});
    }
    remove.ariaLabel = `Remove the ${name}`;
    node.className = editing.selected?.part === part && editing.selected.index === index ? 'marked' : '';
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
 * @param {Part} part
 * @param {Child} more further actions
 */
export function grid(editing, part, more) {
  const [head, body, count] = [el('tr'), el('tbody', {onkeydown: moveDown}), el('span', {class: 'hint'})];
  /** @type {ReturnType<typeof gridRow>[]} */
  let rows = [];
  let [first, columns] = [0, ''];
  const turnTo = (/** @type {number} */ row) => {
    first = row;
    draw();
  };
  const filter = el('input', {
    type: 'search',
    placeholder: 'Filter by name',
    'aria-label': `Filter the ${PARTS[part].many.toLowerCase()}`,
    oninput: () => turnTo(0),
  });
  const [back, on] = [button('Previous', () => turnTo(first - PAGE)), button('Next', () => turnTo(first + PAGE))];

  function matches() {
    const wanted = filter.value.trim().toLowerCase();
    /** @type {object[]} */
    const entries = editing.draft.scenario[part] ?? [];
    const has = (/** @type {object} */ entry) =>
      Object.values(entry)
        .flat()
        .some(value => typeof value === 'string' && value.toLowerCase().includes(wanted));
    return d3.range(entries.length).filter(index => wanted === '' || has(entries[index]));
  }

  function draw() {
    const fields = FIELDS[part](editing.draft.scenario);
    const titles = fields.map(field => field.title);
    if (titles.join('\n') !== columns) {
      [rows, columns] = [[], titles.join('\n')];
      fill(body);
      fill(
        head,
        [...titles, 'Actions'].map(title => el('th', {scope: 'col'}, title)),
      );
    }
    const found = matches();
    first = Math.max(0, Math.min(first, PAGE * Math.floor((found.length - 1) / PAGE)));
    const shown = found.slice(first, first + PAGE);
    for (const spare of rows.splice(shown.length)) spare.node.remove();
    for (const [place, index] of shown.entries()) {
      rows[place] ??= gridRow(editing, part, fields);
      rows[place].bind(index);
      if (!rows[place].node.parentNode) body.append(rows[place].node);
    }
    back.hidden = on.hidden = found.length <= PAGE;
    [back.ariaDisabled, on.ariaDisabled] = [String(first === 0), String(first + PAGE >= found.length)];
    fill(
      count,
      found.length > PAGE && `${whole(first + 1)} to ${whole(first + shown.length)} of ${whole(found.length)}`,
      found.length === 0 && 'None.',
    );
  }

  /** Turns to an entry, and puts the cursor in it. @param {number} index */
  function open(index) {
    filter.value = '';
    turnTo(PAGE * Math.floor(index / PAGE));
    const {node} = rows[index % PAGE];
    const control = node.querySelector('[aria-invalid]') ?? node.querySelector('input');
    if (control instanceof HTMLElement) control.focus();
  }

  const add = button(`Add ${/^[aeiou]/.test(PARTS[part].one) ? 'an' : 'a'} ${PARTS[part].one}`, () => {
    editing.add(ADD_ROW[part](editing.draft.scenario), part);
    open(editing.selected?.index ?? 0);
  });
  const table = el('table', {class: `grid ${part}`, 'aria-label': PARTS[part].many}, el('thead', {}, head), body);
  return {
    draw,
    open,
    node: el(
      'div',
      {},
      actions(add, more, el('span', {class: 'spacer'}), count, back, on, filter),
      el('div', {class: 'grid-frame'}, table),
    ),
  };
}
