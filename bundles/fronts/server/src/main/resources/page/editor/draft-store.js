// Keeps unsaved drafts in the browser: one for each person, version and tab, so that none replaces another.

import {session} from '../core/session.js';

/** @typedef {{scenario: Scenario, merged: string[]}} Content */
/** `isOpen` while a tab is working on it. @typedef {Content & {key: string, time?: number, isOpen?: boolean}} Kept */

const PREFIX = 'trunkline draft';

/** Of this loading of the page, since a tab that is duplicated gets a copy of all that the first has stored. */
const TAB = crypto.getRandomValues(new Uint32Array(2)).join('-');

/** @param {string} person */
const prefixOf = person => `${PREFIX} of ${JSON.stringify(person)} `;

/** @param {string} person */
export const hasDrafts = person => Object.keys(localStorage).some(key => key.startsWith(prefixOf(person)));

export class DraftStore {
  /** @param {string} version its id */
  constructor(version) {
    this.prefix = `${prefixOf(session.name)}${version} `;
    this.key = this.prefix + TAB;
    // Release 0.2.0 kept a bare scenario here. Its owner is unknown, so it is offered and never just opened.
    this.ownerless = `${PREFIX} ${version}`;
  }

  /** The person's drafts of this version from other tabs, newest first. @returns {Kept[]} */
  others() {
    return Object.entries(localStorage)
      .filter(([key]) => (key.startsWith(this.prefix) && key !== this.key) || key === this.ownerless)
      .map(([key, text]) => ({
        key,
        ...(key === this.ownerless ? {scenario: JSON.parse(text), merged: []} : JSON.parse(text)),
      }))
      .sort((one, other) => (other.time ?? 0) - (one.time ?? 0));
  }

  /** Takes over what this tab had before a reload, or else the newest draft whose tab was closed. */
  resume() {
    const others = this.others();
    const kept =
      others.find(({key}) => key === sessionStorage.getItem(this.prefix)) ??
      others.find(({isOpen}) => isOpen === false);
    sessionStorage.setItem(this.prefix, this.key);
    if (kept && !kept.isOpen) this.drop(kept);
    return kept;
  }

  /** @param {Kept} kept */
  drop({key}) {
    localStorage.removeItem(key);
  }

  /** Returns whether the browser had room. @param {Content | undefined} content @param {boolean} isOpen */
  keep(content, isOpen) {
    localStorage.removeItem(this.key);
    try {
      if (content) localStorage.setItem(this.key, JSON.stringify({...content, time: Date.now(), isOpen}));
      return true;
    } catch {
      return false;
    }
  }
}
