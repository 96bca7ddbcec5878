// What versions and jobs are called.

import {plural} from '../views.js';

export const KINDS = new Map([
  ['design', 'Design'],
  ['audit', 'Audit'],
  ['price', 'Price of survivability'],
  ['compare', 'Methods compared'],
  ['traffic', 'Call records'],
  ['simulate', 'Simulation'],
  ['estimate', 'Estimate'],
  ['export', 'Equipment export'],
]);

/** @param {string | number} time */
export const when = time => new Date(time).toLocaleString(undefined, {dateStyle: 'medium', timeStyle: 'short'});

/** @param {{created: string, author?: string}} item */
export const byline = ({created, author}) => (author ? `${author}, ${when(created)}` : when(created));

/** @param {Version} version */
export const versionTitle = ({version, label}) => `Version ${version}${label ? `: ${label}` : ''}`;

/** @param {Version} version */
export const sizeOf = ({switches, links, periods}) =>
  `${switches} switches, ${plural(links, 'link')}, ${plural(periods, 'period')}`;

/** A failure as --failures names it. @param {string} failure */
export const failureTitle = failure => failure.replace(/(^|\+)node:/g, '$1node ').replaceAll('+', ' and ');

/** The id of the design job that a job was given. @param {Job} job */
export const designOf = ({design}) => (typeof design === 'string' ? design : design?.job);

/**
 * The one failure that a what-if is about: it has no other option, and no list or word that stands for many failures.
 * @param {Job} job
 */
export function cutOf({options}) {
  const named = [options.failures].flat();
  const [first] = named;
  const alone = Object.keys(options).length === 1 && named.length === 1;
  return alone && typeof first === 'string' && !/,\S|^(all|nodes|none)$/.test(first) ? first : undefined;
}

/** @param {Job} job */
export function jobTitle(job) {
  if (job.label) return job.label;
  const cut = job.kind === 'simulate' && cutOf(job);
  if (cut) return `Cut of ${failureTitle(cut)}`;
  if (job.kind !== 'design') return KINDS.get(job.kind) ?? job.kind;
  const {method = 'sequential', routing, module, order, growth, existing} = job.options;
  const marks = [
    routing && `${routing} routing`,
    module && `modules of ${module}`,
    order,
    growth && `load ${growth}`,
    existing && 'on existing',
  ];
  return [`Design, ${method}`, ...marks].filter(Boolean).join(', ');
}
