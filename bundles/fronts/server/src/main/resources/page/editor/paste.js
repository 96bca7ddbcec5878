// Demands from the clipboard. The server reads them as it reads a spreadsheet, with the same layouts, units and refusals.

import {post, uploadForm} from '../core/api.js';
import {button, field, hint, list, offer, trouble} from '../core/controls.js';
import {dialog} from '../core/dialog.js';
import {messageOf} from '../core/notice.js';
import {optionFields} from '../forms/option-fields.js';
import {withLabels} from '../forms/option-words.js';
import {amount, el, fill, plural, someOf} from '../views.js';
import {endsOf, missingHeadings, ways} from './pasted-cells.js';

/** @import {Draft} from './draft.js' */
/** @import {Way} from './pasted-cells.js' */

const FILE = 'demands.tsv';
const PAUSE_MILLIS = 250;
const OPTIONS = ['load-unit', 'call-seconds', 'busy-hour-factor', 'matrix', 'decimal'].map(name => ({
  name,
  type: 'value',
  label: '',
  description: '',
}));

/** Rows copied without their headings get the draft's periods. @param {string} text @param {Scenario} scenario */
function withHeadings(text, scenario) {
  const rows = text.replace(/^\s*\n/, '');
  const headings = missingHeadings(d3.tsvParseRows(rows)[0] ?? [], scenario);
  return headings ? `${d3.tsvFormatRow(headings)}\n${rows}` : text;
}

/**
 * The draft may have faults of its own, so its switches and destinations stand as switches on a made-up chain of links.
 * @param {string} text
 * @param {Scenario} scenario
 */
function files(text, scenario) {
  const [ids, classes] = [endsOf(scenario), scenario.classes ?? []];
  const table = (/** @type {string} */ name, /** @type {string[][]} */ rows) =>
    new File([d3.csvFormatRows(rows)], name);
  return [
    table('switches.csv', [['id', 'node'], ...ids.map(id => [id, id])]),
    table('links.csv', [['a', 'b', 'length (km)'], ...d3.pairs(ids).map(ends => [...ends, '1'])]),
    ...(classes.length > 0 ? [table('classes.csv', [['id'], ...classes.map(({id}) => [id])])] : []),
    new File([text], FILE),
  ];
}

/** Cells that name no pair of switches are not seen as demands at all, so their faults would mislead. @param {string} text @param {Scenario} scenario */
function unknownNames(text, scenario) {
  const words = (/** @type {string} */ any) =>
    ` ${any
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()} `;
  const [ids, pasted] = [endsOf(scenario), words(text)];
  if (ids.filter(id => pasted.includes(words(id))).length >= 2) return undefined;
  return `These cells name no two switches of this network, which has ${someOf(ids)}. Use those names, or first give the network those that you use.`;
}

/** @param {Reading} reading @param {number} addedRows how many more rows the server was sent than were pasted */
function preview({faults, document: read, account, warnings = []}, addedRows) {
  const plain = (/** @type {string} */ text) =>
    withLabels(text)
      .replace(/\b(row |cell [A-Z]+)(\d+)/g, (_, word, row) => `${word}${Math.max(1, row - addedRows)}`)
      .replaceAll(`${FILE}, `, '')
      .replaceAll(`${FILE}: `, '');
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
    const table = withHeadings(cells.value, draft.scenario);
    const addedRows = table.split('\n').length - cells.value.split('\n').length;
    /** @type {Reading} */
    const reading = await post('/readings', uploadForm(files(table, draft.scenario), await options.values()));
    if (mine !== turn) return;
    offered = reading.document && reading.faults.length === 0 ? ways(draft.scenario, reading.document) : [];
    const unknown = offered.length === 0 && table === cells.value && unknownNames(cells.value, draft.scenario);
    fill(outcome, unknown ? trouble(unknown) : preview(reading, addedRows));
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
      timer = setTimeout(
        () =>
          read().catch(error =>
            fill(outcome, trouble(messageOf(error), ' ', button('Read again', readSoon, {class: 'link'}))),
          ),
        PAUSE_MILLIS,
      );
  }

  const source = el(
    'div',
    {oninput: readSoon},
    hint(
      'Copy a matrix with its switch names, or rows of two switches and a load for each period.',
      (draft.scenario.classes?.length ?? 0) > 0 && ' Under headings, a column “class” gives each row its class.',
    ),
    field('Cells', cells),
    el('details', {}, el('summary', {}, 'Units and directions'), options.nodes(OPTIONS.map(option => option.name))),
  );
  dialog('Paste demands', [source, outcome, choiceField], 'Use these demands', () => {
    if (offered.length === 0) throw new Error('There are no demands to use yet. See above how the cells were read.');
    draft.change(offered[Number(choice.value)][1](), 'Pasted demands');
  });
  readSoon();
}
