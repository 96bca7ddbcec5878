// Numbers as people type them.

import {rounded} from './units.js';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** A comma before just three digits may set off thousands. */
const DECIMAL_COMMA = /^[-+]?(\d+,(?!\d{3}$)|0,)\d+$/;

/** What is no number stays text, and comes back from the server as a fault. @param {string} text */
export function toNumber(text, unit = 1) {
  const plain = DECIMAL_COMMA.test(text) ? text.replace(',', '.') : text;
  return NUMBER.test(plain) ? rounded(Number(plain) * unit) : text;
}
