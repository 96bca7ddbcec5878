// Fields for the options of a command, as the server lists them, so that a plugin's new option needs no change here.

import {field, offer} from '../core/controls.js';
import {el, fill} from '../views.js';
import {designField, uploadField} from './file-fields.js';
import {withLabels, wordingOf} from './option-words.js';

/** @import {Wording} from './option-words.js' */
/** @typedef {{node: Child, set: (value?: OptionValue) => void, value: () => OptionValue | Promise<OptionValue>, refresh?: () => void}} OptionField */

const OTHER = '\0other';

/** These take any value, and their lists have only the usual ones. */
const OPEN_LISTS = ['failures', 'years', 'growth', 'module', 'time-limit', 'overload', 'effort'];

/** The plugins of a kind, first those that have plain words. @param {string} kind @param {Choice[]} choices @param {PluginInfo[]} plugins @returns {Choice[]} */
function installedChoices(kind, choices, plugins) {
  const installed = new Map(
    plugins.filter(each => each.kind === kind && each.state === 'active').map(each => [each.id, each.description]),
  );
  const worded = choices.filter(([id]) => id === '' || installed.has(id));
  const rest = [...installed.keys()].filter(id => !choices.some(([known]) => known === id));
  return [...worded, ...rest.map(id => [id, id])].map(([id, text]) => [id, text, installed.get(id)]);
}

/** Any number of the plugins of a kind. @param {Wording} wording @param {PluginInfo[]} plugins @returns {OptionField} */
function ticksField({label, choices = [], plugins: kind = '', help}, plugins) {
  const boxes = el('div', {role: 'group', 'aria-label': label});
  const value = () => [...boxes.querySelectorAll('input')].flatMap(box => (box.checked ? box.value : [])).join();
  /** @param {OptionValue} [chosen] */
  function set(chosen = '') {
    const ids = String(chosen).split(',');
    const tick = (/** @type {Choice} */ [id, text, title]) =>
      el(
        'label',
        {class: 'tick', title},
        el('input', {type: 'checkbox', value: id, checked: ids.includes(id) ? '' : undefined}),
        ` ${text}`,
      );
    fill(
      boxes,
      installedChoices(kind, choices, plugins)
        .filter(([id]) => id !== '')
        .map(tick),
    );
  }
  const node = el('div', {class: 'field ticks'}, el('span', {}, label), boxes, el('small', {}, help));
  return {node, set, value, refresh: () => set(value())};
}

/** @param {OptionInfo} option @param {Wording} wording @param {PluginInfo[]} plugins @returns {OptionField} */
function listField({name, description}, {label, choices = [], plugins: kind, help}, plugins) {
  const select = el('select', {onchange: explain});
  const other = el('input', {required: ''});
  const [about, otherField] = [el('span'), field(`${label}: other`, other, help ?? withLabels(description))];

  function explain() {
    about.textContent = select.selectedOptions[0]?.title ?? '';
    otherField.hidden = other.disabled = select.value !== OTHER;
  }
  /** @returns {Choice[]} */
  function current() {
    if (kind) return installedChoices(kind, choices, plugins);
    return OPEN_LISTS.includes(name) ? [...choices, [OTHER, 'Other…']] : choices;
  }
  /** @param {OptionValue} [value] */
  function set(value = '') {
    const isOther = OPEN_LISTS.includes(name) && !choices.some(([known]) => known === String(value));
    other.value = isOther ? String(value) : '';
    offer(select, current(), isOther ? OTHER : String(value));
    explain();
  }
  const value = () => (select.value === OTHER ? other.value.trim().replace(/\s*,\s*/g, ',') : select.value);
  return {node: [field(label, select, kind && about), otherField], set, value, refresh: () => kind && set(value())};
}

/** @param {OptionInfo} option @param {Wording} wording @returns {OptionField} */
function plainField({type}, {label, help}) {
  const control =
    type === 'flag'
      ? offer(el('select'), [
          ['', 'Default'],
          ['true', 'Yes'],
          ['false', 'No'],
        ])
      : el('input');
  return {
    node: field(label, control, help),
    set: value => {
      control.value = String(value ?? '');
    },
    value: () => (type === 'list' ? control.value.trim().replace(/\s*,\s*/g, ',') : control.value.trim()),
  };
}

/**
 * @param {OptionInfo[]} options
 * @param {PluginInfo[]} plugins read again at each `refresh`
 * @param {Choice[]} designs
 * @param {Record<string, Wording>} wordings in place of the usual
 */
export function optionFields(options, plugins, designs = [], wordings = {}) {
  /** @param {OptionInfo} option */
  function make(option) {
    const wording = wordings[option.name] ?? wordingOf(option);
    if (option.name === 'existing' || option.name === 'resume') return designField(wording, designs);
    if (option.type === 'file' || option.type === 'files') return uploadField(option, wording);
    if (option.type === 'list' && wording.plugins) return ticksField(wording, plugins);
    return wording.choices ? listField(option, wording, plugins) : plainField(option, wording);
  }
  const fields = new Map(options.map(option => [option.name, make(option)]));
  /** @param {Options} values */
  const set = values => {
    for (const [name, each] of fields) each.set(values[name]);
  };
  set({});
  return {
    set,
    nodes: (names = [...fields.keys()]) => names.map(name => fields.get(name)?.node),
    refresh() {
      for (const each of fields.values()) each.refresh?.();
    },
    /** Those that are filled in. @returns {Promise<Options>} */
    async values() {
      const entries = await Promise.all([...fields].map(async ([name, each]) => [name, await each.value()]));
      return Object.fromEntries(entries.filter(([, value]) => value !== ''));
    },
  };
}
