// The list of networks, and the search through all that the team has written.

import {get, getAll, request} from '../core/api.js';
import {button, hint, refill} from '../core/controls.js';
import {keepCurrent} from '../core/live.js';
import {complain} from '../core/notice.js';
import {byline, jobTitle, versionTitle, when} from '../core/words.js';
import {el, fill, numberColumn, table, textColumn} from '../views.js';

const PAUSE_MILLIS = 200;

/** @param {Version[]} scenarios newest first @param {(network: Version) => unknown} remove */
function networkTable(scenarios, remove) {
  const rows = [...d3.group(scenarios, each => each.network).values()].map(versions => ({
    ...versions[0],
    count: versions.length,
  }));
  if (rows.length === 0)
    return el('p', {class: 'lead'}, 'None yet. Everyone who uses this server sees those that are added.');
  return table(
    rows,
    [
      {
        ...textColumn('Name', each => each.name),
        show: each => el('a', {href: `#/scenarios/${each.id}`, 'data-key': each.network}, each.name),
      },
      numberColumn('Versions', each => each.count),
      numberColumn('Switches', each => each.switches),
      numberColumn('Links', each => each.links),
      textColumn('Last saved by', each => each.author),
      numberColumn('When', each => Date.parse(each.created), when),
      {
        ...numberColumn('Actions', () => 0),
        show: each => button('Delete', () => remove(each), {class: 'link', 'aria-label': `Delete ${each.name}`}),
      },
    ],
    {limit: 25},
  );
}

/** @param {{scenarios: Version[], jobs: Job[]}} found @param {Version[]} all */
function results({scenarios, jobs}, all) {
  const names = new Map(all.map(each => [each.id, `${each.name}, version ${each.version}`]));
  /** @type {(href: string, title: string, item: Annotated) => HTMLElement} */
  const line = (href, title, item) =>
    el(
      'li',
      {},
      el('a', {href}, title),
      hint([byline(item), ...(item.notes?.map(note => note.text) ?? [])].join(' · ')),
    );
  const lines = [
    ...scenarios.map(each => line(`#/scenarios/${each.id}/history`, `${each.name} · ${versionTitle(each)}`, each)),
    ...jobs
      .filter(job => job.kind !== 'estimate')
      .map(job => line(`#/jobs/${job.id}`, `${jobTitle(job)} · ${names.get(job.scenario)}`, job)),
  ];
  return lines.length > 0
    ? el('ul', {class: 'found'}, lines)
    : el('p', {class: 'lead'}, 'Nothing has all these words.');
}

/** @param {AbortSignal} signal */
export async function networkSection(signal) {
  const [body, status] = [el('div'), el('p', {class: 'banner', role: 'status'})];
  const search = el('input', {
    type: 'search',
    placeholder: 'Search names, notes, changes and people',
    'aria-label': 'Search',
  });
  let timer = 0;

  /** @param {Version} network */
  async function remove({id, name}) {
    await request('DELETE', `/scenarios/${id}?jobs=true&versions=true`);
    fill(status, `“${name}” is now in `, el('a', {href: '#/bin'}, 'the bin'), ', and can be restored from there.');
  }
  const refresh = await keepCurrent('scenarios', signal, async () => {
    const q = search.value.trim();
    const [all, found] = await Promise.all([getAll('/scenarios'), q && get(`/search?${new URLSearchParams({q})}`)]);
    refill(body, found ? results(found, all) : networkTable(all, remove));
  });
  search.addEventListener('input', () => {
    clearTimeout(timer);
    timer = setTimeout(() => refresh().catch(complain), PAUSE_MILLIS);
  });
  return el(
    'section',
    {id: 'networks'},
    el('div', {class: 'heading-row'}, el('h2', {}, 'Networks'), search),
    status,
    body,
  );
}
