// The bin, and what a page says of something that is in it.

import {get, request} from '../core/api.js';
import {actions, button, go, PRIMARY, refill} from '../core/controls.js';
import {dialog} from '../core/dialog.js';
import {keepCurrent, listen} from '../core/live.js';
import {session} from '../core/session.js';
import {jobTitle, when} from '../core/words.js';
import {el, numberColumn, plural, table, textColumn} from '../views.js';

/** The entry of the bin that holds a scenario or a job. @param {string} id @returns {Promise<Deletion | undefined>} */
export const deletionOf = async id => (await get(`/bin?holding=${id}`)).items[0];

/** @param {Deletion} deletion */
export const restore = deletion => request('POST', `/bin/${deletion.id}/restore`);

/** @param {Deletion} deletion */
function titleOf({scenario, job, versions}) {
  if (job) return `${jobTitle(job)}, of ${scenario.name}`;
  return versions > 1 ? `${scenario.name}, ${versions} versions` : `${scenario.name}, version ${scenario.version}`;
}

/** @param {Deletion | true} deletion true if it is not in the bin @param {string} subject */
export function deletionNotice(deletion, subject) {
  if (deletion === true) return el('p', {}, el('strong', {}, `${subject} has been deleted for good.`));
  const bringBack = async () => {
    await restore(deletion);
    await go();
  };
  return [
    el(
      'p',
      {},
      el('strong', {}, `${subject} has been deleted.`),
      ` ${deletion.author} moved “${titleOf(deletion)}” to the bin on ${when(deletion.deleted)}.`,
    ),
    actions(button('Restore it', bringBack, PRIMARY)),
  ];
}

/** Shows the view afresh once this has left the bin, by whoever's doing. @param {string} id @param {AbortSignal} signal */
export function followDeletion(id, signal) {
  listen('scenarios', signal, async () => (await deletionOf(id)) || signal.aborted || go());
}

/** @param {Deletion} deletion @param {string} id of what the address names @param {AbortSignal} signal @returns {View} */
export function deletedView(deletion, id, signal) {
  followDeletion(id, signal);
  const notice = deletionNotice(deletion, deletion.job ? 'This result' : 'This network or version');
  return {title: 'In the bin', node: el('div', {class: 'page'}, el('h1', {}, 'In the bin'), notice)};
}

/** @param {AbortSignal} signal @returns {Promise<View>} */
export async function binView(signal) {
  const entries = el('div', {id: 'bin'});
  const purge = (/** @type {Deletion} */ deletion) =>
    dialog(
      'Delete for good',
      el('p', {}, `“${titleOf(deletion)}” cannot be restored after this.`),
      'Delete for good',
      () => request('DELETE', `/bin/${deletion.id}`),
    );

  async function refresh() {
    /** @type {{items: Deletion[]}} */
    const {items} = await get('/bin');
    refill(
      entries,
      items.length === 0
        ? el('p', {}, 'The bin is empty.')
        : table(
            items,
            [
              textColumn('What', titleOf),
              textColumn('Holds', each => plural(each.jobs, 'job')),
              textColumn('Deleted by', each => each.author),
              numberColumn('When', each => Date.parse(each.deleted), when),
              {
                ...numberColumn('Actions', () => 0),
                show: each => [
                  button('Restore', () => restore(each), {
                    class: 'link',
                    'aria-label': `Restore ${titleOf(each)}`,
                    'data-key': each.id,
                  }),
                  session.role === 'operator' &&
                    button('Delete for good', () => purge(each), {
                      class: 'link',
                      'aria-label': `Delete for good ${titleOf(each)}`,
                    }),
                ],
              },
            ],
            {limit: 50},
          ),
    );
  }
  await keepCurrent('scenarios', signal, refresh);
  const lead = 'What is deleted stays here until the operator deletes it for good, or a full store needs its room.';
  return {title: 'Bin', node: el('div', {class: 'page'}, el('h1', {}, 'Bin'), el('p', {class: 'lead'}, lead), entries)};
}
