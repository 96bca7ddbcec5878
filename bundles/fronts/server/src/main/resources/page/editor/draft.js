// The scenario as it is being edited, with its steps to undo and redo. It is never changed in place.

const MOST_STEPS = 200;
const STORE_MILLIS = 400;

/** @typedef {{scenario: Scenario, what: string}} Step */

/** @type {Map<string, Draft>} */
const open = new Map();

/** Fires `change`. Unsaved work is kept in the browser, so that it outlives a reload. */
export class Draft extends EventTarget {
  /** @type {Step[]} */
  #done = [];
  /** @type {Step[]} */
  #undone = [];
  #timer = 0;
  #stored = true;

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
    this.key = `trunkline draft ${key}`;
    this.saved = saved;
    const kept = localStorage.getItem(this.key);
    if (kept) this.change(JSON.parse(kept), 'Brought back the changes that you had not saved');
    addEventListener('beforeunload', event => {
      if (this.#timer) this.#store();
      if (!this.#stored) event.preventDefault();
    });
  }

  get scenario() {
    return this.#done.at(-1)?.scenario ?? this.saved;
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

  /** @param {Scenario} scenario @param {string} what */
  change(scenario, what) {
    if (scenario === this.scenario) return;
    this.#done = [...this.#done.slice(-MOST_STEPS), {scenario, what}];
    this.#undone = [];
    this.#tell(what);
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
    this.#store();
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
    this.#timer = setTimeout(() => this.#store(), STORE_MILLIS);
    this.dispatchEvent(new Event('change'));
  }

  #store() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    localStorage.removeItem(this.key);
    try {
      if (this.isChanged) localStorage.setItem(this.key, JSON.stringify(this.scenario));
      this.#stored = true;
    } catch {
      // Too large for the browser's store, so leaving the page asks first.
      this.#stored = false;
    }
  }
}
