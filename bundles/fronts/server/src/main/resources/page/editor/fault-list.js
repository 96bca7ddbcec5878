// The draft's faults and warnings in words.

import {button, hint, list, refill} from '../core/controls.js';
import {el, fill, plural} from '../views.js';
import {keyOf, locate} from './identity.js';
import {entryName, PARTS, partOf} from './parts.js';
import {isStray, withoutStray} from './stray-values.js';

/** @import {Editing} from './editing.js' */

const MOST_SHOWN = 40;

/** @param {Editing} editing @param {(name: string, index?: number) => void} open shows a table, and a row of it */
export function faultList(editing, open) {
  const {faults, draft} = editing;
  const [status, body] = [el('h2', {'aria-live': 'polite'}), el('div')];
  const node = el('section', {class: 'fault-list', 'aria-label': 'Faults'}, status, body);

  /** @param {PlacedFault} fault @param {number} place */
  function line({path, entry, title, text}, place) {
    const part = partOf(path);
    const where = () => part && locate(draft.scenario, part, keyOf(entry));
    const at = where();
    const setting = title ?? (path.filter(step => typeof step === 'string').join(' ') || 'Settings');
    const subject = at ? entryName(draft.scenario, at) : part ? PARTS[part].many : setting;
    // A path holds only for the draft that was judged.
    const removeValue = () =>
      faults.areCurrent && draft.change(withoutStray(draft.scenario, path), `Removed ${path.join(' ')}`);
    return [
      button(subject, () => open(String(path[0]), where()?.index), {
        class: 'link subject',
        'data-key': place,
      }),
      ' ',
      at && title && `${title}: `,
      text,
      isStray(draft.scenario, path) && [' ', button('Remove this value', removeValue, {class: 'link'})],
    ];
  }

  /** @type {PlacedFault[] | string | undefined} */
  let shown;
  editing.watch(() => {
    const isEmpty = draft.scenario.nodes.length + draft.scenario.switches.length === 0;
    const {all, warnings, failure} = faults;
    const found =
      all.length > 0
        ? plural(all.length, 'fault')
        : `No faults${warnings.length > 0 ? `, ${plural(warnings.length, 'warning')}` : ''}`;
    const words = isEmpty ? 'To begin' : failure ? 'Not checked' : faults.areCurrent ? found : 'Checking…';
    if (status.textContent !== words) fill(status, words);
    node.dataset.tone =
      isEmpty || !faults.areCurrent ? '' : all.length > 0 ? 'bad' : warnings.length > 0 ? 'open' : 'good';
    const basis = isEmpty ? 'empty' : failure || all;
    if (basis === shown) return;
    shown = basis;
    if (isEmpty)
      return refill(
        body,
        list([
          'Zoom to your region, and click where the switches stand.',
          'Join them with the tool Link.',
          'Paste their traffic under Demands.',
        ]),
      );
    const lines = all.length > 0 ? all.slice(0, MOST_SHOWN).map(line) : warnings.slice(0, MOST_SHOWN);
    const more = (all.length || warnings.length) - lines.length;
    const items = Object.assign(list(lines), {tabIndex: lines.length > 0 ? 0 : -1});
    refill(body, failure ? hint(failure) : [items, more > 0 && hint(`And ${more} more.`)]);
  });
  return node;
}
