// Demands from the clipboard. The server reads them as it reads a spreadsheet, with the same layouts, units and refusals.

import {post, uploadForm} from '../core/api.js';
import {field, hint, list, offer, trouble} from '../core/controls.js';
import {dialog} from '../core/dialog.js';
import {messageOf} from '../core/notice.js';
import {optionFields} from '../forms/option-fields.js';
import {withLabels} from '../forms/option-words.js';
import {amount, el, fill, plural, someOf} from '../views.js';
import {withLoads, withPeriods} from './periods.js';

/** @import {Draft} from './draft.js' */
/** @typedef {[text: string, result: () => Scenario]} Way */

const FILE = 'demands.tsv';
const PAUSE_MILLIS = 250;
const OPTIONS = ['load-unit', 'call-seconds', 'busy-hour-factor', 'matrix', 'decimal'].map(name => ({
  name,
  type: 'value',
  label: '',
  description: '',
}));

/** Rows copied without their headings get the draft's periods. @param {string} text @param {Scenario} scenario */
function withHeadings(text, {switches, periods}) {
  const [a, b, ...loads] = (d3.tsvParseRows(text.trim())[0] ?? []).map(item => item.trim());
  const isPair = [a, b].every(id => switches.some(each => each.id.toLowerCase() === id?.toLowerCase()));
  if (!isPair || loads.length === 0 || !loads.every(load => /^[\d\s.,'-]+$/.test(load))) return text;
  const names = loads.length === periods.length ? periods : loads.map((_, index) => `pasted ${index + 1}`);
  return `${d3.tsvFormatRow(['a', 'b', ...names])}\n${text.trimStart()}`;
}

/**
 * The draft may have faults of its own, so its switches stand on a made-up chain of links.
 * @param {string} text
 * @param {Scenario} scenario
 */
function files(text, scenario) {
  const ids = [...new Set(scenario.switches.map(each => each.id))];
  const table = (/** @type {string} */ name, /** @type {string[][]} */ rows) =>
    new File([d3.csvFormatRows(rows)], name);
  return [
    table('switches.csv', [['id', 'node'], ...ids.map(id => [id, id])]),
    table('links.csv', [['a', 'b', 'length (km)'], ...d3.pairs(ids).map(ends => [...ends, '1'])]),
    new File([withHeadings(text, scenario)], FILE),
  ];
}

/** What can be done with the demands that were read, the least destructive first. @param {Scenario} scenario @param {Scenario} read */
function ways(scenario, {periods, demands}) {
  /** @type {Way} */
  const replace = ['Replace all demands and periods', () => ({...withPeriods(scenario, periods), demands})];
  if (scenario.demands.length === 0) return [replace];
  /** @type {(text: string, into: string[]) => Way} */
  const change = (text, into) => [text, () => withLoads(scenario, into, demands)];
  const added = periods.filter(name => !scenario.periods.includes(name));
  const others = periods.length === 1 && added.length === 1 ? scenario.periods : [];
  return [
    ...others.map(name => change(`Change these pairs in the period ${name}`, [name])),
    change(
      added.length > 0
        ? `Change these pairs, and add the periods ${added.join(', ')}`
        : 'Change these pairs, and keep the others',
      periods,
    ),
    replace,
  ];
}

/** Cells that name no pair of switches are not seen as demands at all, so their faults would mislead. @param {string} text @param {Scenario} scenario */
function unknownNames(text, {switches}) {
  const words = (/** @type {string} */ any) =>
    ` ${any
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()} `;
  const [ids, pasted] = [switches.map(each => each.id), words(text)];
  if (ids.filter(id => pasted.includes(words(id))).length >= 2) return undefined;
  return `These cells name no two switches of this network, which has ${someOf(ids)}. Use those names, or first rename the nodes: click one on the map, and type its name.`;
}

/** @param {Reading} reading */
function preview({faults, document: read, account, warnings = []}) {
  const plain = (/** @type {string} */ text) =>
    withLabels(text).replaceAll(`${FILE}, `, '').replaceAll(`${FILE}: `, '');
  if (faults.length > 0 || !read) {
    return trouble(
      list(faults.map(({place, problem, remedy}) => plain(`${place}: ${problem} ${remedy.split('\n')[0]}`))),
    );
  }
  const totals = read.periods.map(
    (name, index) => `${amount(d3.sum(read.demands, demand => demand.erlangs[index]))} erlangs in ${name}`,
  );
  return [
    el('p', {}, el('strong', {}, `${plural(read.demands.length, 'pair')}: ${totals.join(', ')}.`)),
    list([
      ...account
        .filter(({source, part}) => source === FILE && part)
        .map(({part, used, meaning}) => `${part}: ${used ? '' : 'left out, as '}${meaning}`),
      ...warnings.filter(warning => warning.includes(FILE)).map(plain),
    ]),
  ];
}

/** @param {Draft} draft @param {string} text */
export function pasteDemands(draft, text) {
  const cells = el('textarea', {rows: 7, required: '', spellcheck: 'false', wrap: 'off'}, text);
  const [outcome, choice] = [el('div', {'aria-live': 'polite'}), el('select')];
  const choiceField = field('What to do', choice);
  const options = optionFields(OPTIONS, []);
  /** @type {Way[]} */
  let offered = [];
  let [turn, timer] = [0, 0];

  async function read() {
    const mine = turn;
    if (draft.scenario.switches.length < 2) throw new Error('Demands run between switches. Add at least two first.');
    /** @type {Reading} */
    const reading = await post('/readings', uploadForm(files(cells.value, draft.scenario), await options.values()));
    if (mine !== turn) return;
    offered = reading.document && reading.faults.length === 0 ? ways(draft.scenario, reading.document) : [];
    const unknown = offered.length === 0 && unknownNames(cells.value, draft.scenario);
    fill(outcome, unknown ? trouble(unknown) : preview(reading));
    offer(
      choice,
      offered.map(([name], index) => [String(index), name]),
      '',
    );
    choiceField.hidden = offered.length < 2;
  }
  function readSoon() {
    [turn, offered, choiceField.hidden] = [turn + 1, [], true];
    clearTimeout(timer);
    fill(outcome);
    if (cells.value.trim())
      timer = setTimeout(() => read().catch(error => fill(outcome, trouble(messageOf(error)))), PAUSE_MILLIS);
  }

  const source = el(
    'div',
    {oninput: readSoon},
    hint('Copy a matrix with its switch names, or rows of two switches and a load for each period.'),
    field('Cells', cells),
    el('details', {}, el('summary', {}, 'Units and directions'), options.nodes(OPTIONS.map(option => option.name))),
  );
  dialog('Paste demands', [source, outcome, choiceField], 'Use these demands', () => {
    if (offered.length === 0) throw new Error('There are no demands to use yet. See above how the cells were read.');
    draft.change(offered[Number(choice.value)][1](), 'Pasted demands');
  });
  readSoon();
}
