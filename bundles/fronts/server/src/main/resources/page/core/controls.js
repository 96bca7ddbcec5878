// Buttons, fields and lists that every view uses.

import {el, fill} from '../views.js';
import {clearNotice, complain} from './notice.js';

/**
 * A button that takes no second press until its work is done, and shows what goes wrong.
 * @param {Child} text
 * @param {() => unknown} work
 * @param {Attributes} attributes
 */
export function button(text, work, attributes = {}) {
  const node = el('button', {type: 'button', class: 'button', ...attributes}, text);
  node.addEventListener('click', async event => {
    event.preventDefault();
    // Not disabled outright, which would lose the keyboard's place.
    if (node.ariaBusy || node.ariaDisabled === 'true') return;
    node.ariaBusy = 'true';
    clearNotice();
    try {
      await work();
    } catch (error) {
      complain(error);
    }
    node.ariaBusy = null;
  });
  return node;
}

/** The first click of a double-click may put another control under the pointer, as when it removes a row. The second is not meant for that one. */
export function ignoreStrayClicks() {
  /** @type {Element | null} */
  let last = null;
  /** @param {MouseEvent} event */
  function screen(event) {
    const control = event.target instanceof Element ? event.target.closest('button, a') : null;
    if (event.detail < 2) last = control;
    else if (control && control !== last) {
      event.preventDefault();
      event.stopPropagation();
    }
  }
  addEventListener('click', screen, {capture: true});
}

export const PRIMARY = {class: 'button primary'};

/** @param {string} text @param {string} path @param {Attributes} attributes */
export const linkButton = (text, path, attributes = {}) => el('a', {class: 'button', href: path, ...attributes}, text);

/** @param {Child[]} children */
export const actions = (...children) => el('div', {class: 'actions'}, children);

/** @param {Child[]} children */
export const hint = (...children) => el('p', {class: 'hint'}, children);

/** @param {Child[]} children */
export const trouble = (...children) => el('div', {class: 'trouble'}, children);

/** @param {string} text @param {string} tone */
export const badge = (text, tone = text) => el('span', {class: `state ${tone}`}, text);

/** @param {Child[]} lines */
export const list = lines =>
  el(
    'ul',
    {class: 'notes'},
    lines.map(line => el('li', {}, line)),
  );

/**
 * A button that opens the browser's file dialogue.
 * @param {string} text
 * @param {(files: File[]) => Promise<unknown>} onFiles
 * @param {{input?: Attributes, look?: Attributes}} attributes
 */
export function filePicker(text, onFiles, {input: attributes = {multiple: ''}, look} = {}) {
  const input = el('input', {type: 'file', hidden: '', ...attributes});
  input.addEventListener('change', () => {
    const files = [...(input.files ?? [])];
    input.value = '';
    if (files.length > 0) onFiles(files).catch(complain);
  });
  return [button(text, () => input.click(), look), input];
}

let fields = 0;

/** @param {string} label @param {HTMLElement} control @param {Child} [help] */
export function field(label, control, help) {
  control.id = `field-${++fields}`;
  if (help) control.setAttribute('aria-describedby', `${control.id}-help`);
  return el(
    'div',
    {class: 'field'},
    el('label', {for: control.id}, label),
    control,
    help && el('small', {id: `${control.id}-help`}, help),
  );
}

/** @param {string} label @param {boolean} checked */
export function tick(label, checked) {
  const box = Object.assign(el('input', {type: 'checkbox'}), {checked});
  return {box, node: el('label', {class: 'tick'}, box, ` ${label}`)};
}

/**
 * Gives a drop-down new choices. What was chosen stays so, also if it is not among them.
 * @param {HTMLSelectElement} select
 * @param {Choice[]} choices
 */
export function offer(select, choices, chosen = select.value) {
  /** @type {Choice[]} */
  const other = chosen && !choices.some(([value]) => value === chosen) ? [[chosen]] : [];
  fill(
    select,
    [...choices, ...other].map(([value, text, title]) => el('option', {value, title}, text ?? value)),
  );
  if (chosen) select.value = chosen;
  return select;
}

/**
 * Redraws a part of the page, and gives the focus back to whatever has the same `data-key`.
 * @param {HTMLElement} node
 * @param {Child[]} children
 */
export function refill(node, ...children) {
  const key = node.contains(document.activeElement) && document.activeElement?.getAttribute('data-key');
  fill(node, children);
  const again = key ? node.querySelector(`[data-key="${CSS.escape(key)}"]`) : null;
  if (again instanceof HTMLElement) again.focus({preventScroll: true});
}

/** Goes to a view, or shows the present one afresh. Resolves once the page has set out. */
export function go(path = location.hash.slice(1)) {
  const begun = new Promise(resolve => addEventListener('hashchange', resolve, {once: true}));
  if (location.hash.slice(1) === path) dispatchEvent(new HashChangeEvent('hashchange'));
  else location.hash = path;
  return begun;
}

/** @param {Blob} content @param {string} name */
export function download(content, name) {
  const href = URL.createObjectURL(content);
  el('a', {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
