// The strip at the top of the page that says what went wrong.

import {el, fill} from '../views.js';

const notice = /** @type {HTMLElement} */ (document.getElementById('notice'));

export function clearNotice() {
  fill(notice);
}

/** @param {unknown} error */
export const messageOf = error => (error instanceof Error ? error.message : String(error));

/** @param {unknown} error */
export function complain(error) {
  fill(
    notice,
    el('span', {}, messageOf(error)),
    el('button', {type: 'button', class: 'link', onclick: clearNotice}, 'Dismiss'),
  );
}
