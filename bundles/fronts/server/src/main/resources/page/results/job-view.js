// One job: its progress, and then its result.

import {post, world} from '../core/api.js';
import {actions, button, hint, trouble} from '../core/controls.js';
import {followJob, listen} from '../core/live.js';
import {designOf, jobByline, jobTitle, KINDS} from '../core/words.js';
import {withLabels} from '../forms/option-words.js';
import {deletionNotice, deletionOf, followDeletion} from '../home/bin.js';
import {
  auditView,
  comparisonView,
  el,
  fill,
  priceView,
  simulationView,
  stagesView,
  trafficView,
  usageView,
} from '../views.js';
import {answer, errorOf, progressOf, readReport, reportName, reword} from './answer.js';
import {versionButtons} from './derived-versions.js';
import {designResult} from './design-result.js';
import {closingSections, commonActions, suggestionLimits} from './job-parts.js';
import {planYears} from './plan-years.js';
import {whatIfOf} from './what-if.js';

const VIEWS = new Map([
  ['price', priceView],
  ['simulate', simulationView],
  ['compare', comparisonView],
  ['audit', auditView],
  ['traffic', trafficView],
  ['plan', stagesView],
  ['usage', usageView],
]);

/** @param {Job} job @param {string} tone @param {Child} [headline] */
const heading = (job, tone, headline = jobTitle(job)) =>
  answer(tone, KINDS.get(job.kind) ?? job.kind, headline, hint(jobByline(job)));

/** A kind that has no view of its own, such as a plugin's, shows what its command prints. @param {Job} job @param {Context} context */
async function result(job, context) {
  const view = VIEWS.get(job.kind);
  const report = view && reportName(job) ? await readReport(job) : undefined;
  const sections = report && view?.(/** @type {never} */ (report.data), await world());
  // Right under the table of stages, where the years are first named.
  if (job.kind === 'plan') sections?.splice(1, 0, planYears(job, context));
  return [
    report?.header ?? heading(job, job.error ? 'bad' : 'good'),
    errorOf(job),
    report && suggestionLimits(report.data),
    actions(versionButtons(job, context), commonActions(job, context)),
    sections
      ? reword(el('div', {}, sections), job.kind, context.scenario)
      : el('pre', {}, withLabels(job.summary?.join('\n') ?? '')),
    closingSections(job, context, report?.header.textContent ?? ''),
  ];
}

/**
 * @param {HTMLElement} parent
 * @param {Job} given
 * @param {Context} context
 * @param {boolean} asReport whether a what-if is shown as a simulation of its own, and not on its design's map
 */
export async function showJob(parent, given, context, asReport) {
  const {signal, work} = context;
  const [gone, node] = [el('div', {role: 'alert'}), el('div')];
  fill(parent, el('div', {class: 'sheet'}, gone, node));
  listen('deleted', signal, async ({id}) => {
    if (id !== given.id) return;
    const deletion = await deletionOf(id);
    // The workspace tells of a whole version that is gone.
    if (!deletion?.job) return;
    fill(gone, trouble(deletionNotice(deletion, 'This result')));
    followDeletion(id, signal);
  });
  const design = work.jobs.get(designOf(given) ?? '');
  if (given.kind === 'simulate' && whatIfOf(given) && design?.kind === 'design' && !asReport)
    return fill(node, await designResult(design, context, given));

  const progress = el('div');
  const waiting = [heading(given, ''), progress, button('Cancel', () => post(`/jobs/${given.id}/cancel`))];
  const job = await followJob(given, signal, latest => {
    if (!progress.parentNode) fill(node, waiting);
    fill(progress, progressOf(latest));
  });
  if (job.state !== 'done') {
    return fill(
      node,
      heading(job, 'bad', job.error ? 'The job failed' : 'This job was cancelled'),
      errorOf(job),
      actions(commonActions(job, context)),
    );
  }
  fill(node, el('p', {class: 'lead', role: 'status'}, 'Drawing the result…'));
  return fill(node, await (job.kind === 'design' ? designResult(job, context) : result(job, context)));
}
