// Keeps what is being typed from getting lost when the page is reloaded or left.

import {session} from './session.js';

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

/** @type {WeakMap<Element, () => boolean>} */
const takers = new WeakMap();

/** Has `take` use a control's text when the planner leaves it, or the page. @param {Control} control @param {() => boolean} take returns whether the text was accepted */
export function whenTyped(control, take) {
  takers.set(control, take);
  control.addEventListener('change', take);
}

/** Uses the text in the control that has the cursor. Returns false if it was refused. */
export const finishTyping = () => (document.activeElement && takers.get(document.activeElement)?.()) ?? true;

/** @type {Set<Element>} */
const unkept = new Set();

/** Makes leaving the page ask first, once there is input in this node and for as long as it is shown. @param {HTMLElement} node */
export function askBeforeLosing(node) {
  node.addEventListener('input', () => {
    for (const old of unkept) if (!old.isConnected) unkept.delete(old);
    unkept.add(node);
  });
}

addEventListener('beforeunload', event => {
  if (!finishTyping() || [...unkept].some(node => node.isConnected)) event.preventDefault();
});

/** @param {Control} control */
const isTick = control => control.type === 'checkbox';

/** Not by `labels`, which is empty until the form is on the page. @param {Control} control */
const labelOf = control => (control.closest('label') ?? control.previousElementSibling)?.textContent ?? '';

/** @param {Control} control */
const stateOf = control => (isTick(control) && 'checked' in control ? control.checked : control.value);

/**
 * Keeps what is typed in a form for as long as the tab lives, and puts it back when a form of that name is drawn again.
 * @param {string} name
 * @param {HTMLElement} form with its values as they are before any typing
 * @returns {() => void} forgets it, for when it has been sent
 */
export function keepTyped(name, form) {
  const key = `trunkline form of ${JSON.stringify(session.name)} ${name}`;
  const controls = /** @type {Control[]} */ ([...form.querySelectorAll('input, select, textarea')]);
  const initial = new Map(controls.map(control => [labelOf(control), stateOf(control)]));
  /** @type {Map<string, string | boolean>} */
  const typed = new Map(JSON.parse(sessionStorage.getItem(key) ?? '[]'));
  const store = () => sessionStorage.setItem(key, JSON.stringify([...typed]));
  form.addEventListener('input', ({target}) => {
    const control = /** @type {Control} */ (target);
    if (control.type === 'file') return;
    typed.set(labelOf(control), stateOf(control));
    if (stateOf(control) === initial.get(labelOf(control))) typed.delete(labelOf(control));
    store();
  });
  for (const control of controls) {
    const state = typed.get(labelOf(control));
    // No script can choose a file again.
    if (control.type === 'file') askBeforeLosing(control);
    if (state === undefined) continue;
    Object.assign(control, isTick(control) ? {checked: state} : {value: state});
    for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, {bubbles: true}));
    if (typed.has(labelOf(control))) control.closest('details')?.setAttribute('open', '');
  }
  return () => {
    typed.clear();
    store();
  };
}
