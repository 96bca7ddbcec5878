// What each kind of job asks first, in the order that a planner decides it. All its other options are under "Advanced".

import {exportVersionField} from './export-version.js';
import {OWN_WORDINGS} from './option-words.js';
import {targetFields} from './targets.js';

/** Fields that decide which version a job is for. @typedef {{nodes: Child, withScenario: (start: (id: string) => Promise<Job>) => Promise<Job>}} VersionFields */
/** @typedef {[title: string, options: string[]]} Group */
/**
 * @typedef {object} Layout
 * @property {string} title
 * @property {string} lead
 * @property {string} verb
 * @property {Group[]} groups
 * @property {(context: Context) => VersionFields} [versionFields]
 * @property {boolean} [makesDesigns]
 * @property {Options} [presets] what the form starts with, where that is not what the command does unasked
 * @property {Record<string, import('./option-words.js').Wording>} [wordings] in place of the usual
 */

/** @type {Group[]} */
const DESIGN_GROUPS = [
  ['Modules', ['module']],
  ['Routing', ['routing']],
  ['Existing network', ['existing', 'release']],
];

/** Asked of a design only where the network has candidates, which it may then build. @type {Group} */
export const CANDIDATES = ['Candidate links', ['budget', 'protection-value']];

/** An option that is in none of these comes after them. @type {Group[]} */
export const ADVANCED_GROUPS = [
  ['Solving', ['solver', 'engine', 'give-up-after']],
  ['Forecasts', ['discount-rate', 'spread']],
  ['Thresholds', ['target', 'reduce-below', 'high-usage-below', 'augment-above']],
  ['Loads', ['variation', 'retry']],
  ['Days and times', ['days', 'holidays', 'from', 'to', 'zone', 'records-zone', 'dates']],
  ['How counters are read', ['interval', 'running-totals', 'booted']],
  ['Failures', ['failures', 'exempt', 'simulate', 'most-failures']],
  ['The assured method', ['effort', 'routings', 'list-length', 'resume']],
  [
    'The sequential and joint methods',
    ['order', 'orders', 'combined', 'over-hit-groups', 'relaxed-blocking', 'virtual-trunks', 'gap', 'printed-bound'],
  ],
  ['Paths and routes', ['diversity', 'paths', 'path-generator', 'alternates', 'alternate-share', 'route-generator']],
  ['New fibre', ['budget', 'protection-value', 'span-price', 'link-trials']],
  [
    'Calls',
    ['overload', 'surge', 'periods', 'traffic-model', 'holding-time', 'table-size', 'update-interval', 'reservation'],
  ],
  ['Length of the simulation', ['replications', 'warm-up', 'before', 'settling', 'after', 'repair-after']],
  ['Files', ['study', 'tables', 'export', 'export-format']],
];

/** @type {Record<string, Layout>} */
export const LAYOUTS = {
  design: {
    title: 'Design the network',
    lead: 'Decides how many trunks each pair of switches gets and which fibres they ride, at least cost.',
    verb: 'Design',
    makesDesigns: true,
    versionFields: targetFields,
    groups: [['Targets', ['failures', 'growth']], ...DESIGN_GROUPS, ['Method', ['method', 'time-limit']]],
  },
  plan: {
    title: 'Plan by year',
    lead: 'Turns a forecast into a design for each year, dated orders, and the spending. A demand with a growth of its own keeps that.',
    verb: 'Plan',
    makesDesigns: true,
    versionFields: targetFields,
    presets: {years: 3},
    wordings: OWN_WORDINGS.plan,
    groups: [
      ['Targets', ['failures']],
      ['Forecast', ['years', 'growth', 'start', 'lead-time']],
      ...DESIGN_GROUPS,
      ['Method', ['method', 'time-limit']],
    ],
  },
  usage: {
    title: 'Check the counters',
    lead: 'Sets what the switches counted against the design, and says what to change, add or give up.',
    verb: 'Check',
    wordings: OWN_WORDINGS.usage,
    groups: [
      ['Counters', ['reports', 'usage-unit', 'hours']],
      ['Advice', ['growth', 'compare-only', 'time-limit']],
    ],
  },
  price: {
    title: 'The price of survivability',
    lead: 'Makes a design for each target that hit pairs may have, and shows what each costs.',
    verb: 'Work out the prices',
    makesDesigns: true,
    groups: [['Targets', ['targets', 'failures', 'growth']], ...DESIGN_GROUPS, ['Method', ['method', 'time-limit']]],
  },
  compare: {
    title: 'Compare methods',
    lead: 'Designs with several methods, and offers each design the same simulated calls.',
    verb: 'Compare the methods',
    makesDesigns: true,
    versionFields: targetFields,
    groups: [['Targets', ['failures', 'growth']], ...DESIGN_GROUPS, ['Methods', ['methods', 'time-limit']]],
  },
  audit: {
    title: 'Audit the fibre map',
    lead: 'Finds single points of failure, how long each pair is cut off in a year, and which fibre to build.',
    verb: 'Audit',
    groups: [
      ['New fibre', ['suggest', 'budget', 'span-price', 'build']],
      ['Failures', ['failures']],
    ],
  },
  traffic: {
    title: 'Measure traffic in call records',
    lead: 'Finds each pair’s offered load and busy hours. The result can be saved as a new version.',
    verb: 'Measure',
    groups: [
      ['Records', ['records', 'zone', 'trunk']],
      ['Load', ['load', 'hours']],
    ],
  },
  simulate: {
    title: 'Simulate the design',
    lead: 'Runs calls through the design, intact and in each failure.',
    verb: 'Simulate',
    groups: [['Calls', ['failures', 'overload', 'replications']]],
  },
  export: {
    title: 'Export to equipment',
    lead: 'Writes the design’s routes, limits and reservations for the switches that are to run it. Routes that change with the period need each period’s hours, and Kamailio each switch’s number prefixes and SIP address.',
    verb: 'Export',
    versionFields: exportVersionField,
    groups: [['Equipment', ['format']]],
  },
};
