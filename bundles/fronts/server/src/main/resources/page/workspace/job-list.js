// The side of the workspace: each version, and under the open one its results, with what-ifs under their design.

import {badge, hint, refill} from '../core/controls.js';
import {byline, designOf, jobByline, jobTitle, versionTitle} from '../core/words.js';
import {whatIfOf} from '../results/what-if.js';
import {el, money} from '../views.js';

/** @import {Work} from './work.js' */

/** An estimate is a step on the way to a cut's simulation, and a cut that was given up is no result. @param {Job} job */
const isListed = job => !whatIfOf(job) || (job.kind !== 'estimate' && job.state !== 'cancelled');

/** @param {Work} work @param {Job} job @param {Map<string | undefined, Job[]>} under @param {string | undefined} chosen @returns {HTMLElement} */
function entry(work, job, under, chosen) {
  const verdict = work.verdicts.get(job.id);
  const children = under.get(job.id) ?? [];
  return el(
    'li',
    {},
    el(
      'a',
      {
        href: `#/jobs/${job.id}`,
        title: jobByline(job),
        'data-key': job.id,
        'aria-current': job.id === chosen ? 'true' : undefined,
      },
      el('span', {class: 'title'}, jobTitle(job)),
      job.state !== 'done' && badge(job.state),
      verdict && [badge(verdict.label, verdict.tone), el('span', {class: 'hint'}, money(verdict.cost))],
    ),
    children.length > 0 &&
      el(
        'ul',
        {},
        children.map(child => entry(work, child, under, chosen)),
      ),
  );
}

/** @param {Work} work @param {AbortSignal} signal */
export function jobList(work, signal) {
  const versions = el('ul', {class: 'versions'});
  /** @type {string | undefined} */
  let chosen;

  function draw() {
    const jobs = d3.sort([...work.jobs.values()].filter(isListed), job => job.id).reverse();
    const under = d3.group(jobs, job => (work.jobs.has(designOf(job) ?? '') ? designOf(job) : undefined));
    const results = under.get(undefined)?.map(job => entry(work, job, under, chosen));
    refill(
      versions,
      work.versions.map(version =>
        el(
          'li',
          {class: version.id === work.version.id ? 'open' : undefined},
          el(
            'a',
            {href: `#/scenarios/${version.id}`, 'data-key': version.id},
            el('strong', {class: 'title'}, versionTitle(version)),
            el('span', {class: 'hint'}, byline(version)),
          ),
          version.id === work.version.id && (results ? el('ul', {class: 'jobs'}, results) : hint('No results yet.')),
        ),
      ),
    );
  }
  work.watch(signal, draw);
  return {
    node: el(
      'aside',
      {class: 'side', 'aria-label': 'Versions and results'},
      el('h2', {}, 'Versions and results'),
      versions,
    ),
    /** @param {Job | undefined} job */
    choose(job) {
      chosen = job?.id;
      draw();
    },
  };
}
