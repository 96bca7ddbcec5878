// One version of a network: its tabs above, its results at the side, and the view that the address names.

import {get, scenarioOf} from '../core/api.js';
import {go, trouble} from '../core/controls.js';
import {isMapless} from '../core/leases.js';
import {retryWhenBack} from '../core/live.js';
import {messageOf} from '../core/notice.js';
import {sizeOf, versionTitle} from '../core/words.js';
import {Draft} from '../editor/draft.js';
import {editor} from '../editor/editor.js';
import {otherVersions} from '../editor/other-versions.js';
import {jobForm, takeOverForm} from '../forms/job-form.js';
import {deletionNotice, deletionOf, followDeletion} from '../home/bin.js';
import {showJob} from '../results/job-view.js';
import {showTwoDesigns} from '../results/two-designs.js';
import {el, fill} from '../views.js';
import {historyView} from './history.js';
import {jobList} from './job-list.js';
import {Work} from './work.js';

const TABS = new Map([
  ['', 'Network'],
  ['design', 'Design'],
  ['plan', 'Plan by year'],
  ['audit', 'Audit'],
  ['price', 'Price of survivability'],
  ['compare', 'Compare methods'],
  ['traffic', 'Call records'],
  ['history', 'History'],
]);

/** The audit is of fibre, and only one method knows leases. */
const NEED_A_MAP = ['audit', 'compare'];

/** @param {HTMLElement} node @param {Visit} visit @param {Context} context */
async function draw(node, {job, tab, rest}, context) {
  const {version, scenario, signal} = context;
  if (job && tab === 'versus') {
    const deletion = await deletionOf(rest[0]);
    if (deletion) followDeletion(rest[0], signal);
    return deletion
      ? fill(node, el('div', {class: 'sheet'}, deletionNotice(deletion, 'The other design')))
      : showTwoDesigns(node, await get(`/jobs/${rest[0]}`), job, context);
  }
  if (job && tab === 'again') return fill(node, await jobForm(job.kind, context, {like: job}));
  if (job && tab && tab !== 'report') return fill(node, await jobForm(tab, context, {design: job}));
  if (job) return showJob(node, job, context, tab === 'report');
  if (tab === 'history') return fill(node, historyView(context));
  if (tab === 'design' && rest.length > 0)
    return fill(node, await takeOverForm(await get(`/jobs/${rest[0]}`), rest[1], context));
  if (tab) return fill(node, await jobForm(tab, context));
  const draft = Draft.of(version.id, scenario);
  return fill(node, otherVersions(draft, signal, context), editor(draft, version, signal));
}

/** @param {string} id @param {AbortSignal} signal @returns {Promise<View>} */
export async function workspaceView(id, signal) {
  /** @type {[Version, Scenario]} */
  const [version, scenario] = await Promise.all([get(`/scenarios/${id}`), scenarioOf(id)]);
  const work = new Work(version, signal);
  await work.refresh();
  const side = jobList(work, signal);
  const [about, gone, result] = [
    el('span', {class: 'hint'}),
    el('div', {class: 'gone', role: 'alert'}),
    el('div', {class: 'view'}),
  ];
  const tabs = [...TABS]
    .filter(([tab]) => !(isMapless(scenario) && NEED_A_MAP.includes(tab)))
    .map(([tab, text]) => ({
      tab,
      link: el('a', {class: 'tab', href: `#/scenarios/${id}${tab && `/${tab}`}`}, text),
    }));
  let told = '';
  work.watch(signal, () => {
    fill(about, `${versionTitle(work.version)} · ${sizeOf(version)}`);
    if (told !== JSON.stringify(work.deleted))
      fill(gone, work.deleted && trouble(deletionNotice(work.deleted, 'This version')));
    told = JSON.stringify(work.deleted);
  });
  let life = new AbortController();

  /** @param {Visit} visit */
  async function show(visit) {
    life.abort();
    life = new AbortController();
    side.choose(visit.job);
    for (const {tab, link} of tabs) link.ariaCurrent = !visit.job && tab === (visit.tab ?? '') ? 'page' : null;
    // Each visit has a node of its own, so a slow one cannot draw over its successor.
    const node = el('div', {class: 'result', tabindex: -1});
    fill(result, node);
    node.focus({preventScroll: true});
    const context = {version, scenario, work, signal: AbortSignal.any([signal, life.signal])};
    await draw(node, visit, context).catch(error => {
      fill(node, el('div', {class: 'sheet'}, trouble(messageOf(error))));
      retryWhenBack(error, () => go(), context.signal);
    });
  }

  const bar = el(
    'div',
    {class: 'workbar'},
    el('h1', {}, version.name),
    about,
    el(
      'nav',
      {class: 'tabs', 'aria-label': 'This version'},
      tabs.map(each => each.link),
    ),
  );
  return {title: version.name, show, node: el('div', {class: 'workspace'}, bar, gone, result, side.node)};
}
