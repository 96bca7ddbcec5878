// The control for one value of the draft.

import {offer} from '../core/controls.js';
import {clearNotice, complain} from '../core/notice.js';
import {whenTyped} from '../core/typing.js';
import {el} from '../views.js';
import {toNumber} from './numbers.js';
import {entryName} from './parts.js';
import {valueAt, withValue} from './paths.js';
import {compact} from './periods.js';
import {rounded} from './units.js';

/** @import {Editing} from './editing.js' */

/** Lists are set off by semicolons, since names may hold commas. @param {string} text */
const items = text =>
  text
    .split(';')
    .map(item => item.trim())
    .filter(Boolean);

/** @param {Field} field @param {string} text */
function parse({type, choices, required}, text) {
  if (type === 'choice') return choices?.slice(1).find(([value]) => String(value) === text)?.[0];
  if (type === 'load') return text === '' ? 0 : toNumber(text);
  if (type === 'list') return text === '' && !required ? undefined : items(text);
  if (text === '') return required ? '' : undefined;
  if (type !== 'percent') return type === 'number' ? toNumber(text) : text;
  const shares = items(text).map(item => toNumber(item.replace(/\s*%$/, ''), 0.01));
  return shares.length === 1 ? shares[0] : shares;
}

/** @param {Field} field @param {unknown} given @returns {string} */
export function spell(field, given) {
  const value = field.type === 'percent' ? compact(given) : given;
  if (Array.isArray(value)) return value.map(item => spell(field, item)).join('; ');
  if (field.type === 'percent' && typeof value === 'number') return String(rounded(100 * value));
  return String(value ?? field.choices?.[0][0] ?? '');
}

/**
 * `bind` points the control at an entry, or at the scenario itself, and shows the value there.
 * @param {Field} field
 * @param {Editing} editing
 */
export function cell(field, editing) {
  const numeric = ['number', 'load', 'percent'].includes(field.type);
  const control = field.choices
    ? offer(
        el('select'),
        field.choices.map(([value, text]) => [String(value), text]),
      )
    : el('input', {
        class: numeric ? 'number' : undefined,
        placeholder: field.placeholder,
        list: field.suggests && `names-of-${field.suggests}`,
        autocomplete: 'off',
        spellcheck: 'false',
      });
  /** @type {Selected | undefined} */
  let at;
  /** @type {string | undefined} */
  let shown;
  const path = () => (at ? [at.part, at.index, ...field.path] : field.path);

  whenTyped(control, () => {
    const {scenario} = editing.draft;
    const text = control.value.trim();
    const before = shown ?? '';
    if (text === before) return true;
    clearNotice();
    // So that the value is shown afresh, as it was understood.
    shown = undefined;
    try {
      const changed = field.apply?.(scenario, at?.index ?? 0, text) ?? withValue(scenario, path(), parse(field, text));
      editing.draft.change(changed, `Changed “${field.title}”${at ? ` of the ${entryName(scenario, at)}` : ''}`);
      return true;
    } catch (error) {
      control.value = shown = before;
      complain(error);
      return false;
    }
  });

  /** @param {Selected} [selected] */
  function bind(selected) {
    at = selected;
    const text =
      field.show?.(editing.draft.scenario, at?.index ?? 0) ?? spell(field, valueAt(editing.draft.scenario, path()));
    // What is being typed stays while the value under it is the same.
    if (text !== shown) control.value = shown = text;
    const fault = editing.faults.at(path());
    control.ariaInvalid = fault ? 'true' : null;
    control.title = fault?.text ?? '';
  }
  return {control, bind};
}
