// The lists in which a planner corrects the meaning and the unit of one part of an upload.

import {field, offer} from '../core/controls.js';
import {dialog} from '../core/dialog.js';
import {el} from '../views.js';
import {meaningText, nameAndUnit} from './mapping.js';
import {plainChoices, unitsOf} from './meanings.js';

/** @import {Mapping, Rule} from './mapping.js' */

const OTHER = '\0other';

/**
 * A list that ends in "Other…", since a mapping can say more than any list holds.
 * @param {string} label
 * @param {Choice[]} choices
 * @param {string} chosen
 * @param {string} help
 * @param {(value: string) => void} onChange
 */
function openList(label, choices, chosen, help, onChange) {
  const select = offer(el('select', {'aria-label': label, 'data-key': label}), [...choices, [OTHER, 'Other…']], chosen);
  let last = chosen;
  select.addEventListener('change', () => {
    if (select.value !== OTHER) {
      last = select.value;
      return onChange(last);
    }
    select.value = last;
    const text = el('input', {required: '', value: last});
    dialog(label, field('In English', text, help), 'Use it', () => onChange(text.value.trim()));
  });
  return select;
}

/**
 * A list of meanings, and for a quantity one of units. Choosing a unit changes nothing else.
 * @param {Omit<Rule, 'meaning'>} subject
 * @param {string} account how it was read
 * @param {Choice[]} meanings
 * @param {Mapping} mapping
 * @param {() => void} onChange
 */
export function correctionLists(subject, account, meanings, mapping, onChange) {
  const title = [subject.table, subject.column, subject.value].filter(Boolean).join(', ');
  // Asked for each time, since a dialog from an earlier drawing of these lists may have changed it.
  const given = () => nameAndUnit(mapping.meaningOf(subject));
  const ofMeaning = unitsOf(given().name, '');
  const units = ofMeaning.length > 0 ? ofMeaning : unitsOf(account, given().unit);

  /** @param {{name?: string, unit?: string}} part */
  function change(part) {
    mapping.set({...subject, meaning: meaningText({...given(), ...part})});
    onChange();
  }
  // Free text, such as a period's name, says nothing against the unit.
  const keepsUnit = (/** @type {string} */ name) =>
    unitsOf(name, '') === units || !meanings.some(([listed]) => listed === name);
  return [
    openList(
      `Meaning of ${title}`,
      [['', account ? 'As read' : 'Choose…'], ...meanings],
      given().name,
      'What it would be called in Trunkline’s own tables, such as “evening outgoing traffic”.',
      name => change(keepsUnit(name) ? {name} : {name, unit: ''}),
    ),
    !subject.value &&
      (units.length > 0 || given().unit !== '') &&
      openList(
        `Unit of ${title}`,
        [['', 'Unit as read'], ...plainChoices(units)],
        given().unit,
        'Such as “1000 minutes per day” or “calls per 15 min”.',
        unit => change({unit}),
      ),
  ];
}
