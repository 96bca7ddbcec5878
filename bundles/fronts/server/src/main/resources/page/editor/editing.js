// What the parts of the editor share: the draft, its faults, and what is selected.

import {Faults} from './faults.js';
import {entryName} from './fields.js';
import {losses, remove} from './removals.js';

/** @import {Draft} from './draft.js' */

export class Editing {
  /** @type {Selected | undefined} */
  selected;
  /** @type {(() => void)[]} */
  #views = [];

  /** @param {Draft} draft @param {AbortSignal} signal */
  constructor(draft, signal) {
    this.draft = draft;
    this.signal = signal;
    this.faults = new Faults(draft, signal, () => this.redraw());
    let before = draft.scenario;
    draft.addEventListener(
      'change',
      () => {
        // A selection is a place in a list, which holds something else once the list is longer or shorter.
        const part = this.selected?.part;
        if (part && before[part]?.length !== draft.scenario[part]?.length) this.selected = undefined;
        before = draft.scenario;
        this.redraw();
      },
      {signal},
    );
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
    this.selected = selected;
    this.redraw();
  }

  /** Takes a scenario whose last entry of this part is new, and selects that. @param {Scenario} scenario @param {Part} part */
  add(scenario, part) {
    const added = {part, index: (scenario[part]?.length ?? 0) - 1};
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
