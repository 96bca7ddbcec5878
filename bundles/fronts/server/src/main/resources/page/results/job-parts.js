// What every finished job has: its files, its notes, and what can be done with it.

import {BASE, resultPath} from '../core/api.js';
import {button, go, linkButton, list} from '../core/controls.js';
import {designOf, failureTitle, jobByline, jobTitle} from '../core/words.js';
import {withLabelsOf} from '../forms/option-words.js';
import {el, plural, section, someOf, whole} from '../views.js';
import {notesSection, renameButton} from '../workspace/annotations.js';
import {deleteSubject} from '../workspace/deleting.js';
import {reportName} from './answer.js';

/** What an audit's suggested fibre will not do, to be read before it is accepted. @param {AuditData} data */
export function suggestionLimits({audit}) {
  const {spans = [], remaining = []} = audit?.suggestion ?? {};
  if (spans.length === 0) return undefined;
  const stay = remaining.length === 1 ? 'stays' : 'stay';
  return el(
    'p',
    {class: 'banner'},
    remaining.length > 0
      ? `With the suggested fibre built, ${plural(remaining.length, 'single point')} ${stay}: ${someOf(remaining.map(failureTitle), 12)}. `
      : 'With the suggested fibre built, no single point stays. ',
    remaining.some(failure => failure.startsWith('node:')) &&
      'Fibre is chosen against nodes only if they are among the “Failures to survive”. ',
    'It is saved as candidate links. A design builds those that it needs, and an audit counts them only under “Candidates to count as built”.',
  );
}

/** @param {Job} job @param {Context} context */
export function commonActions(job, {work}) {
  const report = reportName(job);
  const current = () => work.jobs.get(job.id) ?? job;
  const remove = () =>
    deleteSubject({
      id: job.id,
      title: jobTitle(current()),
      path: `/jobs/${job.id}?dependents=true`,
      takes: other => other.id === job.id || (other.scenario === job.scenario && designOf(other) === job.id),
      leave: () => go(work.jobs.has(designOf(job) ?? '') ? `/jobs/${designOf(job)}` : `/scenarios/${job.scenario}`),
    });
  return [
    linkButton('Run again…', `#/jobs/${job.id}/again`),
    job.files.length > 0 && linkButton('Download', `${BASE}/jobs/${job.id}/archive`, {download: ''}),
    report && linkButton('Report', BASE + resultPath(job, report), {target: '_blank'}),
    renameButton(`/jobs/${job.id}`, current),
    button('Delete', remove, {class: 'button danger'}),
  ];
}

/** @param {Job} job @param {Context} context @param {string} said what the result opens with, whose warnings are not repeated */
export function closingSections(job, context, said = '') {
  const file = (/** @type {Job['files'][0]} */ {name, size}) =>
    el(
      'li',
      {},
      el('a', {href: BASE + resultPath(job, name), download: ''}, name),
      el('span', {class: 'hint'}, ` ${whole(Math.ceil(size / 1000))} kB`),
    );
  const warnings = (job.warnings ?? []).map(withLabelsOf(job.kind)).filter(warning => !said.includes(warning));
  return [
    warnings.length > 0 && section('warnings', 'Warnings', undefined, list(warnings)),
    notesSection(`/jobs/${job.id}`, () => context.work.jobs.get(job.id) ?? job, context),
    job.files.length > 0 && section('files', 'Files', jobByline(job), el('ul', {class: 'files'}, job.files.map(file))),
  ];
}
