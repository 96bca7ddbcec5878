// The network of one year of a plan.

import {world} from '../core/api.js';
import {actions, button} from '../core/controls.js';
import {designFiles} from '../core/design-files.js';
import {designView, el, fill, section} from '../views.js';
import {readReport, reword} from './answer.js';
import {designOnButton} from './derived-versions.js';

/** @import {DesignFile} from '../core/design-files.js' */

/** The rest of a year's report would repeat the plan, or bury it. */
const SHOWN = ['map', 'groups', 'sessions', 'bill'];

/** @param {Job} job @param {DesignFile} year @param {Context} context */
async function yearView(job, year, context) {
  const [{header, data}, countries] = await Promise.all([readReport(job, `${year.part}.report.html`), world()]);
  return [
    header,
    actions(designOnButton('Design on this year’s network…', job, year, `${year.title} of a plan`, context)),
    designView(data, countries)
      .filter(each => SHOWN.includes(each.id))
      .map(each => reword(each, job.kind, data.scenario)),
  ];
}

/** @param {Job} job @param {Context} context */
export function planYears(job, context) {
  const body = el('div', {class: 'plan-year'});
  const buttons = designFiles(job).map(year => {
    async function toggle() {
      const opens = node.ariaPressed !== 'true';
      for (const each of buttons) each.ariaPressed = String(opens && each === node);
      // Another year's figures must not stand under this year's button.
      fill(body);
      const view = opens && (await yearView(job, year, context));
      if (node.ariaPressed === 'true') fill(body, view);
    }
    const node = button(year.title ?? '', toggle, {'aria-pressed': 'false'});
    return node;
  });
  const years = el('div', {class: 'chips years', role: 'group', 'aria-label': 'Year'}, buttons);
  return section('years', 'One year’s network', 'Choose a year for its groups and its bill.', years, body);
}
