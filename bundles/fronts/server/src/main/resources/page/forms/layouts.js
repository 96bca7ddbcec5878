// What each kind of job asks first, in the order that a planner decides it. All its other options are under "Advanced".

/** @typedef {{title: string, lead: string, verb: string, groups: [title: string, options: string[]][], hasTargets?: boolean}} Layout */

/** @type {Layout['groups']} */
const DESIGN_GROUPS = [
  ['Modules', ['module']],
  ['Routing', ['routing']],
  ['Existing network', ['existing', 'release']],
];

/** These come first under "Advanced". */
export const FIRST_ADVANCED = ['solver', 'engine', 'order'];

/** @type {Record<string, Layout>} */
export const LAYOUTS = {
  design: {
    title: 'Design the network',
    lead: 'Decides how many trunks each pair of switches gets and which fibres they ride, at least cost.',
    verb: 'Design',
    hasTargets: true,
    groups: [['Targets', ['failures', 'growth']], ...DESIGN_GROUPS, ['Method', ['method', 'time-limit']]],
  },
  price: {
    title: 'The price of survivability',
    lead: 'Makes a design for each target that hit pairs may have, and shows what each costs.',
    verb: 'Work out the prices',
    groups: [['Targets', ['targets', 'failures', 'growth']], ...DESIGN_GROUPS, ['Method', ['method', 'time-limit']]],
  },
  compare: {
    title: 'Compare methods',
    lead: 'Designs with several methods, and offers each design the same simulated calls.',
    verb: 'Compare the methods',
    hasTargets: true,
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
    lead: 'Writes the design’s routes, limits and reservations for the switches that are to run it.',
    verb: 'Export',
    groups: [['Equipment', ['format']]],
  },
};
