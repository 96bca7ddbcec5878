// The strip at the foot of the page that says what went wrong, or what was just done.

import {withLabels} from '../forms/option-words.js';
import {el, fill} from '../views.js';

const notice = /** @type {HTMLElement} */ (document.getElementById('notice'));

/** The error that is on show, if any. @type {unknown} */
let cause;
let shown = new AbortController();

// The page makes room for the strip, so that it covers nothing.
new ResizeObserver(() =>
  document.documentElement.style.setProperty('--notice-height', `${notice.offsetHeight}px`),
).observe(notice);

export function clearNotice() {
  shown.abort();
  cause = undefined;
  fill(notice);
}

/** In the page's words, where the server's are those of a command. @param {unknown} error */
export const messageOf = error => withLabels(error instanceof Error ? error.message : String(error));

/** @param {Child} message @param {string} tone @returns {AbortSignal} aborts when the notice goes */
export function announce(message, tone = 'done') {
  clearNotice();
  shown = new AbortController();
  notice.className = tone;
  fill(notice, el('span', {}, message), el('button', {type: 'button', class: 'link', onclick: clearNotice}, 'Dismiss'));
  return shown.signal;
}

/** @param {unknown} error */
export function complain(error) {
  announce(messageOf(error), 'failed');
  cause = error;
}

/** Takes a complaint away whose cause is over. @param {(error: unknown) => boolean} isOver */
export function withdraw(isOver) {
  if (cause && isOver(cause)) clearNotice();
}
