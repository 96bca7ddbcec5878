// The lists of a scenario, and how their entries name each other. Renaming, removing and merging all go by this.

import {groupNames, isMapless} from '../core/leases.js';

/** @type {Part[]} */
const ENDS = ['switches', 'destinations'];

/**
 * `refers` gives the lists whose entries a field names, and a list comes after those. An entry is known by its id, or
 * with `isPair` by its two ends.
 * @type {Record<Part, {one: string, many: string, refers: Record<string, Part[]>, isPair?: boolean}>}
 */
export const PARTS = {
  nodes: {one: 'node', many: 'Nodes', refers: {}},
  links: {one: 'link', many: 'Links', refers: {a: ['nodes'], b: ['nodes']}},
  switches: {one: 'switch', many: 'Switches', refers: {node: ['nodes']}},
  destinations: {one: 'destination', many: 'Destinations', refers: {switches: ['switches']}},
  classes: {one: 'class', many: 'Classes', refers: {}},
  demands: {one: 'demand', many: 'Demands', refers: {a: ENDS, b: ENDS, class: ['classes']}, isPair: true},
  trunkGroups: {one: 'allowed group', many: 'Allowed groups', refers: {a: ['switches'], b: ['switches']}, isPair: true},
  riskGroups: {
    one: 'risk group',
    many: 'Risk groups',
    refers: {links: ['links'], groups: ['trunkGroups'], switches: ['switches']},
  },
  surges: {one: 'surge', many: 'Surges', refers: {class: ['classes'], at: ENDS}},
};

export const PART_NAMES = /** @type {Part[]} */ (Object.keys(PARTS));

/** @type {Partial<Record<Part, string>>} */
const HELP = {
  classes: 'Calls that are more urgent than ordinary ones. Give each of their demands its class.',
  surges: 'A surge multiplies one class’s loads. The classes that are more urgent keep their targets in it.',
};

/** @param {Part} part @returns {Table} */
const wholeList = part => ({part, ...PARTS[part], help: HELP[part]});

/** @param {Part[]} parts */
const wholeLists = (...parts) => parts.map(wholeList);

const WITH_MAP = wholeLists(
  'nodes',
  'links',
  'switches',
  'destinations',
  'demands',
  'trunkGroups',
  'riskGroups',
  'classes',
  'surges',
);

/** In the order in which they are filled in. @type {Table[]} */
const WITHOUT_MAP = [
  {
    part: 'switches',
    one: 'site',
    many: 'Sites',
    holds: ({external}) => external !== true,
    help: 'Each place where you have a phone system.',
  },
  {
    part: 'switches',
    one: 'carrier',
    many: 'Carriers',
    holds: ({external}) => external === true,
    help: 'Each gets a row for each site under Prices.',
  },
  {
    part: 'trunkGroups',
    one: 'offer',
    many: 'Offers',
    title: 'Prices',
    help: 'A channel carries one call at a time. Remove what a carrier does not offer. Name an offer as your call records name its trunk.',
  },
  {
    part: 'demands',
    one: 'load',
    many: 'Loads',
    help: 'Erlangs are the mean number of calls in progress. Calls out end at a destination that any carrier serves, and calls in come from the carrier that has your numbers.',
  },
  ...wholeLists('destinations', 'riskGroups', 'classes', 'surges'),
];

/** @param {Scenario} scenario */
export const tablesOf = scenario => (isMapless(scenario) ? WITHOUT_MAP : WITH_MAP);

/** The table that has this entry, or else the list's first. @param {Scenario} scenario @param {Part} part @param {Entry} [entry] */
export const tableOf = (scenario, part, entry) =>
  tablesOf(scenario).find(table => table.part === part && (!entry || (table.holds?.(entry) ?? true))) ??
  wholeList(part);

/** Until it has, all that a draft lacks is no fault to show. @param {Scenario} scenario */
export const hasBegun = scenario =>
  isMapless(scenario)
    ? entriesOf(scenario, 'trunkGroups').length > 0
    : scenario.nodes.length + scenario.switches.length > 0;

/** Lists whose ids must differ: failures are named after links and risk groups, and a demand ends at either of the others. @type {Part[][]} */
const SHARED_NAMES = [['links', 'riskGroups'], ENDS];

/** The list that a path leads into. @param {Path} path */
export const partOf = ([name]) => PART_NAMES.find(part => part === name);

/** @param {Scenario} scenario @param {Part} part @returns {Entry[]} */
export const entriesOf = (scenario, part) => scenario[part] ?? [];

/** @param {Part} part */
export const sharingNames = part => SHARED_NAMES.find(parts => parts.includes(part)) ?? [part];

/** What other entries may call this one. @param {Part} part @param {Entry} entry */
export const namesOf = (part, entry) => (part === 'trunkGroups' ? groupNames(entry) : [entry.id ?? []].flat());

/** The ids that a new entry of this list cannot have. @param {Scenario} scenario @param {Part} part */
export const takenNames = (scenario, part) =>
  sharingNames(part).flatMap(each => entriesOf(scenario, each).flatMap(entry => namesOf(each, entry)));

/** The fields that name entries of this list. @param {Part} named @returns {[Part, string][]} */
export const referencesTo = named =>
  PART_NAMES.flatMap(part =>
    Object.entries(PARTS[part].refers)
      .filter(([, parts]) => parts.includes(named))
      .map(([field]) => /** @type {[Part, string]} */ ([part, field])),
  );

/** The names in a field, which has one or a list. @param {Entry} entry @param {string} field @returns {string[]} */
export const namesIn = (entry, field) => [entry[field] ?? []].flat().map(String);

/** @param {Entry} entry @param {string} field @param {(name: string) => string} change @returns {Entry} */
export function withNames(entry, field, change) {
  if (entry[field] === undefined) return entry;
  const names = namesIn(entry, field).map(change);
  return {...entry, [field]: Array.isArray(entry[field]) ? names : names[0]};
}

/**
 * The entry without these names in a field. Nothing is left of one that needs that name, or whose lists are then empty.
 * @param {Part} part
 * @param {Entry} entry
 * @param {string} field
 * @param {(name: string) => boolean} goes
 * @returns {Entry | undefined}
 */
export function withoutNames(part, entry, field, goes) {
  const names = namesIn(entry, field);
  if (!names.some(goes)) return entry;
  const rest = {...entry, [field]: names.filter(name => !goes(name))};
  const isLeft =
    Array.isArray(entry[field]) && Object.keys(PARTS[part].refers).some(each => namesIn(rest, each).length > 0);
  return isLeft ? rest : undefined;
}

/** @param {Scenario} scenario @param {Selected} selected */
export function entryName(scenario, {part, index}) {
  const entry = entriesOf(scenario, part)[index] ?? {};
  const name = entry.id ?? `${entry.a} – ${entry.b}${entry.class ? ` (${entry.class})` : ''}`;
  return `${tableOf(scenario, part, entry).one} ${name}`;
}
