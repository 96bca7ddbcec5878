// Takes the draft out of the editor: as a version, or as a workbook.

import {addScenario, request} from '../core/api.js';
import {download, field, go, hint} from '../core/controls.js';
import {dialog} from '../core/dialog.js';
import {deletionOf} from '../home/bin.js';
import {el, plural} from '../views.js';

/** @import {Editing} from './editing.js' */

/** @param {Editing} editing @param {string} aim */
async function requireSound({faults}, aim) {
  await faults.settle();
  if (faults.failure) throw new Error(faults.failure);
  if (faults.all.length > 0) {
    throw new Error(
      `The network has ${plural(faults.all.length, 'fault')} to mend before it can be ${aim}. Your changes are kept in this browser meanwhile.`,
    );
  }
}

/**
 * Asks for a name, stores the draft, and goes on to a tab of the new version.
 * @param {Editing} editing
 * @param {Version | undefined} version what the draft was made from
 * @param {string} tab
 */
export async function save(editing, version, tab = '') {
  const {draft} = editing;
  if (version && !draft.isChanged) return go(`/scenarios/${version.id}${tab}`);
  await requireSound(editing, 'saved');
  const parent = version && !(await deletionOf(version.id)) ? version : undefined;
  const name = el(
    'input',
    parent ? {maxlength: 200, placeholder: 'optional'} : {required: '', value: draft.scenario.name},
  );
  const content = parent
    ? [field('Name of the version', name), hint(`Version ${parent.version} stays as it is, with its designs.`)]
    : [
        field('Name of the network', name),
        version && hint('What you began from has been deleted, so this becomes a network of its own.'),
      ];
  dialog(parent ? 'Save as a new version' : 'Save the network', content, 'Save', async () => {
    const text = name.value.trim();
    const saved = await (parent
      ? addScenario(draft.scenario, {parent: parent.id, label: text, merged: draft.merged})
      : addScenario({...draft.scenario, name: text}));
    draft.reset();
    go(`/scenarios/${saved.id}${tab}`);
  });
  name.select();
}

/** @param {Editing} editing */
export async function downloadWorkbook(editing) {
  await requireSound(editing, 'written as a workbook');
  const {scenario} = editing.draft;
  download(await (await request('POST', '/workbook', scenario)).blob(), `${scenario.name}.xlsx`);
}
