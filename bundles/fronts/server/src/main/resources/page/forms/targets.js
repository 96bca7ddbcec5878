// The two targets on a job's form. They are part of the network, so changing one makes a version.

import {addScenario, request} from '../core/api.js';
import {field} from '../core/controls.js';
import {rounded} from '../editor/units.js';
import {el} from '../views.js';

export const PERCENTAGE_WANTED = 'Give a percentage above 0 and below 100, such as 1 for one call in a hundred.';

/** @param {number} share */
function percentInput(share) {
  const input = el('input', {type: 'number', step: 'any', required: '', value: rounded(100 * share)});
  input.addEventListener('input', () => {
    const fits = input.valueAsNumber > 0 && input.valueAsNumber < 100;
    input.setCustomValidity(fits ? '' : PERCENTAGE_WANTED);
  });
  return input;
}

/** @param {Context} context */
export function targetFields({version, scenario}) {
  const [normal, failure] = [scenario.gos.normal, scenario.gos.failure].map(percentInput);
  const hit =
    scenario.gos.failureFor === 'all' ? 'every pair, in any failure' : 'pairs whose own trunks a failure cuts';
  const own = scenario.demands.some(demand => demand.gos) ? ' Pairs with targets of their own keep them.' : '';
  return {
    nodes: [
      field('Calls blocked normally (%)', normal),
      field('Calls blocked if hit (%)', failure, `For ${hit}. Other targets are saved as a new version.${own}`),
    ],
    /** Starts a job on a version with these targets. One that is made for a job which is refused goes to the bin. @param {(id: string) => Promise<Job>} start */
    async withScenario(start) {
      const gos = {normal: rounded(normal.valueAsNumber / 100), failure: rounded(failure.valueAsNumber / 100)};
      if (gos.normal === rounded(scenario.gos.normal) && gos.failure === rounded(scenario.gos.failure))
        return start(version.id);
      const label = `Targets ${normal.valueAsNumber}% and ${failure.valueAsNumber}%`;
      const {id} = await addScenario({...scenario, gos: {...scenario.gos, ...gos}}, {parent: version.id, label});
      return start(id).catch(async refusal => {
        // Without `jobs=true`, so that it stays if the job was accepted and only the answer lost.
        await request('DELETE', `/scenarios/${id}`).catch(() => {});
        throw refusal;
      });
    },
  };
}
