// Talks to the server. The token is in a cookie that no script can read.

import {withdraw} from './notice.js';

export const BASE = 'api/v1';

/** @type {Record<string, string>} */
const headers = {};

/** Has the server refuse requests once the browser is signed in as anyone else. @param {string} person */
export function actAs(person) {
  headers['Trunkline-Person'] = String(new URLSearchParams({name: person}));
}

/** @param {Fault} fault */
export const faultText = ({place, problem, remedy}) => `${place ? `${place}: ` : ''}${problem} ${remedy}`;

class Refusal extends Error {
  /** @param {{status?: number, detail: string, faults?: Fault[]}} problem */
  constructor({status, detail, faults}) {
    super(faults?.map(faultText).join('\n') ?? detail);
    this.status = status;
  }
}

class NoAnswer extends Error {}

/** @param {unknown} error */
export const isNoAnswer = error => error instanceof NoAnswer;

/**
 * A body that is no form or file goes as JSON.
 * @param {string} method
 * @param {string} path
 * @param {unknown} [body]
 */
export async function request(method, path, body) {
  const raw = body === undefined || body instanceof FormData || body instanceof Blob;
  const response = await fetch(BASE + path, {method, headers, body: raw ? body : JSON.stringify(body)}).catch(() => {
    throw new NoAnswer('The server does not answer. What it has accepted is safe; try again in a moment.');
  });
  withdraw(isNoAnswer);
  if (response.status === 401) location.reload();
  if (!response.ok)
    throw new Refusal(await response.json().catch(() => ({detail: `The server answered ${response.status}.`})));
  return response;
}

/** @param {string} path */
export const get = async path => (await request('GET', path)).json();

/** @param {string} path @param {unknown} [body] */
export const post = async (path, body) => (await request('POST', path, body)).json();

/** A stored scenario, which leaves out its map if it has none. @param {string} id @returns {Promise<Scenario>} */
export const scenarioOf = async id => ({nodes: [], links: [], ...(await get(`/scenarios/${id}/document`))});

/** @param {Job} job @param {string} name */
export const resultPath = (job, name) => `/jobs/${job.id}/files/${encodeURIComponent(name)}`;

/** @param {Job} job */
export const isOver = job => job.state !== 'queued' && job.state !== 'running';

/**
 * Every item of a list that comes in pages.
 * @param {string} path
 * @param {Record<string, string>} filters
 */
export async function getAll(path, filters = {}) {
  const items = [];
  for (let next = ''; next !== undefined; ) {
    const page = await get(`${path}?${new URLSearchParams({...filters, limit: '500', ...(next && {before: next})})}`);
    items.push(...page.items);
    next = page.next;
  }
  return items;
}

/** @param {File[]} files @param {Options} options */
export function uploadForm(files, options = {}) {
  const form = new FormData();
  for (const file of files) form.append('file', file);
  for (const [name, value] of Object.entries(options)) form.append(name, String(value));
  return form;
}

/**
 * Stores a document or a form of files, as a new network or as a version of one.
 * @param {Scenario | FormData} upload
 * @param {{parent?: string, label?: string, merged?: string[]}} place `merged` has the ids of other versions whose changes it holds
 * @returns {Promise<Version>}
 */
export const addScenario = (upload, {parent, label, merged = []} = {}) =>
  post(
    `/scenarios?${new URLSearchParams({...(parent && {parent}), ...(label && {label}), ...(merged.length > 0 && {merged: merged.join()})})}`,
    upload,
  );

/** @type {Promise<World | null> | undefined} */
let countries;

/** The outlines that maps are drawn on. A map does without them if they fail to load. */
export function world() {
  countries ??= fetch('views/world.json')
    .then(response => response.json())
    .catch(() => {
      countries = undefined;
      return null;
    });
  return countries;
}
