// Sortable tables.
import {el, fill} from './dom.js';
import {whole} from './format.js';

const byName = new Intl.Collator('en', {numeric: true}).compare;

/** A column of text. */
export function textColumn(title, value) {
  return {title, value, show: row => value(row), numeric: false};
}

/** A column of numbers; `value` is undefined for a blank cell. */
export function numberColumn(title, value, format = whole) {
  return {title, value, show: row => format(value(row)), numeric: true};
}

/** A column of simulated figures, sorted by their means. */
export function estimateColumn(title, estimate, format) {
  return {title, value: row => estimate(row)?.mean, show: row => format(estimate(row)), numeric: true};
}

/**
 * A table that sorts by any heading. Columns that are blank throughout are left out.
 * Options: `sortBy`, the title of the column to start from; `limit`, the rows shown until all are asked for;
 * `onChoose`, which makes each row's first cell a button; `marked`, which tells the rows to stress;
 * `printsAll`, whether paper gets every row, or a function that tells.
 */
export function table(rows, allColumns, {sortBy, limit = 12, onChoose, marked = () => false, printsAll = false} = {}) {
  const columns = allColumns.filter(column => rows.some(row => column.value(row) !== undefined));
  let sorted = columns.find(column => column.title === sortBy);
  let descending = sorted?.numeric;
  let showsAll = rows.length <= limit + 2;

  const headings = columns.map(column => el('th', {scope: 'col', class: column.numeric ? 'number' : undefined},
    el('button', {type: 'button', onclick: () => sort(column)}, column.title)));
  const body = el('tbody');
  const count = el('span');
  const toggle = el('button', {type: 'button', onclick: () => { showsAll = !showsAll; draw(); }});
  const foot = !showsAll && el('p', {class: 'more'}, count, toggle);

  function sort(column) {
    descending = column === sorted ? !descending : column.numeric;
    sorted = column;
    draw();
  }

  function compare(one, other) {
    const [a, b] = [sorted.value(one), sorted.value(other)];
    if (a === undefined || b === undefined) return (a === undefined) - (b === undefined);
    return (descending ? -1 : 1) * (sorted.numeric ? a - b : byName(a, b));
  }

  function cell(row, column, place) {
    const content = column.value(row) === undefined ? '' : column.show(row);
    const isShort = !column.numeric && String(column.value(row)).length <= 36;
    return el('td', {class: column.numeric ? 'number' : isShort ? 'short' : undefined},
      onChoose && place === 0 ? el('button', {type: 'button', onclick: () => onChoose(row)}, content) : content);
  }

  function draw() {
    const shown = (sorted ? [...rows].sort(compare) : rows).slice(0, showsAll ? rows.length : limit);
    headings.forEach((heading, i) =>
      heading.setAttribute('aria-sort', columns[i] !== sorted ? 'none' : descending ? 'descending' : 'ascending'));
    fill(body, shown.map(row =>
      el('tr', {class: marked(row) ? 'marked' : undefined}, columns.map((column, i) => cell(row, column, i)))));
    fill(count, `${whole(shown.length)} of ${whole(rows.length)} rows. `);
    fill(toggle, showsAll ? 'Show fewer' : 'Show all');
  }

  if (printsAll) {
    let showedAll;
    addEventListener('beforeprint', () => { [showedAll, showsAll] = [showsAll, showsAll || printsAll === true || printsAll()]; draw(); });
    addEventListener('afterprint', () => { showsAll = showedAll; draw(); });
  }

  draw();
  return rows.length === 0
    ? el('p', {class: 'lead'}, 'None.')
    : el('div', {class: 'table'}, el('table', {}, el('thead', {}, el('tr', {}, headings)), body), foot);
}
