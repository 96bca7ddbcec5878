// The editor for a network that has never been saved.

import {go} from '../core/controls.js';
import {el} from '../views.js';
import {Draft} from './draft.js';
import {editor} from './editor.js';
import {otherVersions} from './other-versions.js';
import {FIRST_PERIOD} from './pasted-cells.js';
import {isObject} from './paths.js';

/** @type {Scenario} */
const BLANK = {
  format: 'trunkline-scenario/1',
  name: 'New network',
  distanceUnit: 'km',
  nodes: [],
  links: [],
  switches: [],
  periods: [FIRST_PERIOD],
  demands: [],
  gos: {normal: 0.01, failure: 0.5},
};

/** Most demands here have no group of their own, so every one gets the target of a failure. @type {Scenario} */
const BLANK_LEASES = {
  ...BLANK,
  distanceUnit: undefined,
  trunkGroups: [],
  costs: {per: 'month'},
  gos: {normal: 0.01, failure: 0.1, failureFor: 'all'},
};

/**
 * Gives a faulty upload the outline that the editor counts on. Its values stay, to be shown as faults.
 * @param {Record<string, unknown>} upload
 * @returns {Scenario}
 */
export function editable(upload) {
  const listed = (/** @type {unknown} */ value) => (Array.isArray(value) ? value : []);
  /** @type {(part: string, names: string[], lists?: string[]) => [string, unknown[]]} */
  const entries = (part, names, lists = []) => [
    part,
    listed(upload[part])
      .filter(isObject)
      .map(entry => ({
        ...entry,
        ...Object.fromEntries(names.map(name => [name, String(entry[name] ?? '')])),
        ...Object.fromEntries(lists.map(name => [name, [entry[name] ?? []].flat()])),
      })),
  ];
  const parts = [
    entries('nodes', ['id']),
    entries('links', ['id', 'a', 'b']),
    entries('switches', ['id']),
    entries('demands', ['a', 'b'], ['erlangs']),
    entries('riskGroups', ['id'], ['links', 'groups', 'switches']),
    entries('classes', ['id']),
    entries('surges', ['id']),
    ...(upload.destinations === undefined ? [] : [entries('destinations', ['id'], ['switches'])]),
    ...(upload.trunkGroups === undefined ? [] : [entries('trunkGroups', ['a', 'b'])]),
    ...(upload.periodHours === undefined ? [] : [entries('periodHours', ['period', 'from', 'to'])]),
  ];
  return {
    ...BLANK,
    ...upload,
    ...Object.fromEntries(parts),
    distanceUnit: upload.distanceUnit || upload.nodes || upload.links ? String(upload.distanceUnit ?? '') : undefined,
    periods: listed(upload.periods).map(String),
  };
}

/**
 * Opens an upload with faults in the editor. Undo brings back the draft that was there.
 * @param {Scenario} upload
 * @param {Context} [follows] the version that it is to follow
 */
export function mendInEditor(upload, follows) {
  const draft = follows ? Draft.of(follows.version.id, follows.scenario) : Draft.of('new', BLANK);
  draft.change(editable(upload), 'Opened the upload');
  go(follows ? `/scenarios/${follows.version.id}` : '/new');
}

/** @param {AbortSignal} signal @param {string} kind `leases` for one without a map @returns {Promise<View>} */
export async function blankView(signal, kind) {
  const draft = kind === 'leases' ? Draft.of(kind, BLANK_LEASES) : Draft.of('new', BLANK);
  const heading = el(
    'div',
    {class: 'workbar'},
    el('h1', {}, 'New network'),
    el('span', {class: 'hint'}, 'Not saved yet'),
  );
  return {
    title: 'New network',
    node: el(
      'div',
      {class: 'workspace alone'},
      heading,
      el('div', {class: 'view result'}, otherVersions(draft, signal), editor(draft, undefined, signal)),
    ),
  };
}
