// One stream of the server's events for the whole page.

import {BASE, get, isNoAnswer, isOver} from './api.js';
import {complain, withdraw} from './notice.js';
import {rereading} from './rereading.js';

const RETRY_MILLIS = 2000;
const news = new EventTarget();

/**
 * Hears an event until the signal aborts. `open` comes when some may have been missed.
 * @param {'job' | 'deleted' | 'scenarios' | 'plugins' | 'open'} name
 * @param {AbortSignal} signal
 * @param {(job: Job) => unknown} listener gets the job, for the first two
 */
export function listen(name, signal, listener) {
  const hear = async (/** @type {Event} */ event) => listener(/** @type {CustomEvent} */ (event).detail);
  news.addEventListener(name, event => hear(event).catch(error => signal.aborted || complain(error)), {signal});
}

/**
 * Reads now, and again whenever a list changes, also if it does so during the first reading.
 * @param {'scenarios' | 'plugins'} name
 * @param {AbortSignal} signal
 * @param {() => Promise<unknown>} read
 * @returns {Promise<() => Promise<unknown>>} after the first reading, the way to ask for another
 */
export async function keepCurrent(name, signal, read) {
  const refresh = rereading(read);
  listen(name, signal, refresh);
  await refresh();
  return refresh;
}

/** Tries again when the server is back, if that is what failed. @param {unknown} error @param {() => unknown} retry @param {AbortSignal} [signal] */
export function retryWhenBack(error, retry, signal) {
  if (isNoAnswer(error)) news.addEventListener('open', retry, {signal, once: true});
}

/**
 * Resolves to the job once it is over. Never settles if the signal aborts.
 * @param {Job} job
 * @param {AbortSignal} signal
 * @param {(job: Job) => void} onNews
 * @returns {Promise<Job>}
 */
export function followJob(job, signal, onNews = () => {}) {
  return new Promise(resolve => {
    const over = new AbortController();
    const until = AbortSignal.any([signal, over.signal]);
    const hear = (/** @type {Job} */ latest) => {
      if (latest.id !== job.id || until.aborted) return;
      if (!isOver(latest)) return onNews(latest);
      over.abort();
      resolve(latest);
    };
    const ask = () => get(`/jobs/${job.id}`).then(hear, () => {});
    listen('job', until, hear);
    listen('deleted', until, ({id}) => hear({...job, id, state: 'cancelled'}));
    listen('open', until, ask);
    hear(job);
    if (!until.aborted) ask();
  });
}

/**
 * A browser allows a site few connections, so a tab that is out of sight gives its stream up.
 * @param {(up: boolean) => void} onState
 */
export function connect(onState) {
  /** @type {EventSource | undefined} */
  let source;
  const open = () => {
    source?.close();
    if (document.hidden) return;
    source = new EventSource(`${BASE}/events`);
    for (const name of ['job', 'deleted', 'scenarios', 'plugins']) {
      source.addEventListener(name, event =>
        news.dispatchEvent(new CustomEvent(name, {detail: JSON.parse(event.data)})),
      );
    }
    source.onopen = () => {
      onState(true);
      withdraw(isNoAnswer);
      news.dispatchEvent(new CustomEvent('open'));
    };
    source.onerror = () => {
      onState(false);
      source?.close();
      // A stream hides why it failed, and a revoked token must lead to the sign-in form.
      setTimeout(() => get('/session').then(open, open), RETRY_MILLIS);
    };
  };
  document.addEventListener('visibilitychange', open);
  open();
}
