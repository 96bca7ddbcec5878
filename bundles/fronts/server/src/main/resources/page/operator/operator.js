// The operator's view: people, bundles, plugins and settings, as they are from moment to moment.

import {BASE, get} from '../core/api.js';
import {actions, field, linkButton, refill} from '../core/controls.js';
import {keepCurrent} from '../core/live.js';
import {session} from '../core/session.js';
import {el, fill, section} from '../views.js';
import {builtInPart, deployedPart, pluginPart} from './bundles.js';
import {peopleSection} from './people.js';
import {settingsForm} from './settings.js';

const REFUSALS = new Map([
  ['planner', 'That is a planner’s token, not the operator’s.'],
  ['unknown', 'That is not one of this server’s tokens.'],
]);

/** @param {string} refused */
const signIn = refused =>
  el(
    'div',
    {class: 'page'},
    el('h1', {}, 'Operator'),
    el(
      'p',
      {class: 'lead'},
      'People, bundles and settings need the operator’s token, which is in operator.token in the server’s data folder.',
    ),
    REFUSALS.has(refused) && el('div', {class: 'trouble', role: 'alert'}, REFUSALS.get(refused)),
    el(
      'form',
      {action: 'signin', class: 'inline-form'},
      field('Operator’s token', el('input', {name: 'token', autocomplete: 'off', spellcheck: 'false', required: ''})),
      el('input', {type: 'hidden', name: 'view', value: 'operator'}),
      el('button', {class: 'button primary'}, 'Sign in'),
    ),
  );

/**
 * @param {AbortSignal} signal
 * @param {string} refused the kind of token that the sign-in has just turned down, if any
 * @returns {Promise<View>}
 */
export async function operatorView(signal, refused) {
  if (session.role !== 'operator') return {title: 'Operator', node: signIn(refused)};
  const [deployed, plugins, settings, builtIn] = d3.range(4).map(() => el('div'));
  const saved = el('p', {class: 'saved', role: 'status'});
  /** @type {Map<HTMLElement, string>} */
  const shown = new Map();
  let asked = 0;

  /**
   * Only what has changed is redrawn, so that a swap takes the cursor out of no field.
   * @param {HTMLElement} node
   * @param {unknown} data
   * @param {() => Child} draw
   */
  function update(node, data, draw) {
    const [before, now] = [shown.get(node), JSON.stringify(data)];
    if (before !== now) refill(node, draw());
    shown.set(node, now);
    return before !== undefined && before !== now;
  }

  async function refresh() {
    const turn = ++asked;
    /** @type {[Bundles, {items: PluginInfo[]}, {items: SettingsGroup[]}]} */
    const [bundles, installed, groups] = await Promise.all([get('/bundles'), get('/plugins'), get('/settings')]);
    if (turn !== asked) return;
    update(deployed, bundles, () => deployedPart(bundles));
    update(builtIn, bundles.builtIn, () => builtInPart(bundles));
    update(plugins, [installed, bundles.deployed], () => pluginPart(installed.items, bundles));
    if (update(settings, groups, () => el('div', {class: 'settings'}, groups.items.map(settingsForm)))) {
      fill(saved, `The settings changed at ${new Date().toLocaleTimeString()}, and are in force.`);
    }
  }

  const [people] = await Promise.all([peopleSection(), keepCurrent('plugins', signal, refresh)]);
  return {
    title: 'Operator',
    node: el(
      'div',
      {class: 'page'},
      el('h1', {}, 'Operator'),
      actions(
        linkButton('Download a backup', `${BASE}/backup`, {download: ''}),
        linkButton('Metrics', `${BASE}/metrics`),
      ),
      people,
      section('deployed', 'The plugins folder', undefined, deployed),
      section('plugins', 'Plugins', undefined, plugins),
      section(
        'settings',
        'Settings',
        'An empty field has its default. Grey ones are set on the server itself, with “trunkline settings”.',
        saved,
        settings,
      ),
      section(
        'built-in',
        'The installation',
        undefined,
        el('details', {}, el('summary', {}, 'Its own bundles'), builtIn),
      ),
    ),
  };
}
