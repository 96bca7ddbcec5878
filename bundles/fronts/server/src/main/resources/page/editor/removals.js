// Removes an entry, and with it whatever cannot do without it.

import {entriesOf, PART_NAMES, referencesTo, tableOf, takenNames, withoutNames} from './parts.js';
import {withValue} from './paths.js';

/** @param {Scenario} scenario @param {Part} part @param {(entry: Entry, index: number) => Entry | undefined} left what is left of an entry @returns {Scenario} */
function pruned(scenario, part, left) {
  const before = entriesOf(scenario, part);
  const after = before.flatMap((entry, index) => left(entry, index) ?? []);
  if (before.every((entry, index) => entry === after[index])) return scenario;
  const rest = withValue(scenario, [part], after);
  // An upload may list a name twice, and then the other entry keeps what refers to it.
  const gone = new Set(takenNames(scenario, part));
  for (const name of takenNames(rest, part)) gone.delete(name);
  return referencesTo(part).reduce(
    (result, [other, field]) =>
      pruned(result, other, entry => withoutNames(other, entry, field, name => gone.has(name))),
    rest,
  );
}

/** @param {Scenario} scenario @param {Selected} selected */
export const remove = (scenario, {part, index}) =>
  pruned(scenario, part, (entry, place) => (place === index ? undefined : entry));

/** What else went, such as ", with 2 links and 3 demands". @param {Scenario} before @param {Scenario} after @param {Part} part */
export function losses(before, after, part) {
  const lost = PART_NAMES.flatMap(other => {
    const count = entriesOf(before, other).length - entriesOf(after, other).length;
    const {one, many} = tableOf(before, other);
    return other !== part && count > 0 ? `${count} ${count === 1 ? one : many.toLowerCase()}` : [];
  });
  return lost.length > 0 ? `, with ${new Intl.ListFormat('en').format(lost)}` : '';
}
