// Gives an entry another id, wherever it is named.

import {groupNames} from '../core/leases.js';
import {entriesOf, namesIn, referencesTo, takenNames, withNames} from './parts.js';
import {withValue} from './paths.js';

/** @param {Scenario} scenario @param {Part} part @param {Map<string | undefined, string>} names the new for the old */
const redirected = (scenario, part, names) =>
  referencesTo(part)
    .filter(([other]) => scenario[other])
    .reduce((result, [other, field]) => {
      const entries = entriesOf(result, other).map(entry =>
        namesIn(entry, field).some(name => names.has(name))
          ? withNames(entry, field, name => names.get(name) ?? name)
          : entry,
      );
      return withValue(result, [other], entries);
    }, scenario);

/**
 * A group without an id goes by its ends, so its name changes with theirs, and when it gets an id or loses it.
 * @param {Scenario} before
 * @param {Scenario} after with the same groups in the same order
 */
function followingGroups(before, after) {
  const kept = new Set(takenNames(after, 'trunkGroups'));
  const names = entriesOf(before, 'trunkGroups').flatMap((group, index) =>
    groupNames(group)
      .filter(name => !kept.has(name))
      .map(name => /** @type {const} */ ([name, groupNames(entriesOf(after, 'trunkGroups')[index])[0]])),
  );
  return redirected(after, 'trunkGroups', new Map(names));
}

/** Gives a group another id or end. @param {Scenario} scenario @param {number} index @param {string} key @param {string | undefined} value */
export function renameGroup(scenario, index, key, value) {
  if (key === 'id' && scenario.trunkGroups?.some(({id}) => id !== undefined && id === value)) throw nameTaken(value);
  return followingGroups(scenario, withValue(scenario, ['trunkGroups', index, key], value));
}

/** @param {string | undefined} id */
const nameTaken = id => new Error(`The name "${id}" is taken. Choose another.`);

/** A switch that is named after its node follows it. @param {Scenario} scenario @param {Selected} selected @param {string} id @returns {Scenario} */
export function rename(scenario, {part, index}, id) {
  const taken = takenNames(scenario, part);
  if (id === '') throw new Error('A name cannot be empty.');
  if (taken.includes(id)) throw nameTaken(id);
  const old = entriesOf(scenario, part)[index].id;
  const alone = withValue(scenario, [part, index, 'id'], id);
  // Of two entries with one id, as an upload may have, the other keeps what refers to it.
  if (taken.filter(name => name === old).length > 1) return alone;
  const result = followingGroups(scenario, redirected(alone, part, new Map([[old, id]])));
  const namesake = part === 'nodes' ? scenario.switches.findIndex(each => each.node === old && each.id === old) : -1;
  return namesake < 0 || takenNames(result, 'switches').includes(id)
    ? result
    : rename(result, {part: 'switches', index: namesake}, id);
}
