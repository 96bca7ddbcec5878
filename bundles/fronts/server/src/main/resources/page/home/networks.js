// The list of networks, which gives way to the results of a search.

import {getAll} from '../core/api.js';
import {button, refill} from '../core/controls.js';
import {keepCurrent} from '../core/live.js';
import {complain} from '../core/notice.js';
import {when} from '../core/words.js';
import {el, numberColumn, table, textColumn} from '../views.js';
import {deleteSubject} from '../workspace/deleting.js';
import {searchResults} from './search.js';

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
      numberColumn('Links', each => each.links || undefined),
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

/** @param {AbortSignal} signal */
export async function networkSection(signal) {
  const body = el('div');
  const search = el('input', {
    type: 'search',
    placeholder: 'Search names, notes, changes and people',
    'aria-label': 'Search',
  });
  /** @type {Version[]} */
  let versions = [];
  /** Read at the first word of a search, and not at each letter. @type {Job[] | undefined} */
  let jobs;

  /** @param {Version} network */
  function remove({id, name, network}) {
    const own = new Set(versions.filter(each => each.network === network).map(each => each.id));
    const path = `/scenarios/${id}?jobs=true&versions=true`;
    return deleteSubject({id, title: name, path, takes: job => own.has(job.scenario), leave: refresh});
  }
  let shown = '';
  function draw() {
    const query = search.value.trim();
    // Not drawn again for nothing, which would take the button from under a click.
    const now = JSON.stringify([query, versions, query && jobs]);
    if (now !== shown)
      refill(body, query && jobs ? searchResults(query, versions, jobs) : networkTable(versions, remove));
    shown = now;
  }
  const refresh = await keepCurrent('scenarios', signal, async () => {
    [versions, jobs] = await Promise.all([getAll('/scenarios'), search.value.trim() ? getAll('/jobs') : undefined]);
    draw();
  });
  search.addEventListener('input', () => (jobs && search.value.trim() ? draw() : refresh().catch(complain)));
  return el('section', {id: 'networks'}, el('div', {class: 'heading-row'}, el('h2', {}, 'Networks'), search), body);
}
