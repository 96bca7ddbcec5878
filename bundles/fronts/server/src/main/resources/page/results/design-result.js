// A design: whether it holds, the map to cut it on, and the tables of its report.

import {world} from '../core/api.js';
import {actions, button, field, go, linkButton, offer} from '../core/controls.js';
import {dialog} from '../core/dialog.js';
import {isMapless} from '../core/leases.js';
import {byPair, pairKey} from '../core/pairs.js';
import {jobTitle} from '../core/words.js';
import {designView, el, fill, numberColumn, pairName, section, table, textColumn} from '../views.js';
import {errorOf, readReport, reword, verdictAnswer, verdictBasis} from './answer.js';
import {cutExplorer} from './cut-explorer.js';
import {closingSections, commonActions} from './job-parts.js';
import {whatIfOf} from './what-if.js';

const EXPORTED_ROUTINGS = ['fixed', 'sticky', 'direct-only'];

/** @param {Job} job @param {Context} context */
async function chooseOther(job, {work}) {
  const {near, far} = await work.designs();
  const own = near.filter(([id]) => id !== job.id);
  if (own.length + far.length === 0)
    throw new Error('There is no other design yet. Change the network or the options, and design again.');
  const other = offer(el('select'), own);
  if (far.length > 0)
    other.append(
      el(
        'optgroup',
        {label: 'Other networks'},
        far.map(([value, text]) => el('option', {value}, text)),
      ),
    );
  dialog('Compare with another design', field('Design', other), 'Compare', () =>
    go(`/jobs/${job.id}/versus/${other.value}`),
  );
}

/** @param {Job} job @param {Design} design */
function exportToEquipment(job, {method, routing = 'table'}) {
  if (method === 'direct-only' || EXPORTED_ROUTINGS.includes(routing)) return go(`/jobs/${job.id}/export`);
  const reason = `This design counts on the routing “${routing}”, which switches cannot be set up for. Under Routing, choose a fixed list of routes or the route that last worked, and export that design.`;
  return dialog('Export to equipment', el('p', {}, reason), 'Run again…', () => go(`/jobs/${job.id}/again`));
}

/** Each offer, also those that are not worth taking. @param {DesignData} data */
function channelsToBuy({scenario, design}) {
  const bought = byPair(design.groups);
  const changeOf = (/** @type {Ends} */ offer) =>
    design.workOrder &&
    d3.sum(
      design.workOrder.filter(line => line.item === 'channels' && pairKey(line) === pairKey(offer)),
      line => (line.action === 'release' ? -line.count : line.count),
    );
  const channels = table(
    scenario.trunkGroups ?? [],
    [
      textColumn('Between', pairName),
      textColumn('Name', offer => offer.id),
      numberColumn('Channels', offer => bought.get(pairKey(offer))?.trunks ?? 0),
      numberColumn('Against those you have', changeOf, change => (change === 0 ? 'same' : d3.format('+,')(change))),
    ],
    {limit: 24},
  );
  return section('channels', 'The channels to buy', undefined, el('div', {class: 'narrow'}, channels));
}

/** @param {Job} job @param {Context} context @param {Job} [cut] one of its cuts, if that is what is selected */
export async function designResult(job, context, cut) {
  const {work, signal} = context;
  const [{data}, countries, first] = await Promise.all([readReport(job), world(), work.judge(job)]);
  const [head, basis] = [el('div', {'aria-live': 'polite'}), el('div')];
  const selected = el('strong');
  let shown = '';
  work.watch(signal, () => {
    if (cut) fill(selected, jobTitle(work.jobs.get(cut.id) ?? cut));
    const [verdict, title] = [work.verdicts.get(job.id) ?? first, jobTitle(work.jobs.get(job.id) ?? job)];
    if (shown === JSON.stringify([verdict, title])) return;
    shown = JSON.stringify([verdict, title]);
    fill(head, verdictAnswer(verdict, title));
    fill(basis, verdictBasis(verdict));
  });
  const leases = isMapless(data.scenario);
  const sections = designView(data, countries)
    .filter(each => each.id !== 'map')
    .map(each => reword(each, job.kind, data.scenario));
  // Who leases has come for what to buy, unless a what-if is selected.
  const leading = leases && !cut ? [channelsToBuy(data), ...sections.filter(each => each.id === 'bill')] : [];
  return [
    head,
    errorOf(job),
    leading,
    cutExplorer(job, data, context, cut && whatIfOf(cut)),
    actions(
      button('Compare…', () => chooseOther(job, context)),
      linkButton('Simulate…', `#/jobs/${job.id}/simulate`),
      linkButton('Check counters…', `#/jobs/${job.id}/usage`),
      !leases && linkButton('Audit…', `#/jobs/${job.id}/audit`),
      button('Export to equipment…', () => exportToEquipment(job, data.design)),
      !cut && commonActions(job, context),
    ),
    cut && actions(selected, commonActions(cut, context)),
    section('basis', 'What this rests on', undefined, basis),
    sections.filter(each => !leading.includes(each)),
    closingSections(cut ?? job, context),
  ];
}
