import assert from 'node:assert/strict';
import {test} from 'node:test';
import {withLabelsOf} from '../../main/resources/page/forms/option-words.js';

test('a flag gets the label that it has on the form of its job', () => {
  const said = ['design', 'plan', 'usage'].map(kind => withLabelsOf(kind)('Give --growth or --trunk.'));
  assert.deepEqual(said, [
    'Give “Traffic” or “Switch behind each trunk”.',
    'Give “Growth a year” or “Switch behind each trunk”.',
    'Give “Growth a year” or “Group of each trunk”.',
  ]);
});
