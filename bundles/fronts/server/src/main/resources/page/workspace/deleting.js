// Moves a network, a version or a result to the bin: it asks before it cancels a job, says what it did, and offers undo.

import {getAll, request} from '../core/api.js';
import {button, go, list} from '../core/controls.js';
import {dialog} from '../core/dialog.js';
import {listen} from '../core/live.js';
import {announce, clearNotice} from '../core/notice.js';
import {byline, jobTitle} from '../core/words.js';
import {deletionOf, restore} from '../home/bin.js';
import {el, plural} from '../views.js';

/**
 * @typedef {object} Subject
 * @property {string} id
 * @property {string} title
 * @property {string} path of the request that deletes it
 * @property {(job: Job) => boolean} takes whether a job goes with it
 * @property {() => Promise<unknown>} leave shows what is left
 */

/** @param {Subject} subject */
async function moveToBin({id, title, path, leave}) {
  const place = location.hash.slice(1);
  await request('DELETE', path);
  const deletion = await deletionOf(id);
  await leave();
  if (!deletion) return;
  const others = deletion.jobs - (deletion.job ? 1 : 0);
  const undo = async () => {
    const here = location.hash.slice(1);
    await restore(deletion);
    // Back to what was deleted, unless the planner has gone elsewhere meanwhile.
    if (here !== place && here === location.hash.slice(1)) await go(place);
  };
  const shown = announce([
    `“${title}” is now in `,
    el('a', {href: '#/bin'}, 'the bin'),
    others > 0 ? `, with ${plural(others, 'job')}. ` : '. ',
    button('Undo', undo, {class: 'link', 'aria-label': 'Undo the deletion'}),
  ]);
  listen('scenarios', shown, async () => (await deletionOf(id)) || shown.aborted || clearNotice());
}

/** @param {Subject} subject */
export async function deleteSubject(subject) {
  // In this order, so that a job which starts meanwhile is in one of the two lists.
  /** @type {Job[]} */
  const jobs = [...(await getAll('/jobs', {state: 'queued'})), ...(await getAll('/jobs', {state: 'running'}))];
  const unfinished = [...new Map(jobs.filter(subject.takes).map(job => [job.id, job])).values()];
  if (unfinished.length === 0) return moveToBin(subject);
  const content = [
    el(
      'p',
      {},
      `Deleting “${subject.title}” cancels ${plural(unfinished.length, 'job')}. Undo does not start a job again.`,
    ),
    list(unfinished.map(job => `${jobTitle(job)} (${byline(job)})`)),
  ];
  dialog('Delete unfinished work', content, 'Delete anyway', () => moveToBin(subject));
}
