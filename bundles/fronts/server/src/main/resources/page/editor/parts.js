// The lists of a scenario, and how their entries name each other. Renaming, removing and merging all go by this.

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
  demands: {one: 'demand', many: 'Demands', refers: {a: ENDS, b: ENDS}, isPair: true},
  trunkGroups: {one: 'allowed group', many: 'Allowed groups', refers: {a: ['switches'], b: ['switches']}, isPair: true},
  riskGroups: {one: 'risk group', many: 'Risk groups', refers: {links: ['links'], switches: ['switches']}},
};

export const PART_NAMES = /** @type {Part[]} */ (Object.keys(PARTS));

/** Lists whose ids must differ: failures are named after links and risk groups, and a demand ends at either of the others. @type {Part[][]} */
const SHARED_NAMES = [['links', 'riskGroups'], ENDS];

/** The list that a path leads into. @param {Path} path */
export const partOf = ([name]) => PART_NAMES.find(part => part === name);

/** @param {Scenario} scenario @param {Part} part @returns {Entry[]} */
export const entriesOf = (scenario, part) => scenario[part] ?? [];

/** @param {Part} part */
export const sharingNames = part => SHARED_NAMES.find(parts => parts.includes(part)) ?? [part];

/** The ids that a new entry of this list cannot have. @param {Scenario} scenario @param {Part} part */
export const takenNames = (scenario, part) =>
  sharingNames(part).flatMap(each => entriesOf(scenario, each).flatMap(entry => entry.id ?? []));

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
  const {id, a, b, class: calls} = entriesOf(scenario, part)[index] ?? {};
  return `${PARTS[part].one} ${id ?? `${a} – ${b}`}${calls ? ` (${calls})` : ''}`;
}
