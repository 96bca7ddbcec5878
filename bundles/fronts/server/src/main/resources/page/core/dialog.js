// Questions that must be answered before the page goes on.

import {el, fill} from '../views.js';
import {actions, button, PRIMARY} from './controls.js';
import {messageOf} from './notice.js';
import {askBeforeLosing} from './typing.js';

/**
 * Closes once `confirm` has done its work, and stays open with the reason if that fails.
 * @param {string} title
 * @param {Child} content
 * @param {string} verb
 * @param {() => unknown} confirm
 */
export function dialog(title, content, verb, confirm) {
  const failure = el('div', {class: 'trouble', role: 'alert'});
  const form = el('form', {}, el('h2', {}, title), content, failure);
  const node = el('dialog', {'aria-label': title}, form);
  // The event comes only with the next frame, and until then a reload would ask about text that has been used.
  function close() {
    node.close();
    node.remove();
  }
  node.addEventListener('close', close);
  askBeforeLosing(node);
  async function submit() {
    if (!form.reportValidity()) return;
    try {
      await confirm();
      close();
    } catch (error) {
      fill(failure, messageOf(error));
    }
  }
  form.append(actions(button(verb, submit, {...PRIMARY, type: 'submit'}), button('Cancel', close)));
  addEventListener('hashchange', close, {once: true});
  document.body.append(node);
  node.showModal();
}
