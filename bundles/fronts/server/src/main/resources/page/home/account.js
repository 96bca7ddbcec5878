// How each table and column of an upload was read, with the lists that correct it.

import {el} from '../views.js';
import {correctionLists} from './corrections.js';
import {Mapping, tableOf} from './mapping.js';
import {
  attributeMeanings,
  columnMeanings,
  matrixMeanings,
  settingMeanings,
  tableMeanings,
  wordMeanings,
} from './meanings.js';

/** @import {Rule} from './mapping.js' */
/** @typedef {{source: string, name: string, account: string, used: boolean, stale?: boolean, subject?: Omit<Rule, 'meaning'>}} Line */

const isMatrix = (/** @type {string} */ part) => part.startsWith('matrix at row ');

/** @param {Usage & {stale?: boolean}} usage @param {Usage[]} all @returns {Line} */
function lineOf({source, part, used, meaning, stale}, all) {
  const table = tableOf(source);
  const isAttribute = table !== undefined && source.endsWith(`, ${table}`);
  const isOneOfSeveral =
    isMatrix(part) && all.some(other => other.source === source && isMatrix(other.part) && other.part !== part);
  const column =
    isAttribute || isOneOfSeveral
      ? part
      : part === '' || isMatrix(part)
        ? ''
        : (/^"(.*)"$/.exec(part)?.[1] ?? /^column [A-Z]+$/.exec(part)?.[0]);
  const account = used ? meaning : `left out, as ${meaning}`;
  return {
    source,
    name: column || part || 'The table',
    account,
    used,
    stale,
    subject: table !== undefined && column !== undefined ? {table, column, value: ''} : undefined,
  };
}

/**
 * @param {(Usage & {stale?: boolean})[]} account stale where the last reading did not come so far
 * @param {Rule[]} offered the server's guesses at what it did not understand
 * @param {Mapping | undefined} mapping none if the upload has one of its own
 * @param {boolean} ofGraph whether the columns are attributes of nodes and links
 * @param {() => void} onChange
 */
export function accountTables(account, offered, mapping, ofGraph, onChange) {
  const lines = account.map(usage => lineOf(usage, account)).filter(line => line.subject?.table !== 'mapping');
  const known = new Set(lines.map(({subject}) => subject && Mapping.keyOf(subject)));
  for (const rule of [...offered, ...(mapping?.rules ?? [])]) {
    if (known.has(Mapping.keyOf(rule))) continue;
    known.add(Mapping.keyOf(rule));
    const source = lines.find(line => line.subject?.table === rule.table)?.source ?? rule.table;
    lines.push({
      source,
      name: [rule.column || 'The table', rule.value].filter(Boolean).join(': '),
      account: '',
      used: true,
      subject: rule,
    });
  }

  /** @param {Omit<Rule, 'meaning'>} subject */
  function meaningsOf({table, column, value}) {
    const accountOf = (/** @type {string} */ column) =>
      lines.find(({subject}) => subject?.table === table && subject.column === column && !subject.value)?.account ?? '';
    if (value) return wordMeanings(accountOf(column));
    if (!column) return tableMeanings(table);
    if (isMatrix(column)) return matrixMeanings();
    if (ofGraph) return attributeMeanings(table);
    return accountOf('') === 'the settings' ? settingMeanings() : columnMeanings(column, accountOf(column));
  }

  /** @param {Line} line */
  const row = ({name, account, used, stale, subject}) =>
    el(
      'tr',
      {class: used ? undefined : 'unused'},
      el('th', {scope: 'row'}, name),
      el('td', {}, stale ? 'not read, for the faults above' : account),
      el('td', {}, subject && mapping && correctionLists(subject, account, meaningsOf(subject), mapping, onChange)),
    );

  return [...d3.group(lines, line => line.source)].map(([source, own]) =>
    el(
      'table',
      {class: 'account'},
      el('caption', {}, source),
      el(
        'thead',
        {},
        el(
          'tr',
          {},
          ['Column', 'Read as', 'Correction'].map(title => el('th', {scope: 'col'}, title)),
        ),
      ),
      el('tbody', {}, d3.sort(own, line => line.name !== 'The table').map(row)),
    ),
  );
}
