import assert from 'node:assert/strict';
import {test} from 'node:test';
import {addLink} from '../../main/resources/page/editor/additions.js';
import {merge} from '../../main/resources/page/editor/merge.js';
import {withValue} from '../../main/resources/page/editor/paths.js';
import {hoursOf, withHours, withLoads, withPeriods} from '../../main/resources/page/editor/periods.js';
import {renameLink, renameNode} from '../../main/resources/page/editor/renaming.js';

const base = {
  nodes: [{id: 'A'}, {id: 'B'}, {id: 'C'}],
  links: [
    {id: 'L1', a: 'A', b: 'B', length: 10},
    {id: 'L2', a: 'B', b: 'C', length: 20},
  ],
  switches: [
    {id: 'A', node: 'A'},
    {id: 'B', node: 'B'},
    {id: 'C', node: 'C'},
  ],
  periods: ['day', 'night'],
  demands: [
    {a: 'A', b: 'B', erlangs: [5, 1], gos: {normal: [0.02, 0.03]}},
    {a: 'B', b: 'C', erlangs: [7, 2]},
  ],
  gos: {normal: 0.01, failure: 0.5},
  riskGroups: [{id: 'duct', links: ['L1', 'L2']}],
};

test('a new name reaches all that refers to the old one', () => {
  const renamed = renameLink(renameNode(base, 0, 'Z'), 0, 'east');
  assert.deepEqual(renamed.links[0], {id: 'east', a: 'Z', b: 'B', length: 10});
  assert.deepEqual(renamed.switches[0], {id: 'Z', node: 'Z'});
  assert.equal(renamed.demands[0].a, 'Z');
  assert.deepEqual(renamed.riskGroups[0].links, ['east', 'L2']);
  assert.throws(() => renameNode(base, 0, 'B'), /taken/);
  assert.throws(() => renameLink(base, 0, 'duct'), /taken/);
});

test('loads and targets follow their periods', () => {
  assert.deepEqual(withPeriods(base, ['night', 'dawn']).demands[0], {
    a: 'A',
    b: 'B',
    erlangs: [1, 0],
    gos: {normal: [0.03, 0.01]},
  });
});

test('pasted loads change only their own pairs and periods, in either direction', () => {
  const pasted = withLoads(
    base,
    ['night'],
    [
      {a: 'B', b: 'A', erlangs: [9]},
      {a: 'A', b: 'C', erlangs: [4]},
    ],
  );
  assert.deepEqual(
    pasted.demands.map(demand => demand.erlangs),
    [
      [5, 9],
      [7, 2],
      [0, 4],
    ],
  );
  assert.deepEqual(pasted.demands[0].gos, base.demands[0].gos);
});

test('a merge keeps both sides, and names what both changed', () => {
  const mine = withValue(withValue(base, ['links', 0, 'length'], 11), ['gos', 'normal'], 0.02);
  const theirs = withValue(
    withValue(withValue(base, ['links', 0, 'capacity'], 90), ['gos', 'normal'], 0.03),
    ['demands'],
    [base.demands[0]],
  );
  const {scenario, conflicts} = merge(base, mine, theirs);
  assert.deepEqual(scenario.links[0], {id: 'L1', a: 'A', b: 'B', length: 11, capacity: 90});
  assert.equal(scenario.demands.length, 1);
  assert.equal(scenario.gos.normal, 0.02);
  assert.deepEqual(conflicts, ['gos normal']);
});

test('two new links that were given the same name are both kept', () => {
  const theirs = withValue(addLink(base, {a: 'A', b: 'B'}), ['riskGroups', 0, 'links'], ['L1', 'L3']);
  const {scenario, conflicts} = merge(base, addLink(base, {a: 'A', b: 'C'}), theirs);
  assert.deepEqual(scenario.links.slice(2), [
    {id: 'L3', a: 'A', b: 'C'},
    {id: 'L3-2', a: 'A', b: 'B'},
  ]);
  assert.deepEqual(scenario.riskGroups[0].links, ['L1', 'L3-2']);
  assert.deepEqual(conflicts, []);
});

test('loads of different periods are never mixed', () => {
  const mine = withValue(base, ['demands', 1, 'erlangs', 0], 8);
  const {scenario, conflicts} = merge(base, mine, withPeriods(base, ['night', 'day']));
  assert.deepEqual([scenario.periods, scenario.demands], [mine.periods, mine.demands]);
  assert.deepEqual(conflicts, ['periods and demands']);
});

test('a period’s hours replace its own, and no other’s', () => {
  const timed = withHours(withHours(base, 1, '20:00 – 7:00'), 0, '07:00-12:00; 13:00 to 20:00');
  assert.equal(hoursOf(timed, 0), '07:00-12:00; 13:00-20:00');
  assert.deepEqual(withHours(timed, 0, '').periodHours, [{period: 'night', from: '20:00', to: '7:00'}]);
  assert.throws(() => withHours(base, 0, 'mornings'), /no part of a day/);
});
