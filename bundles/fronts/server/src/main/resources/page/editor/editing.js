// What the parts of the editor share: the draft, its faults, and what is selected.

import {finishTyping} from '../core/typing.js';
import {Faults} from './faults.js';
import {keyOf, locate} from './identity.js';
import {entriesOf, entryName} from './parts.js';
import {losses, remove} from './removals.js';

/** @import {Draft} from './draft.js' */

export class Editing {
  /** The entry that is selected, wherever it moves in its list. @type {{part: Part, key?: number} | undefined} */
  selection;
  /** @type {(() => void)[]} */
  #views = [];

  /** @param {Draft} draft @param {AbortSignal} signal */
  constructor(draft, signal) {
    this.draft = draft;
    this.signal = signal;
    this.faults = new Faults(draft, signal, () => this.redraw());
    draft.addEventListener('change', () => this.redraw(), {signal});
  }

  /** Where the selection is now, unless it has been removed. */
  get selected() {
    return this.selection && locate(this.draft.scenario, this.selection.part, this.selection.key);
  }

  /** Calls `draw` now, and whenever anything here changes. @param {() => void} draw */
  watch(draw) {
    this.#views.push(draw);
    draw();
  }

  redraw() {
    if (!this.signal.aborted) for (const draw of this.#views) draw();
  }

  /** @param {Selected} [selected] */
  select(selected) {
    // What is typed in the panel belongs to the entry that was selected so far.
    finishTyping();
    this.selection = selected && {
      part: selected.part,
      key: keyOf(entriesOf(this.draft.scenario, selected.part)[selected.index]),
    };
    this.redraw();
  }

  /** Takes a scenario whose last entry of this part is new, and selects that. @param {Scenario} scenario @param {Part} part */
  add(scenario, part) {
    const added = {part, index: entriesOf(scenario, part).length - 1};
    this.draft.change(scenario, `Added the ${entryName(scenario, added)}`);
    this.select(added);
  }

  /** @param {Selected} selected */
  remove(selected) {
    const before = this.draft.scenario;
    const after = remove(before, selected);
    this.draft.change(after, `Removed the ${entryName(before, selected)}${losses(before, after, selected.part)}`);
  }
}
