// The search through all that the team has made and written. It is done here, since the titles of results are too.

import {hint} from '../core/controls.js';
import {byline, jobTitle, KINDS, versionTitle} from '../core/words.js';
import {el} from '../views.js';

const MOST_SHOWN = 200;

/** In any letter case, and with or without accents. @param {string} text */
const folded = text => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** @param {unknown} value @returns {string[]} */
const textsIn = value =>
  typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : [String(value ?? '')];

/** @param {string} href @param {string} title @param {Annotated} item @param {unknown} unshown what else it is found by */
function finding(href, title, item, unshown) {
  const detail = [byline(item), ...(item.notes?.map(note => note.text) ?? [])].join(' · ');
  const authors = item.notes?.map(note => note.author);
  return {href, title, detail, text: folded(textsIn([title, detail, authors, unshown]).join('\n'))};
}

/** @param {string} query @param {Version[]} versions @param {Job[]} jobs */
export function searchResults(query, versions, jobs) {
  const names = new Map(versions.map(each => [each.id, `${each.name}, version ${each.version}`]));
  const words = folded(query).split(/\s+/);
  const found = [
    ...versions.map(each =>
      finding(`#/scenarios/${each.id}/history`, `${each.name} · ${versionTitle(each)}`, each, [
        each.changes,
        each.files,
      ]),
    ),
    ...jobs
      .filter(job => job.kind !== 'estimate')
      .map(job =>
        finding(`#/jobs/${job.id}`, `${jobTitle(job)} · ${names.get(job.scenario)}`, job, [
          [job.kind, KINDS.get(job.kind), job.state],
          [job.options, job.summary, job.cancelledBy],
        ]),
      ),
  ].filter(({text}) => words.every(word => text.includes(word)));
  if (found.length === 0) return el('p', {class: 'lead'}, 'Nothing has all these words.');
  return [
    el(
      'ul',
      {class: 'found'},
      found.slice(0, MOST_SHOWN).map(({href, title, detail}) => el('li', {}, el('a', {href}, title), hint(detail))),
    ),
    found.length > MOST_SHOWN && hint(`And ${found.length - MOST_SHOWN} more. Add a word to narrow the search.`),
  ];
}
