// The draft's faults and warnings in words.

import {button, hint, list, refill} from '../core/controls.js';
import {isMapless} from '../core/leases.js';
import {el, fill, plural} from '../views.js';
import {keyOf, locate} from './identity.js';
import {entryName, hasBegun, partOf, tableOf} from './parts.js';
import {isStray, withoutStray} from './stray-values.js';

/** @import {Editing} from './editing.js' */

const MOST_SHOWN = 40;

const DRAWING_STEPS = [
  'Zoom to your region, and click where the switches stand.',
  'Join them with the tool Link.',
  'Paste their traffic under Demands.',
];
const LEASING_STEPS = [
  'Add your places under Sites, and those who could connect them under Carriers.',
  'Under Prices, give what each carrier asks.',
  'Under Loads, type the traffic, or have it measured in call records.',
  'Save and design, for the channels to buy and the bill.',
];

/** @param {Editing} editing @param {(path: Path, row?: Selected) => void} open shows a table, and a row of it */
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
    const subject = at ? entryName(draft.scenario, at) : part ? tableOf(draft.scenario, part).many : setting;
    // A path holds only for the draft that was judged.
    const removeValue = () =>
      faults.areCurrent && draft.change(withoutStray(draft.scenario, path), `Removed ${path.join(' ')}`);
    return [
      button(subject, () => open(path, where()), {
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
    const isEmpty = !hasBegun(draft.scenario);
    const leases = isMapless(draft.scenario);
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
    if (isEmpty) return refill(body, list(leases ? LEASING_STEPS : DRAWING_STEPS));
    const lines = all.length > 0 ? all.slice(0, MOST_SHOWN).map(line) : warnings.slice(0, MOST_SHOWN);
    const more = (all.length || warnings.length) - lines.length;
    const items = Object.assign(list(lines), {tabIndex: lines.length > 0 ? 0 : -1});
    const next = leases && all.length + draft.scenario.demands.length === 0 && hint(LEASING_STEPS[2]);
    refill(body, failure ? hint(failure) : [items, more > 0 && hint(`And ${more} more.`), next]);
  });
  return node;
}
