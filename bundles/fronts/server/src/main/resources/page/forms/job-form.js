// What a planner chooses before a job, from the plugins and options that the server has now.

import {get, post} from '../core/api.js';
import {actions, button, field, go, PRIMARY, trouble} from '../core/controls.js';
import {listen} from '../core/live.js';
import {designOf, jobTitle} from '../core/words.js';
import {Draft} from '../editor/draft.js';
import {NetworkMap} from '../map/network-map.js';
import {el} from '../views.js';
import {FIRST_ADVANCED, LAYOUTS} from './layouts.js';
import {optionFields} from './option-fields.js';
import {targetFields} from './targets.js';

/** What was last asked of each kind for each network, so that the next version is designed alike. @type {Map<string, Options>} */
const lastAsked = new Map();

/** @param {Context} context */
function warnings({version, scenario}) {
  return [
    Draft.of(version.id, scenario).isChanged &&
      trouble(
        'You have changes that are not saved, and so not part of this. ',
        el('a', {href: `#/scenarios/${version.id}`}, 'Go back to save them.'),
      ),
    scenario.demands.length === 0 &&
      el(
        'p',
        {class: 'banner'},
        'This network has no traffic yet. An audit needs none; for a design, paste demands under Network or measure them in call records.',
      ),
  ];
}

/**
 * @param {string} kind
 * @param {Context} context
 * @param {{design?: Job, like?: Job}} basis the design that the job is about, or an earlier job to start from
 */
export async function jobForm(kind, context, {design, like} = {}) {
  const {version, scenario, work, signal} = context;
  /** @type {[Record<string, OptionInfo[]>, {items: PluginInfo[]}, {near: Choice[], far: Choice[]}]} */
  const [known, {items: plugins}, {near, far}] = await Promise.all([get('/options'), get('/plugins'), work.designs()]);
  if (!known[kind]?.length)
    throw new Error(`This server has no command "${kind}". Ask the operator to enable its feature.`);
  const layout = LAYOUTS[kind] ?? {title: kind, lead: '', verb: 'Start', groups: []};
  const fields = optionFields(known[kind], plugins, [...near, ...far]);
  const targets = layout.hasTargets ? targetFields(context) : undefined;
  const label = el('input', {maxlength: 200, placeholder: 'optional'});
  const memory = `${version.network} ${kind}`;
  fields.set(like ? {method: kind === 'design' ? 'sequential' : '', ...like.options} : (lastAsked.get(memory) ?? {}));
  listen('plugins', signal, async () => {
    plugins.splice(0, plugins.length, ...(await get('/plugins')).items);
    fields.refresh();
  });

  const plain = layout.groups.flatMap(([, names]) => names);
  const isForTables = (/** @type {OptionInfo} */ {name}) =>
    name === 'mapping' || known.convert.some(option => option.name === name);
  const rest = known[kind].filter(({name}) => !plain.includes(name) && !FIRST_ADVANCED.includes(name));
  const [forTables, advanced] = [true, false].map(wanted =>
    rest.filter(option => isForTables(option) === wanted).map(option => option.name),
  );

  async function start() {
    if (!form.reportValidity()) return;
    const options = await fields.values();
    const about = design?.id ?? (like && designOf(like));
    const job = await post('/jobs', {
      kind,
      options,
      design: about,
      label: label.value.trim() || undefined,
      scenario: (await targets?.scenarioId()) ?? version.id,
    });
    lastAsked.set(memory, job.options);
    go(`/jobs/${job.id}`);
  }

  const form = el(
    'form',
    {class: 'job-form', 'aria-label': layout.title},
    el('h2', {class: 'view-title'}, layout.title),
    el('p', {class: 'lead'}, design && [el('a', {href: `#/jobs/${design.id}`}, jobTitle(design)), '. '], layout.lead),
    warnings(context),
    layout.groups.map(([title, names], place) =>
      el('fieldset', {}, el('legend', {}, title), place === 0 && targets?.nodes, fields.nodes(names)),
    ),
    el(
      'details',
      {},
      el('summary', {}, 'Advanced'),
      fields.nodes([...FIRST_ADVANCED, ...advanced]),
      el('details', {}, el('summary', {}, 'How uploaded tables are read'), fields.nodes(forTables)),
    ),
    el(
      'div',
      {class: 'submit'},
      field('Name of the result', label),
      actions(button(layout.verb, start, {...PRIMARY, type: 'submit'})),
    ),
  );
  const map = new NetworkMap('Map of the network', signal);
  map.show(scenario);
  return el('div', {class: 'form-view'}, form, el('div', {class: 'map-box'}, map.node));
}
