// The scenario as it is being edited, with its steps to undo and redo. It is never changed in place.

import {finishTyping} from '../core/typing.js';
import {DraftStore} from './draft-store.js';
import {identified} from './identity.js';

const MOST_STEPS = 200;
const STORE_MILLIS = 400;

/** @typedef {{scenario: Scenario, merged: string[], what: string}} Step */

/** @type {string[]} */
const NOTHING_MERGED = [];

/** @type {Map<string, Draft>} */
const open = new Map();

/** Fires `change`. Unsaved work is kept in the browser, so that it outlives a reload. */
export class Draft extends EventTarget {
  /** @type {Step[]} */
  #done = [];
  /** @type {Step[]} */
  #undone = [];
  #timer = 0;

  /** What the last step did, in words. */
  news = '';

  /** The one draft of a version. @param {string} key @param {Scenario} saved */
  static of(key, saved) {
    const draft = open.get(key) ?? new Draft(key, saved);
    open.set(key, draft);
    return draft;
  }

  /** @param {string} key @param {Scenario} saved */
  constructor(key, saved) {
    super();
    /** @type {Scenario} */
    this.saved = identified(saved);
    /** @type {DraftStore} */
    this.store = new DraftStore(key);
    const kept = this.store.resume();
    if (kept) this.change(kept.scenario, 'Brought back the changes that you had not saved', kept.merged);
    this.#keep();
    addEventListener('beforeunload', event => {
      finishTyping();
      if (!this.#keep()) event.preventDefault();
    });
    addEventListener('pagehide', () => {
      finishTyping();
      this.#keep(false);
    });
  }

  get scenario() {
    return this.#done.at(-1)?.scenario ?? this.saved;
  }

  /** The ids of the versions that it has taken in. */
  get merged() {
    return this.#done.at(-1)?.merged ?? NOTHING_MERGED;
  }

  get isChanged() {
    return this.scenario !== this.saved;
  }

  get canUndo() {
    return this.#done.length > 0;
  }

  get canRedo() {
    return this.#undone.length > 0;
  }

  /** @param {Scenario} scenario @param {string} what @param {string[]} merged */
  change(scenario, what, merged = this.merged) {
    if (scenario === this.scenario) return;
    this.#done = [...this.#done.slice(-MOST_STEPS), {scenario: identified(scenario), merged, what}];
    this.#undone = [];
    this.#tell(what);
  }

  discard() {
    this.change(this.saved, 'Discarded the changes', NOTHING_MERGED);
  }

  undo() {
    this.#shift(this.#done, this.#undone, 'Undone');
  }

  redo() {
    this.#shift(this.#undone, this.#done, 'Redone');
  }

  /** Once its changes are stored as a version of their own. */
  reset() {
    this.#done = [];
    this.#undone = [];
    this.news = '';
    this.#keep();
  }

  /** @param {Step[]} from @param {Step[]} to @param {string} verb */
  #shift(from, to, verb) {
    const step = from.pop();
    if (!step) return;
    to.push(step);
    this.#tell(`${verb}: ${step.what}`);
  }

  /** @param {string} news */
  #tell(news) {
    this.news = news;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#keep(), STORE_MILLIS);
    this.dispatchEvent(new Event('change'));
  }

  /** Returns whether the browser had room. If not, leaving the page asks first. */
  #keep(isOpen = true) {
    clearTimeout(this.#timer);
    return this.store.keep(this.isChanged ? {scenario: this.scenario, merged: this.merged} : undefined, isOpen);
  }
}
