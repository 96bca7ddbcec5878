// What a version is: where it came from, what changed in it, and what the team has written on it.

import {BASE} from '../core/api.js';
import {actions, button, filePicker, go, linkButton, list} from '../core/controls.js';
import {byline, sizeOf, versionTitle} from '../core/words.js';
import {withLabels} from '../forms/option-words.js';
import {uploadReview} from '../home/upload.js';
import {el, fill, section} from '../views.js';
import {notesSection, renameButton} from './annotations.js';
import {deleteSubject} from './deleting.js';

/** @param {Version} version @param {Version[]} versions */
function origin({parent, merged = [], files}, versions) {
  const link = (/** @type {Version} */ {id, version}) =>
    el('a', {href: `#/scenarios/${id}/history`}, `version ${version}`);
  const from = versions.find(each => each.id === parent);
  const takenIn = versions.filter(each => merged.includes(each.id)).map(each => [', with the changes of ', link(each)]);
  if (from) return ['Made from ', link(from), takenIn, '.'];
  return parent
    ? 'Made from a version that has been deleted.'
    : `The first version${files[0] === 'scenario.json' ? '' : `, read from ${files.join(', ')}`}.`;
}

/** @param {Version} version */
const changesOf = ({changes}) => changes && (changes.length > 0 ? list(changes) : el('p', {}, 'Nothing was changed.'));

/** @param {Context} context */
export function historyView(context) {
  const {version, work, signal} = context;
  const path = `/scenarios/${version.id}`;
  const [head, others, upload] = [el('div'), el('div'), el('div')];
  work.watch(signal, () => {
    fill(
      head,
      el('h2', {class: 'view-title'}, versionTitle(work.version)),
      el('p', {class: 'lead'}, `${byline(version)}. ${sizeOf(version)}. `, origin(version, work.versions)),
      changesOf(version),
    );
    const rest = work.versions.filter(other => other.id !== version.id);
    fill(
      others,
      rest.length > 0 &&
        section(
          'versions',
          'The other versions',
          undefined,
          rest.map(other => [
            el('h3', {}, el('a', {href: `#/scenarios/${other.id}/history`}, versionTitle(other))),
            el('p', {class: 'hint'}, `${byline(other)}. `, origin(other, work.versions)),
            changesOf(other),
          ]),
        ),
    );
  });
  function remove() {
    const next = work.versions.find(other => other.id !== version.id);
    return deleteSubject({
      id: version.id,
      title: `${version.name}, version ${version.version}`,
      path: `${path}?jobs=true`,
      takes: job => job.scenario === version.id,
      leave: () => go(next ? `/scenarios/${next.id}/history` : '/'),
    });
  }
  return el(
    'div',
    {class: 'sheet'},
    head,
    actions(
      renameButton(path, () => work.version),
      filePicker('Upload a new version…', async files => fill(upload, await uploadReview(files, signal, context))),
      linkButton('Download as JSON', `${BASE}${path}/document`, {download: ''}),
      button('Delete this version', remove, {class: 'button danger'}),
    ),
    upload,
    notesSection(path, () => work.version, context),
    section(
      'source',
      'How it was read',
      undefined,
      el('pre', {}, withLabels(version.summary.join('\n'))),
      list(version.warnings.map(withLabels)),
    ),
    others,
  );
}
