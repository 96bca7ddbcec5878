// The version that an export takes what no design depends on from, so that adding it needs no new design.

import {field, offer} from '../core/controls.js';
import {versionTitle} from '../core/words.js';
import {el} from '../views.js';

/** @param {Context} context */
export function exportVersionField({version, work}) {
  const versions = work.versions.map(each => /** @type {Choice} */ ([each.id, versionTitle(each)]));
  const select = offer(el('select'), versions, version.id);
  return {
    nodes: field(
      'Hours and addresses from',
      select,
      'If this version lacks them, enter them under Network, save, and choose that version here.',
    ),
    withScenario: (/** @type {(id: string) => Promise<Job>} */ start) => start(select.value),
  };
}
