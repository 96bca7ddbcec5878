// Plain words for the commands' options, and the values to choose among. An option that is not here keeps its own name.

/**
 * @typedef {object} Wording
 * @property {string} label
 * @property {Choice[]} [choices] the first is what the command does unasked
 * @property {string} [plugins] a kind of plugin, all of which are choices too
 * @property {string} [help]
 */

/** @param {string} label @param {Record<string, string>} choices @param {Partial<Wording>} more @returns {Wording} */
const list = (label, choices, more = {}) => ({
  label,
  choices: Object.entries(choices).sort(([one], [other]) => Number(other === '') - Number(one === '')),
  ...more,
});

/** @param {string} label @param {string} plugins @param {Record<string, string>} choices */
const plugin = (label, plugins, choices = {'': 'Default'}) => list(label, choices, {plugins});

const AS_STATED = 'As the file says';

const METHODS = {
  assured: 'Assured: shown to keep the targets',
  'direct-only': 'Direct routes only: proved by Erlang B',
  sequential: 'Sequential: the paper’s, in seconds',
  'sequential-relaxed': 'Sequential, weaker for pairs not hit',
  joint: 'Joint: all failures at once, with a bound',
  diverse: 'No failures, diverse paths',
  cheapest: 'No failures, shortest paths',
};
const ROUTINGS = {
  table: 'The least loaded route',
  fixed: 'A fixed list of routes (exportable)',
  sticky: 'The route that last worked (exportable)',
  'direct-only': 'No other route (exportable)',
};

/** @type {Record<string, Wording>} */
const LISTS = {
  method: plugin('Method', 'design method', METHODS),
  methods: {...plugin('Methods', 'design method', METHODS), help: 'With none ticked, all of Trunkline’s own.'},
  orders: {...plugin('Failure orders', 'failure order'), help: 'With none ticked, all; on a large network, two.'},
  routings: {
    ...plugin('Call routings', 'call routing', ROUTINGS),
    help: 'An assured design is made for each. With none ticked, the first three.',
  },
  effort: list('Length of its simulations', {
    '': 'As usual',
    3: '3 times as long, for a slightly cheaper design',
    10: '10 times as long',
  }),
  failures: list('Failures to survive', {
    '': 'Every link and risk group',
    'all,nodes': 'Every link, risk group and node',
    'all,nodes,switches': 'Every link, risk group, node and switch',
    'all,switches': 'Every link, risk group and switch',
    nodes: 'Every node',
    switches: 'Every switch',
    none: 'None',
  }),
  growth: list('Traffic', {
    '': 'As in the network',
    '-10%': '10% less',
    '+10%': '10% more',
    '+20%': '20% more',
    '+50%': '50% more',
    '+100%': 'Twice as much',
  }),
  years: list('Years', {1: '1', 2: '2', 3: '3', 5: '5', 10: '10'}),
  module: list('Trunks come', {'': 'One at a time', 24: 'In DS1s of 24', 30: 'In E1s of 30'}),
  routing: plugin('Overflow calls take', 'call routing', {
    '': 'Default: as suits the network or the design',
    ...ROUTINGS,
  }),
  release: list('Spare trunks', {'': 'Keep them', true: 'Release them'}),
  suggest: list('Suggest fibre to build', {'': 'No', true: 'Yes, with the best set for each budget'}),
  'time-limit': list('Search for at most', {
    '': 'As long as the method takes',
    '30s': '30 seconds',
    '2m': '2 minutes',
    '10m': '10 minutes',
    '60m': 'An hour',
  }),
  solver: plugin('Solver', 'solver', {'': 'The best one installed'}),
  engine: list('Engine', {'': 'Tuned', plain: 'Plain: each whole program to the solver'}),
  order: plugin('Failure order', 'failure order'),
  tables: plugin('Result tables as', 'table format', {
    '': 'Default: CSV files',
    xlsx: 'One workbook',
    csv: 'CSV files',
  }),
  format: plugin('Write for', 'equipment format', {
    '': 'Default: tables',
    csv: 'Any switch, as tables',
    kamailio: 'Kamailio',
  }),
  'traffic-model': plugin('Call arrivals', 'traffic model'),
  'virtual-trunks': plugin('Virtual-trunk rule', 'virtual-trunk rule'),
  'path-generator': plugin('Fibre paths from', 'path generator'),
  'route-generator': plugin('Alternate routes from', 'route generator'),
  'export-format': plugin('Programs as', 'program format'),
  simulator: plugin('Simulator', 'simulator'),
  'record-format': plugin('Format of the records', 'record format', {'': 'Recognise it'}),
  load: list('Load to plan for', {
    '': 'The mean of the working days',
    normal: 'The month’s fourth highest day',
    high: 'The month’s second highest day',
  }),
  dates: list('Order of dates', {'': AS_STATED, dmy: 'Day, month, year', mdy: 'Month, day, year'}),
  zone: {
    label: 'Time zone',
    choices: [
      ['', 'As in the records'],
      ...Intl.supportedValuesOf('timeZone').map(zone => /** @type {Choice} */ ([zone])),
    ],
  },
  overload: list('Traffic to simulate', {'': 'As designed for', 1.1: '10% more', 1.2: '20% more', 1.5: '50% more'}),
  'distance-unit': list('Lengths are in', {'': AS_STATED, km: 'Kilometres', mi: 'Miles'}),
  'load-unit': list('Loads are in', {
    '': 'As stated, or else erlangs',
    erlangs: 'Erlangs',
    ccs: 'CCS',
    calls: 'Calls in the busy hour',
    minutes: 'Minutes a day',
  }),
  'usage-unit': list('Usage is in', {
    '': 'As its heading says',
    erlangs: 'Erlangs',
    ccs: 'CCS',
    seconds: 'Seconds',
    minutes: 'Minutes',
  }),
  'compare-only': list('Seek a remedy', {'': 'Yes, which takes as long as a design', true: 'No, only compare'}),
  matrix: list('Equal loads both ways', {
    '': 'Ask',
    'per-direction': 'Add up: each is one direction',
    summed: 'Count once: each is the whole load',
  }),
  'opposite-links': list('Opposite links are', {
    '': 'Decided by their ids and lengths',
    same: 'One fibre',
    separate: 'Two fibres',
  }),
  decimal: list('1,234 is', {'': 'Decided by the other numbers', point: 'Over a thousand', comma: 'Just over one'}),
};

/** @type {Record<string, string>} */
const LABELS = {
  existing: 'Build on',
  surge: 'Surges',
  start: 'First month',
  'lead-time': 'Lead time (months)',
  spread: 'Spread of other forecasts',
  reports: 'Files of counters',
  target: 'Calls that a group may lose',
  'reduce-below': 'Reduce a final group below',
  'high-usage-below': 'Reduce a high-usage group below',
  booted: 'Start of the uptime',
  exempt: 'Failures to leave out',
  study: 'Study file',
  resume: 'Go on from',
  combined: 'Trunks and circuits in one program',
  gap: 'Gap to the bound',
  'printed-bound': 'Bound from Model-A',
  diversity: 'Most of a group on one link',
  paths: 'Fibre paths for each group',
  alternates: 'Alternate routes for each pair',
  'alternate-share': 'Most of a demand on one route',
  'over-hit-groups': 'Overflow onto hit groups',
  'relaxed-blocking': 'Target of pairs not hit',
  export: 'Further files',
  'list-length': 'Routes in a fixed list',
  budget: 'Budget for new fibre',
  'protection-value': 'Worth of a protected erlang',
  'span-price': 'Price of new fibre',
  'link-trials': 'Trial designs for new fibre',
  targets: 'Targets if hit',
  'give-up-after': 'Give a method up after',
  simulate: 'Failures to simulate',
  'most-failures': 'Most failures to simulate',
  'warm-up': 'Warm-up',
  before: 'Time before the failure',
  settling: 'Time left to settle',
  after: 'Time after the failure',
  'table-size': 'Routes in the table',
  build: 'Candidates to count as built',
  near: 'Routes are close within (m)',
  together: 'For a distance of (m)',
  'busy-hours': 'Busy hours a day',
  records: 'Files of call records',
  hours: 'Hours that become periods',
  days: 'Working days',
  from: 'First day',
  to: 'Last day',
  'records-zone': 'Time zones of single files',
  trunk: 'Switch behind each trunk',
  retry: 'Share of refusals retried',
  'failures-are-faults': 'Failures are no congestion',
  'call-seconds': 'Holding time (s)',
  'busy-hour-factor': 'Busy-hour factor',
  mapping: 'Mapping',
  'circuit-kbps': 'Bit rate of a circuit',
  encoding: 'Code page',
  switches: 'Nodes with a switch',
  'top-switches': 'Switches at the busiest nodes',
  home: 'Home other nodes on a switch',
  scale: 'Erlangs for a unit of demand',
  gravity: 'Make up traffic (erlangs)',
  'own-demand': 'Keep the map’s own demands',
  'default-length': 'Length of links without one',
  'total-erlangs': 'Scale all traffic to (erlangs)',
  layer: 'Layer of the map',
  'km-per-unit': 'Kilometres for a pixel',
  'largest-part': 'Keep only the largest part',
  snap: 'Snapping distance (m)',
};

/** Where the option is a rate, and no change of all loads at once. @param {string} unasked */
const yearlyGrowth = unasked =>
  list('Growth a year', {'': unasked, '-5%': '5% less', '5%': '5%', '10%': '10%', '15%': '15%', '25%': '25%'});

/** Options that mean something else in one kind of job. @type {Record<string, Record<string, Wording>>} */
export const OWN_WORDINGS = {
  plan: {growth: yearlyGrowth('None')},
  usage: {
    growth: yearlyGrowth('Each group’s trend, from twelve weeks on'),
    failures: {label: 'Failures to check', help: 'By default those that the design was made for.'},
    hours: {label: 'Hour of each period', help: 'Such as 10:00,20:00, where the network gives its periods no hours.'},
    trunk: {label: 'Group of each trunk', help: 'For call records that name a trunk otherwise, as in carrier*=101.'},
  },
};

/** @param {string} name */
const labelOf = name =>
  LISTS[name]?.label ?? LABELS[name] ?? name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');

/** @param {OptionInfo} option @returns {Wording} */
export function wordingOf({name, description}) {
  const label = labelOf(name);
  return (
    LISTS[name] ?? {label, help: withLabels(description).replace(/^Tables: (.)/, (_, first) => first.toUpperCase())}
  );
}

/** Gives a message that names flags, such as "give --gravity ERLANGS", the labels that they have on the form of this kind of job. @param {string} kind */
export const withLabelsOf = kind => (/** @type {string} */ text) =>
  text
    .replace(/upload this file as the design option "existing"/, 'choose this file under “Build on”')
    .replace(/[“']trunkline simulate[”']/, 'cutting a link, or simulating all failures')
    .replace(/[“']trunkline audit --suggest[”']/, 'An audit with “Suggest fibre to build”')
    .replace(/(?<![^\s(])--([a-z][a-z-]+)(?: [A-Z]+\b|[ =]([\w+%-]+(?:,\w+)*))?/g, (_, name, value) => {
      const own = OWN_WORDINGS[kind]?.[name];
      const chosen = (own ?? LISTS[name])?.choices?.find(([known]) => known === value)?.[1];
      return `“${own?.label ?? labelOf(name)}${chosen ? `: ${chosen}` : ''}”${value && !chosen ? ` ${value}` : ''}`;
    });

export const withLabels = withLabelsOf('');
