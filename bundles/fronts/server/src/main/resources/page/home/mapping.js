// The rules by which a planner corrects how files are read. They go to the server as a mapping.csv.

export const MAPPING_FILE = 'mapping.csv';

/** @typedef {{table: string, column: string, value: string, meaning: string}} Rule */

/** @param {string} csv @returns {Rule[]} */
function parse(csv) {
  // Trunkline writes an apostrophe before what a spreadsheet would run.
  const cell = (text = '') => text.trim().replace(/^'(?=[=+@-])/, '');
  return d3
    .csvParseRows(csv.trim())
    .slice(1)
    .map(([table, column, value, meaning]) => ({
      table: cell(table),
      column: cell(column),
      value: cell(value),
      meaning: cell(meaning),
    }));
}

/** The two parts of a meaning such as "length, unit: mi". Either may be empty. @param {string} meaning */
export function nameAndUnit(meaning) {
  const [name, unit = ''] = meaning.split(/(?:^|[\s,;]+)unit:\s*/i);
  return {name, unit};
}

/** @param {{name: string, unit: string}} parts */
export const meaningText = ({name, unit}) => [name, unit && `unit: ${unit}`].filter(Boolean).join(', ');

/** Splits the mapping that a refusal offers from its remedy. @param {Fault} fault */
export function offeredBy(fault) {
  const start = fault.remedy.indexOf('\ntable,column,value,meaning\n');
  return start < 0
    ? {fault, rules: []}
    : {
        fault: {...fault, remedy: fault.remedy.split(/\n| Save these lines/)[0]},
        rules: parse(fault.remedy.slice(start)),
      };
}

/** The name that a mapping knows a source of the account by. @param {string} source */
export function tableOf(source) {
  return (
    /, sheet "(.*)"$/.exec(source)?.[1] ??
    /, (nodes|links)$/.exec(source)?.[1] ??
    /^(.*)\.(csv|tsv|tab|txt)$/i.exec(source)?.[1]
  );
}

export class Mapping {
  /** @type {Map<string, Rule>} */
  #rules = new Map();

  /** @param {Omit<Rule, 'meaning'>} subject */
  static keyOf = ({table, column, value}) => JSON.stringify([table, column, value]);

  get rules() {
    return [...this.#rules.values()];
  }

  /** @param {Omit<Rule, 'meaning'>} subject */
  meaningOf(subject) {
    return this.#rules.get(Mapping.keyOf(subject))?.meaning ?? '';
  }

  /** An empty meaning takes the rule away. The words of a column that gets another meaning lose theirs. @param {Rule} rule */
  set(rule) {
    if (rule.column && !rule.value && this.meaningOf(rule)) {
      for (const [key, word] of this.#rules)
        if (word.table === rule.table && word.column === rule.column) this.#rules.delete(key);
    }
    if (rule.meaning) this.#rules.set(Mapping.keyOf(rule), rule);
    else this.#rules.delete(Mapping.keyOf(rule));
  }

  file() {
    return new File([d3.csvFormat(this.rules, ['table', 'column', 'value', 'meaning'])], MAPPING_FILE);
  }
}
