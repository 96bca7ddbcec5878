// Goes on from a result: saves the scenario that it made as a version, and designs on the network that it made.

import {addScenario, get, resultPath} from '../core/api.js';
import {button, go, PRIMARY} from '../core/controls.js';
import {designFiles} from '../core/design-files.js';

/** @import {DesignFile} from '../core/design-files.js' */

const CORRECTED = 'Corrected by the counters';

/** Results that are scenarios, by kind of job and file: what saving one does, and the label of that version. */
const NEW_VERSIONS = new Map([
  ['traffic scenario.json', ['Save the measured traffic as a version', 'Measured traffic']],
  ['usage corrected-scenario.json', ['Save the corrected demands as a version', CORRECTED]],
  ['audit with-risk-groups.json', ['Save a version with these risk groups', 'With the audit’s risk groups']],
  ['audit with-spans.json', ['Save a version with the suggested fibre', 'With the audit’s suggested fibre']],
]);

/**
 * The id of a version with the scenario in this file: the job's own, one saved from it earlier, or else a new one.
 * @param {Job} job
 * @param {string} file
 * @param {string} label
 * @param {Context} context
 */
async function versionWith(job, file, label, {work}) {
  const made = await get(resultPath(job, file));
  const earlier = work.versions.filter(each => each.parent === job.scenario && each.label === label);
  for (const id of [job.scenario, ...earlier.map(each => each.id)])
    if (JSON.stringify(await get(`/scenarios/${id}/document`)) === JSON.stringify(made)) return id;
  return (await addScenario(made, {parent: job.scenario, label})).id;
}

/** @param {string} text @param {Job} job @param {DesignFile} design @param {string} label of the version with its loads @param {Context} context */
export const designOnButton = (text, job, {part, scenario}, label, context) =>
  button(
    text,
    async () => {
      const version = scenario ? await versionWith(job, scenario, label, context) : job.scenario;
      go(`/scenarios/${version}/design/${job.id}/${part}`);
    },
    PRIMARY,
  );

/** @param {Job} job @param {Context} context */
export function versionButtons(job, context) {
  const [advised] = job.kind === 'usage' ? designFiles(job) : [];
  const saving = job.files.map(({name}) => {
    const [text, label] = NEW_VERSIONS.get(`${job.kind} ${name}`) ?? [];
    async function save() {
      const version = await versionWith(job, name, label ?? '', context);
      if (version === job.scenario)
        throw new Error(
          'This version has all of that already. A design builds a candidate link where that pays or protects.',
        );
      go(`/scenarios/${version}`);
    }
    return text && button(text, save, advised ? {} : PRIMARY);
  });
  return [advised && designOnButton('Design on the advised network…', job, advised, CORRECTED, context), saving];
}
