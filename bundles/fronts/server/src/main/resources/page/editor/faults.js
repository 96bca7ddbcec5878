// Has the server judge the draft after each change, so that the editor and the commands go by the same rules.

import {post} from '../core/api.js';
import {listen} from '../core/live.js';
import {messageOf} from '../core/notice.js';
import {withLabels} from '../forms/option-words.js';
import {PERCENTAGE_WANTED} from '../forms/targets.js';
import {spell} from './cell.js';
import {fieldAt} from './fields.js';
import {partOf, tableOf} from './parts.js';
import {isObject, valueAt} from './paths.js';

/** @import {Draft} from './draft.js' */

const PAUSE_MILLIS = 200;

const NO_MINUTES = 'costs.minutesPerErlang is missing';

/** The server names values as the file does. @param {Scenario} scenario @param {string} text */
function withTitles(scenario, text) {
  const {many, title: groups = many} = tableOf(scenario, 'trunkGroups');
  return withLabels(text)
    .replace(/\bscenario\.json:\d+: /g, '')
    .replace(/\b(to|in) trunkGroups\b/g, `under ${groups}`)
    .replace(/\btrunkGroups\b/g, groups)
    .replace(/\bmostTransits\b/g, '“Transit switches on a route”')
    .replace(/\bgos\.failureFor to "all"/, '“A failure hits” to “Every pair”')
    .replace(/\bgos\.failure\b/, 'the target for pairs that are hit')
    .replace(NO_MINUTES, 'the minutes are missing')
    .replace(/'trunkline traffic' measures it/, 'It can also be measured')
    .replace('no links, groups or switches', 'no members');
}

/** In the file a target is a fraction. @param {Scenario} scenario @param {Fault} fault @param {Field | undefined} field @param {unknown} value */
const inEditorWords = (scenario, {problem, remedy}, field, value) =>
  field?.type === 'percent' && remedy.includes('a fraction')
    ? `“${spell(field, value)}” is no target. ${PERCENTAGE_WANTED}`
    : withTitles(scenario, `${problem} ${remedy}`);

/** The server lays missing minutes to the group that needs them, and the editor to their own field. @param {Fault} fault @returns {Path} */
function pathOf({place, problem}) {
  if (problem.includes(NO_MINUTES)) return ['costs', 'minutesPerErlang', 0];
  const steps = /: ([a-z][\w.[\]]*)$/.exec(place)?.[1].match(/\w+/g) ?? [];
  return steps.map(step => (/^\d+$/.test(step) ? Number(step) : step));
}

/** @param {Scenario} scenario @param {Fault} fault @returns {PlacedFault} */
function placed(scenario, fault) {
  const path = pathOf(fault);
  const entry = typeof path[1] === 'number' ? valueAt(scenario, path.slice(0, 2)) : undefined;
  const found = fieldAt(scenario, path);
  // A fault of a whole entry or list is in none of its fields.
  const field = found && found.path.length <= path.length - (partOf(path) ? 2 : 0) ? found : undefined;
  return {
    path,
    entry: isObject(entry) ? entry : undefined,
    title: field?.title,
    text: inEditorWords(scenario, fault, field, valueAt(scenario, path)),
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
    listen('open', signal, () => this.failure && this.settle());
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
        this.warnings = warnings.map(warning => withTitles(scenario, warning));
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
