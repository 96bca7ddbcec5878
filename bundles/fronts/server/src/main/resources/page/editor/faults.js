// Has the server judge the draft after each change, so that the editor and the commands go by the same rules.

import {post} from '../core/api.js';
import {messageOf} from '../core/notice.js';
import {isObject, valueAt} from './paths.js';

/** @import {Draft} from './draft.js' */

const PAUSE_MILLIS = 200;

/** @param {Scenario} scenario @param {Fault} fault @returns {PlacedFault} */
function placed(scenario, {place, problem, remedy}) {
  const steps = /: ([a-z][\w.[\]]*)$/.exec(place)?.[1].match(/\w+/g) ?? [];
  const path = steps.map(step => (/^\d+$/.test(step) ? Number(step) : step));
  const entry = typeof path[1] === 'number' ? valueAt(scenario, path.slice(0, 2)) : undefined;
  return {
    path,
    entry: isObject(entry) ? entry : undefined,
    text: `${problem} ${remedy}`
      .replace(/\bscenario\.json:\d+: /g, '')
      .replace(/\b(to|in) trunkGroups\b/, 'under Allowed groups'),
  };
}

export class Faults {
  /** @type {PlacedFault[]} */
  all = [];
  /** @type {string[]} */
  warnings = [];
  /** Why there is no judgement, if the server gave none. */
  failure = '';

  /** @type {Map<unknown, PlacedFault[]>} */
  #byEntry = new Map();
  /** @type {Scenario | undefined} */
  #judged;
  /** @type {Promise<void> | undefined} */
  #asking;

  /** @param {Draft} draft @param {AbortSignal} signal @param {() => void} onNews */
  constructor(draft, signal, onNews) {
    this.draft = draft;
    this.onNews = onNews;
    let timer = 0;
    draft.addEventListener(
      'change',
      () => {
        clearTimeout(timer);
        timer = setTimeout(() => signal.aborted || this.settle(), PAUSE_MILLIS);
      },
      {signal},
    );
  }

  get areCurrent() {
    return this.#judged === this.draft.scenario;
  }

  /** Resolves once the faults are those of the draft as it is then. One request is under way at a time. */
  settle() {
    this.#asking ??= this.#ask().finally(() => {
      this.#asking = undefined;
    });
    return this.#asking;
  }

  async #ask() {
    this.failure = '';
    while (!this.areCurrent && !this.failure) {
      const {scenario} = this.draft;
      try {
        /** @type {Reading} */
        const {faults, warnings = []} = await post('/readings', scenario);
        this.all = faults.map(fault => placed(scenario, fault));
        this.warnings = warnings;
        this.#byEntry = d3.group(this.all, fault => fault.entry);
        this.#judged = scenario;
      } catch (error) {
        this.failure = messageOf(error);
      }
      this.onNews();
    }
  }

  /** @param {object} entry */
  concern(entry) {
    return this.#byEntry.has(entry);
  }

  /** The fault of the value at this path. An entry may have moved in its list since it was judged. @param {Path} path */
  at(path) {
    const inEntry = typeof path[1] === 'number';
    const candidates = this.#byEntry.get(inEntry ? valueAt(this.draft.scenario, path.slice(0, 2)) : undefined);
    return candidates?.find(fault =>
      path.every((step, depth) => (inEntry && depth === 1) || step === fault.path[depth]),
    );
  }
}
