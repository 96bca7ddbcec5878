// What a planner chooses before a job, from the plugins and options that the server has now.

import {get, post} from '../core/api.js';
import {actions, button, field, go, PRIMARY, trouble} from '../core/controls.js';
import {designFiles, optionsToBuildOn} from '../core/design-files.js';
import {isMapless} from '../core/leases.js';
import {keepCurrent} from '../core/live.js';
import {keepTyped} from '../core/typing.js';
import {designOf, jobTitle} from '../core/words.js';
import {Draft} from '../editor/draft.js';
import {networkPicture} from '../map/picture.js';
import {el} from '../views.js';
import {ADVANCED_GROUPS, CANDIDATES, LAYOUTS} from './layouts.js';
import {forLeases} from './leasing.js';
import {optionFields} from './option-fields.js';
import {withLabelsOf} from './option-words.js';

/** @import {Group, Layout} from './layouts.js' */

/** What was last asked of each kind for each network, so that the next version is designed alike. @type {Map<string, Options>} */
const lastAsked = new Map();

const NO_TRAFFIC =
  'This network has no traffic to design for. Give its loads under Network, or measure them under Call records.';

/** The method of a job that names none. Only `assured` knows the fields of a carrier's network. @param {Scenario} scenario */
function defaultMethod({
  mostTransits = 1,
  destinations = [],
  trunkGroups = [],
  classes = [],
  surges = [],
  switches,
  gos,
  demands,
}) {
  const isCarriers =
    mostTransits > 1 ||
    destinations.length + classes.length + surges.length > 0 ||
    gos.failureFor === 'all' ||
    demands.some(demand => 'failureFor' in (demand.gos ?? {})) ||
    trunkGroups.some(({a, b, ...terms}) => Object.keys(terms).length > 0) ||
    switches.some(each => 'sessions' in each || 'sessionPrice' in each || each.external);
  return isCarriers ? 'assured' : 'sequential';
}

/** @param {Layout} layout @param {Context} context */
function warnings(layout, {version, scenario}) {
  return [
    Draft.of(version.id, scenario).isChanged &&
      trouble(
        'You have changes that are not saved, and so not part of this. ',
        el('a', {href: `#/scenarios/${version.id}`}, 'Go back to save them.'),
      ),
    layout.makesDesigns && scenario.demands.length === 0 && el('p', {class: 'banner'}, NO_TRAFFIC),
  ];
}

/**
 * Gives each option one place on the form.
 * @param {Layout} layout
 * @param {OptionInfo[]} options
 * @param {OptionInfo[]} ofTables
 * @param {Scenario} scenario
 */
function arrange({groups, makesDesigns}, options, ofTables, {links}) {
  const left = new Set(options.map(option => option.name));
  const take = (/** @type {string[]} */ names) => names.filter(name => left.delete(name));
  /** @type {(groups: Group[]) => Group[]} */
  const place = groups =>
    groups.flatMap(([title, names]) => {
      const own = take(names);
      return own.length > 0 ? [[title, own]] : [];
    });
  const builds = makesDesigns && links.some(link => link.status === 'candidate');
  const plain = place(builds ? groups.toSpliced(-1, 0, CANDIDATES) : groups);
  const forTables = take(['mapping', ...ofTables.map(option => option.name)]);
  const grouped = place(ADVANCED_GROUPS);
  return {plain, forTables, advanced: [...grouped, ...place([['Other options', [...left]]])]};
}

/**
 * @param {string} kind
 * @param {Context} context
 * @param {{design?: Job, like?: Job, note?: Child}} basis the design that the job is about, or an earlier job to start from
 */
export async function jobForm(kind, context, {design, like, note} = {}) {
  const {version, scenario, work, signal} = context;
  /** @type {PluginInfo[]} */
  const plugins = [];
  let onPlugins = () => {};
  const readPlugins = async () => {
    const {items} = await get('/plugins');
    plugins.splice(0, plugins.length, ...items);
    onPlugins();
  };
  /** @type {[Record<string, OptionInfo[]>, {near: Choice[], far: Choice[]}, unknown]} */
  const [known, {near, far}] = await Promise.all([
    get('/options'),
    work.designs(['design', 'plan', 'usage']),
    keepCurrent('plugins', signal, readPlugins),
  ]);
  if (!known[kind]?.length)
    throw new Error(`This server has no command "${kind}". Ask the operator to enable its feature.`);
  const usual = {layout: LAYOUTS[kind] ?? {title: kind, lead: '', verb: 'Start', groups: []}, options: known[kind]};
  const {layout, options: offered} = isMapless(scenario) ? forLeases(kind, usual) : usual;
  const fields = optionFields(offered, plugins, [...near, ...far], layout.wordings);
  const ofVersion = layout.versionFields?.(context);
  const label = el('input', {maxlength: 200, placeholder: 'optional'});
  const memory = `${version.network} ${kind}`;
  fields.set(
    like
      ? {method: kind === 'design' ? defaultMethod(scenario) : '', ...like.options}
      : (lastAsked.get(memory) ?? layout.presets ?? {}),
  );
  onPlugins = fields.refresh;

  const {plain, advanced, forTables} = arrange(layout, offered, known.convert, scenario);
  /** @type {(group: Group, first?: Child) => HTMLElement} */
  const fieldset = ([title, names], first) => el('fieldset', {}, el('legend', {}, title), first, fields.nodes(names));

  async function start() {
    if (layout.makesDesigns && scenario.demands.length === 0) throw new Error(NO_TRAFFIC);
    if (!form.reportValidity()) return;
    const options = await fields.values();
    const about = design?.id ?? (like && designOf(like));
    const submit = (/** @type {string} */ scenario) =>
      post('/jobs', {kind, options, design: about, label: label.value.trim() || undefined, scenario});
    const job = await (ofVersion?.withScenario(submit) ?? submit(version.id)).catch(refusal => {
      throw Object.assign(refusal, {message: withLabelsOf(kind)(refusal.message)});
    });
    lastAsked.set(memory, job.options);
    forget();
    go(`/jobs/${job.id}`);
  }

  const form = el(
    'form',
    {class: 'job-form', 'aria-label': layout.title},
    el('h2', {class: 'view-title'}, layout.title),
    el('p', {class: 'lead'}, design && [el('a', {href: `#/jobs/${design.id}`}, jobTitle(design)), '. '], layout.lead),
    note && el('p', {class: 'banner'}, note),
    warnings(layout, context),
    plain.map((group, place) => fieldset(group, place === 0 && ofVersion?.nodes)),
    el(
      'details',
      {},
      el('summary', {}, 'Advanced'),
      advanced.map(group => fieldset(group)),
      el('details', {}, el('summary', {}, 'How uploaded tables are read'), fields.nodes(forTables)),
    ),
    el(
      'div',
      {class: 'submit'},
      field('Name of the result', label),
      actions(button(layout.verb, start, {...PRIMARY, type: 'submit'})),
    ),
  );
  const forget = keepTyped(`${version.id} ${kind} ${(design ?? like)?.id}`, form);
  return el('div', {class: 'form-view'}, form, networkPicture(scenario, signal));
}

/**
 * The form of a design that takes over a plan's year or the counters' advice, so that it can be cut, exported and measured.
 * @param {Job} source
 * @param {string} part
 * @param {Context} context
 */
export async function takeOverForm(source, part, context) {
  const design = designFiles(source).find(each => each.part === part);
  if (!design) throw new Error('That result has no such design.');
  /** @type {Job | undefined} */
  const measured = designOf(source) ? await get(`/jobs/${designOf(source)}`) : undefined;
  const options = optionsToBuildOn(source, design.file, measured);
  const note = [
    `This builds on “${design.title}” of `,
    el('a', {href: `#/jobs/${source.id}`}, jobTitle(source)),
    '. It keeps all of that, and its work order shows anything that it adds. Its result can be exported, and checked against later counters.',
  ];
  return jobForm('design', context, {like: {...source, id: `${source.id} ${part}`, design: undefined, options}, note});
}
