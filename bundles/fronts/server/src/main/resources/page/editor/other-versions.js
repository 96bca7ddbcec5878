// Tells the editor's user what others have saved meanwhile, and takes their changes in on request.

import {get} from '../core/api.js';
import {button, refill} from '../core/controls.js';
import {complain} from '../core/notice.js';
import {byline, versionTitle} from '../core/words.js';
import {el} from '../views.js';
import {merge} from './merge.js';

/** @import {Draft} from './draft.js' */

const MOST_SHOWN = 2;

/** @param {Draft} draft @param {Version} other */
async function takeIn(draft, other) {
  const [base, theirs] = await Promise.all([other.parent, other.id].map(id => get(`/scenarios/${id}/document`)));
  const {scenario, conflicts} = merge(base, draft.scenario, theirs);
  draft.change(scenario, `Took in the changes of version ${other.version}`);
  if (conflicts.length > 0)
    complain(
      `Both of you changed these, and yours were kept: ${conflicts.join('; ')}. Version ${other.version} still has theirs.`,
    );
}

/** @param {Draft} draft @param {Context} context */
export function otherVersions(draft, {version, work, signal}) {
  const node = el('div');
  work.watch(signal, () => {
    const children = work.versions.filter(other => other.parent === version.id);
    const parentIsThere = work.versions.some(other => other.id === version.parent);
    const siblings = work.versions.filter(
      other => parentIsThere && other.parent === version.parent && other.id !== version.id,
    );
    refill(
      node,
      (children.length > 0 ? children : siblings).slice(0, MOST_SHOWN).map(other =>
        el(
          'p',
          {class: 'banner'},
          el('a', {href: `#/scenarios/${other.id}`, 'data-key': other.id}, versionTitle(other)),
          ` (${byline(other)}) was made from ${children.length > 0 ? 'this version' : 'the same version as this one'}. `,
          button('Take in its changes', () => takeIn(draft, other), {class: 'link', 'data-key': `take ${other.id}`}),
        ),
      ),
    );
  });
  return node;
}
