// Lets an export take hours, prefixes and addresses from a later version, so that adding them needs no new design.

import {scenarioOf} from '../core/api.js';
import {field, offer} from '../core/controls.js';
import {versionTitle} from '../core/words.js';
import {el} from '../views.js';

/** All that a design depends on. @param {Scenario} scenario */
const network = scenario =>
  JSON.stringify(scenario, function (key, value) {
    const isLabel = this === scenario && ['name', 'description'].includes(key);
    return isLabel || ['periodHours', 'prefixes', 'address'].includes(key) ? undefined : value;
  });

/** @param {Context} context */
export function exportVersionField({version, scenario, work}) {
  const versions = work.versions.map(each => /** @type {Choice} */ ([each.id, versionTitle(each)]));
  const select = offer(el('select'), versions, version.id);
  return {
    nodes: field(
      'Hours and addresses from',
      select,
      'If this version lacks them, enter them under Network, save, and choose that version here.',
    ),
    /** @param {(id: string) => Promise<Job>} start */
    async withScenario(start) {
      if (network(await scenarioOf(select.value)) !== network(scenario)) {
        throw new Error(
          `That version differs from the design’s in more than hours, prefixes and addresses. Design it anew, or add them to version ${version.version} and save that.`,
        );
      }
      return start(select.value);
    },
  };
}
