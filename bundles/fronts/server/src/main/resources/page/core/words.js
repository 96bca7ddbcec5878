// What versions and jobs are called.

import {whatIfOf} from '../results/what-if.js';
import {plural, someOf} from '../views.js';

export const KINDS = new Map([
  ['design', 'Design'],
  ['audit', 'Audit'],
  ['price', 'Price of survivability'],
  ['compare', 'Methods compared'],
  ['plan', 'Plan by year'],
  ['usage', 'Counters'],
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
  `${switches} switches, ${links > 0 ? `${plural(links, 'link')}, ` : ''}${plural(periods, 'period')}`;

/** A failure as --failures names it. @param {string} failure */
export const failureTitle = failure => failure.replace(/(^|\+)(node|switch|group):/g, '$1$2 ').replaceAll('+', ' and ');

/** The id of the design job that a job was given. @param {Job} job */
export const designOf = ({design}) => (typeof design === 'string' ? design : design?.job);

/** @param {WhatIf} whatIf */
function whatIfTitle({failure, surge}) {
  if (failure === undefined) return `Surge ${surge}`;
  const what = /^(switch|group):/.test(failure) ? 'Failure' : 'Cut';
  return `${what} of ${failureTitle(failure)}${surge === undefined ? '' : `, in the surge ${surge}`}`;
}

/** @type {Record<string, string>} */
const FAILURE_SETS = {all: 'cuts', none: 'no failure'};

/** @param {OptionValue} value */
const listed = value => String(value).split(',');

/** @param {Job} job */
export function jobTitle(job) {
  if (job.label) return job.label;
  const whatIf = job.kind === 'simulate' && whatIfOf(job);
  if (whatIf) return whatIfTitle(whatIf);
  const {method, methods, routing, module, order, growth, overload, existing, failures, exempt, suggest} = job.options;
  const {years, reports = []} = job.options;
  const files = [reports].flat().map(file => String(/** @type {FileReference} */ (file).name));
  const named = (/** @type {OptionValue} */ value) =>
    someOf(
      listed(value).map(name => FAILURE_SETS[name] ?? failureTitle(name)),
      3,
    );
  const marks = [
    files.length > 0 && someOf(files, 2),
    method ?? (methods && someOf(listed(methods), 3)),
    routing && `${routing} routing`,
    module && `modules of ${module}`,
    order,
    years && plural(Number(years), 'year'),
    growth && (job.kind === 'plan' || job.kind === 'usage' ? `${growth} a year` : `load ${growth}`),
    overload && `load × ${overload}`,
    existing && 'on existing',
    String(suggest) === 'true' && 'with suggestions',
    failures && `against ${named(failures)}`,
    exempt && `except ${named(exempt)}`,
  ];
  return [KINDS.get(job.kind) ?? job.kind, ...marks].filter(Boolean).join(', ');
}

/** Who started a job, and who cancelled it. @param {Job} job */
export const jobByline = job =>
  `Started ${job.author ? 'by ' : ''}${byline(job)}.${job.cancelledBy ? ` Cancelled by ${job.cancelledBy}.` : ''}`;
