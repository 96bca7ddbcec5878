// Tells the editor's user of changes that the draft lacks, and takes them in on request: what others have saved
// meanwhile, and what the same person has left unsaved in other tabs.

import {scenarioOf} from '../core/api.js';
import {button, list, refill} from '../core/controls.js';
import {finishTyping} from '../core/typing.js';
import {byline, versionTitle, when} from '../core/words.js';
import {el, fill} from '../views.js';
import {newerVersions} from './lineage.js';
import {merge} from './merge.js';

/** @import {Draft} from './draft.js' */
/** @import {Kept} from './draft-store.js' */

const MOST_SHOWN = 2;

/** @param {string} text @param {string} key @param {() => unknown} work */
const action = (text, key, work) => button(text, work, {class: 'link', 'data-key': `${text} ${key}`});

/** @param {Draft} draft @param {AbortSignal} signal @param {Context} [context] none for a network that was never saved */
export function otherVersions(draft, signal, context) {
  const [offers, report] = [el('div'), el('div', {class: 'banner merge-notes', role: 'status'})];

  /** @param {Scenario} base @param {Scenario} theirs @param {string[]} merged @param {string} source */
  function takeIn(base, theirs, merged, source) {
    finishTyping();
    const {scenario, notes} = merge(base, draft.scenario, theirs);
    draft.change(scenario, `Took in the changes of ${source}`, [...new Set([...draft.merged, ...merged])]);
    const dismiss = action('Dismiss', '', () => fill(report));
    fill(
      report,
      notes.length > 0 && [
        `Taking in ${source} needs your attention. `,
        dismiss,
        Object.assign(list(notes), {tabIndex: 0}),
      ],
    );
  }

  /** @param {{other: Version, base: Version}} newer */
  const saved = ({other, base}) => [
    el('a', {href: `#/scenarios/${other.id}`, 'data-key': other.id}, versionTitle(other)),
    ` (${byline(other)}) has changes that are not here. `,
    action('Take in its changes', other.id, async () => {
      const [old, theirs] = await Promise.all([base, other].map(({id}) => scenarioOf(id)));
      takeIn(old, theirs, [other.id], `version ${other.version}`);
    }),
  ];

  /** @param {Kept} kept */
  function unsaved(kept) {
    const drop = () => {
      draft.store.drop(kept);
      draw();
    };
    const take = () => {
      takeIn(draft.saved, kept.scenario, kept.merged, 'another tab');
      drop();
    };
    return [
      `Another tab has changes that are not saved${kept.time ? ` (${when(kept.time)})` : ''}. `,
      action('Take them in', kept.key, take),
      !kept.isOpen && [' · ', action('Discard them', kept.key, drop)],
    ];
  }

  let shown = '';
  function draw() {
    const versions = context ? newerVersions(context.version, draft.merged, context.work.versions) : [];
    const drafts = draft.store.others();
    const now = JSON.stringify([versions, drafts.map(({key, time}) => [key, time])]);
    // Not drawn again for nothing, since the change that leaving a field makes may be the start of a click here.
    if (now === shown) return;
    shown = now;
    const lines = [...versions.slice(0, MOST_SHOWN).map(saved), ...drafts.slice(0, MOST_SHOWN).map(unsaved)];
    refill(
      offers,
      lines.map(line => el('p', {class: 'banner'}, line)),
    );
  }

  let {merged} = draft;
  draft.addEventListener(
    'change',
    () => {
      if (draft.merged === merged) return;
      // A merge was made or undone.
      merged = draft.merged;
      fill(report);
      draw();
    },
    {signal},
  );
  addEventListener('storage', draw, {signal});
  context?.work.watch(signal, draw);
  draw();
  return el('div', {}, offers, report);
}
