// Gives an entry another id, wherever it is named.

import {entriesOf, namesIn, referencesTo, takenNames, withNames} from './parts.js';
import {withValue} from './paths.js';

/** A switch that is named after its node follows it. @param {Scenario} scenario @param {Selected} selected @param {string} id @returns {Scenario} */
export function rename(scenario, {part, index}, id) {
  const taken = takenNames(scenario, part);
  if (id === '') throw new Error('A name cannot be empty.');
  if (taken.includes(id)) throw new Error(`The name "${id}" is taken. Choose another.`);
  const old = entriesOf(scenario, part)[index].id;
  let result = withValue(scenario, [part, index, 'id'], id);
  // Of two entries with one id, as an upload may have, the other keeps what refers to it.
  if (taken.filter(name => name === old).length > 1) return result;
  for (const [other, field] of referencesTo(part).filter(([other]) => scenario[other])) {
    const entries = entriesOf(result, other).map(entry =>
      namesIn(entry, field).some(name => name === old)
        ? withNames(entry, field, name => (name === old ? id : name))
        : entry,
    );
    result = withValue(result, [other], entries);
  }
  const namesake = part === 'nodes' ? scenario.switches.findIndex(each => each.node === old && each.id === old) : -1;
  return namesake < 0 || takenNames(result, 'switches').includes(id)
    ? result
    : rename(result, {part: 'switches', index: namesake}, id);
}
