// What a result opens with, and how far a job is until then.

import {request, resultPath} from '../core/api.js';
import {list, trouble} from '../core/controls.js';
import {isMapless} from '../core/leases.js';
import {isOfFibre} from '../forms/leasing.js';
import {withLabels, withLabelsOf} from '../forms/option-words.js';
import {el} from '../views.js';

/** @param {string} tone @param {string} kind @param {Child} headline @param {Child[]} rest */
export const answer = (tone, kind, headline, ...rest) =>
  el('header', {class: `answer ${tone}`}, el('p', {class: 'kind'}, kind), el('h2', {}, headline), rest);

/** @param {string[]} caveats */
export const smallPrint = caveats => caveats.map(caveat => [' ', el('small', {}, withLabels(caveat))]);

/** @param {Verdict} verdict @param {string} kind */
export function verdictAnswer({tone, headline, caveats, figures}, kind) {
  const figure = (/** @type {Verdict['figures'][0]} */ {label, value, detail}) =>
    el('div', {}, el('dt', {}, label), el('dd', {}, el('strong', {}, value), ' ', detail));
  return answer(tone, kind, [headline, smallPrint(caveats)], el('dl', {class: 'figures'}, figures.map(figure)));
}

/** @param {Verdict} verdict */
export const verdictBasis = ({explanation, notes}) => [
  el('p', {class: 'lead'}, withLabels(explanation)),
  list(notes.map(withLabels)),
];

/** @param {Job} job */
export const errorOf = ({error, kind}) => error && trouble(withLabelsOf(kind)(error));

/** @param {Partial<Job>} job */
export function progressOf({state, progress, place}) {
  const step = progress ? `${progress.step}: ${progress.done} of ${progress.total}` : 'Starting…';
  return [
    el('progress', {'aria-label': 'Progress', max: progress?.total || undefined, value: progress?.done}),
    el(
      'p',
      {class: 'hint'},
      state === 'queued' ? `Waiting for a worker${place ? `: number ${place} in the queue` : ''}…` : step,
    ),
  ];
}

/**
 * A report points to commands and flags, and the page to its own controls.
 * @template {Element} Part
 * @param {Part} part
 * @param {string} kind of the job
 * @param {Scenario} [scenario] if it has no map, options about fibre are left out, since they did nothing
 */
export function reword(part, kind, scenario) {
  for (const {childNodes} of part.querySelectorAll('p, li, small, code'))
    for (const child of childNodes) if (child instanceof Text) child.data = withLabelsOf(kind)(child.data);
  for (const option of scenario && isMapless(scenario) ? part.querySelectorAll('.about code') : [])
    if (isOfFibre(option.textContent ?? '')) option.remove();
  return part;
}

/** Of the whole result, where its parts have reports too. @param {Job} job */
export function reportName({files}) {
  const names = files.map(file => file.name);
  return names.includes('report.html') ? 'report.html' : names.find(name => name.endsWith('.report.html'));
}

/**
 * A job's report carries its answer and the data for the views, so the page and the report cannot disagree.
 * @param {Job} job
 */
export async function readReport(job, name = reportName(job) ?? 'report.html') {
  const html = await (await request('GET', resultPath(job, name))).text();
  // Users' text is escaped there, so it can hold none of these marks.
  const between = (/** @type {string} */ start, /** @type {string} */ end) => {
    const from = html.indexOf(start);
    return html.slice(from + start.length, html.indexOf(end, from));
  };
  const header = new DOMParser().parseFromString(`<header${between('<header', '</header>')}</header>`, 'text/html').body
    .children[0];
  reword(header, job.kind);
  // On the page, the first heading is the network's name.
  const headline = header.querySelector('h1');
  headline?.replaceWith(el('h2', {}, [...headline.childNodes]));
  return {header, data: JSON.parse(between('<script type="application/json" id="data">', '</script>'))};
}
