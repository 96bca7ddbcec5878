// The forms of jobs for a network of sites and carriers, which has no use for anything about fibre.

import {wordingOf} from './option-words.js';

/** @import {Layout} from './layouts.js' */
/** @import {Wording} from './option-words.js' */

/** Whether an option is about fibre. Told by its words, so that a plugin's options are sorted too. @param {string} words */
export const isOfFibre = words => /\b(links?|fibres?|circuits?|spans?|cut off)\b/i.test(words);

/** @type {Record<string, Wording>} */
const WORDINGS = {
  failures: {
    label: 'Failures to survive',
    choices: [
      ['', 'Every leased group and risk group'],
      ['all,switches', 'Every leased group, risk group, carrier and site'],
      ['none', 'None'],
    ],
    help: 'Such as switch:NAME for a carrier or a site, group:NAME for an offer, a risk group’s name, or A+B for two at once.',
  },
  module: {
    label: 'Channels come',
    choices: [
      ['', 'One at a time'],
      ['24', 'In DS1s of 24'],
      ['30', 'In E1s of 30'],
    ],
    help: 'The channels in one module.',
  },
  release: {
    label: 'Spare channels',
    choices: [
      ['', 'Keep them'],
      ['true', 'Release them'],
    ],
  },
  existing: {label: 'Build on', help: 'The channels that you have.'},
};

const DESIGN_LEAD = 'Decides how many channels to buy from whom, at least cost, and works out the bill.';

/** Leases leave no choice of these. */
const SETTLED = ['Routing', 'Method'];

/** @param {string} kind @param {{layout: Layout, options: OptionInfo[]}} usual @returns {{layout: Layout, options: OptionInfo[]}} */
export const forLeases = (kind, {layout, options}) => ({
  layout: {
    ...layout,
    lead: kind === 'design' ? DESIGN_LEAD : layout.lead,
    groups: layout.groups.filter(([title]) => !SETTLED.includes(title)),
    wordings: {...WORDINGS, ...layout.wordings},
    // A whole carrier that is down is what a second one is bought for.
    presets: {...layout.presets, ...(layout.makesDesigns && {failures: 'all,switches'})},
  },
  options: options.filter(
    option => option.name in WORDINGS || !isOfFibre(`${wordingOf(option).label} ${option.description}`),
  ),
});
