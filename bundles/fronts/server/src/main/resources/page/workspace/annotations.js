// The name and the notes of a version or a job.

import {post, request} from '../core/api.js';
import {button, field} from '../core/controls.js';
import {dialog} from '../core/dialog.js';
import {keepTyped} from '../core/typing.js';
import {byline} from '../core/words.js';
import {el, fill, section} from '../views.js';

/** @param {string} path @param {() => Annotated} item as it is now */
export const renameButton = (path, item) =>
  button('Rename…', () => {
    const name = el('input', {maxlength: 200, value: item().label});
    dialog('Rename', field('Name', name), 'Rename', () => request('PATCH', path, {label: name.value}));
  });

/** @param {string} path @param {() => Annotated} item as it is now @param {Context} context */
export function notesSection(path, item, {work, signal}) {
  const notes = el('div');
  const text = el('textarea', {rows: 2, maxlength: 4000, required: ''});
  const add = button('Add the note', async () => {
    if (!text.reportValidity()) return;
    await post(`${path}/notes`, {text: text.value});
    text.value = '';
    forget();
  });
  const form = el('div', {class: 'note-form'}, field('New note', text), add);
  const forget = keepTyped(path, form);
  work.watch(signal, () =>
    fill(
      notes,
      item().notes?.map(note => el('blockquote', {class: 'note'}, note.text, el('div', {class: 'hint'}, byline(note)))),
    ),
  );
  return section('notes', 'Notes', undefined, notes, form);
}
