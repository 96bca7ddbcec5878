import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {test} from 'node:test';
import {merge} from '../../main/resources/page/editor/merge.js';
import {valueAt, withValue} from '../../main/resources/page/editor/paths.js';
import {withLoads} from '../../main/resources/page/editor/periods.js';
import {remove} from '../../main/resources/page/editor/removals.js';
import {rename} from '../../main/resources/page/editor/renaming.js';
import {inUnit} from '../../main/resources/page/editor/units.js';
import {carrier} from './scenarios.js';

const schema = JSON.parse(readFileSync(new URL('../../../../../../schemas/scenario-1.schema.json', import.meta.url)));

/** The path and the rules of each field, in the first entry of each list. */
function fieldsOf(given, path = []) {
  const rules = {...schema.$defs[given.$ref?.split('/').at(-1)], ...given};
  if (rules.items?.properties) return fieldsOf(rules.items, [...path, 0]);
  if (!rules.properties) return [{path, rules}];
  return Object.entries(rules.properties).flatMap(([name, own]) => fieldsOf(own, [...path, name]));
}

const NAMES = {switches: ['Aa'], groups: ['G0'], class: 'sos', at: 'Aa'};
const sample = ({path, rules}) => NAMES[path.at(-1)] ?? ([rules.type].flat()[0] === 'array' ? [[1, 2]] : 0.25);

const fields = fieldsOf(schema);
const full = fields.reduce(
  (scenario, field) =>
    valueAt(scenario, field.path) === undefined ? withValue(scenario, field.path, sample(field)) : scenario,
  carrier,
);

const EDITS = {
  'a new name': scenario => rename(scenario, {part: 'nodes', index: 0}, 'Zz'),
  'a removal': scenario => remove(scenario, {part: 'nodes', index: 3}),
  'a paste': scenario => withLoads(scenario, ['dawn'], [{a: 'Bb', b: 'Aa', class: 'sos', erlangs: [1]}]),
  'another unit': scenario => inUnit(scenario, 'mi'),
};

for (const [name, edit] of Object.entries(EDITS)) {
  test(`every field of the schema outlasts ${name}, and a merge with it`, () => {
    for (const result of [edit(full), merge(full, full, edit(full)).scenario, merge(full, edit(full), full).scenario]) {
      const lost = fields.filter(({path}) => valueAt(result, path) === undefined);
      assert.deepEqual(
        lost.map(({path}) => path.join('.')),
        [],
      );
    }
  });
}
