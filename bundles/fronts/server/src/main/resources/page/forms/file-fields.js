// Fields for options that take a file.

import {field, offer} from '../core/controls.js';
import {referenceOf, referenceText} from '../core/design-files.js';
import {el} from '../views.js';

/** @import {Wording} from './option-words.js' */
/** @import {OptionField} from './option-fields.js' */

const UPLOAD = 'upload';

/** The files that a job is about, with their help. @type {Record<string, string>} */
const MEASUREMENTS = {
  records: 'From Asterisk, FreeSWITCH, CUCM, Kamailio, OpenSIPS, or any CSV. They are never stored.',
  reports:
    'A month or more of trunk-group counters, from Avaya, Ribbon, Cisco BTS, or any table. A row names its group as the network does, or by its two ends; else add an inventory. The files are never stored.',
};

/** @param {File} file @returns {Promise<FileReference>} */
function encoded(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({name: file.name, base64: String(reader.result).split(',').at(-1)});
    reader.onerror = () => reject(new Error(`${file.name} cannot be read. Choose it again.`));
    reader.readAsDataURL(file);
  });
}

/** One of the server's designs, or a file. @param {Wording} wording @param {Choice[]} designs @returns {OptionField} */
export function designField({label, help}, designs) {
  const file = el('input', {type: 'file'});
  const fileField = field('File', file, 'A design.json, or a table of what there is, as CSV or in a workbook.');
  const select = el('select');
  select.addEventListener('change', () => set(select.value));
  /** @param {OptionValue} [value] */
  function set(value = '') {
    const reference = typeof value !== 'object' ? String(value) : ('job' in value && referenceText(value)) || UPLOAD;
    offer(select, [['', 'Nothing'], ...designs, [UPLOAD, 'A file…']], reference);
    fileField.hidden = reference !== UPLOAD;
    file.required = reference === UPLOAD;
  }
  return {
    node: [field(label, select, help), fileField],
    set,
    value: () => (select.value === UPLOAD && file.files?.[0] ? encoded(file.files[0]) : referenceOf(select.value)),
  };
}

/** @param {OptionInfo} option @param {Wording} wording @returns {OptionField} */
export function uploadField({name, type}, {label, help}) {
  const input = el('input', {
    type: 'file',
    multiple: type === 'files' ? '' : undefined,
    required: name in MEASUREMENTS ? '' : undefined,
  });
  async function value() {
    const files = [...(input.files ?? [])];
    if (files.length === 0) return '';
    if (name === 'study') return {text: await files[0].text()};
    return type === 'files' ? Promise.all(files.map(encoded)) : encoded(files[0]);
  }
  return {
    node: field(label, input, MEASUREMENTS[name] ?? help),
    set: () => {},
    value,
  };
}
