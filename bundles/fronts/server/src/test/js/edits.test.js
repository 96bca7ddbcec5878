import assert from 'node:assert/strict';
import {test} from 'node:test';
import {homed} from '../../main/resources/page/editor/homing.js';
import {missingHeadings, ways} from '../../main/resources/page/editor/pasted-cells.js';
import {hoursOf, withHours, withLoads, withPeriods} from '../../main/resources/page/editor/periods.js';
import {losses, remove} from '../../main/resources/page/editor/removals.js';
import {rename} from '../../main/resources/page/editor/renaming.js';
import {chain as base, hierarchy} from './scenarios.js';

const renameNode = (scenario, index, id) => rename(scenario, {part: 'nodes', index}, id);
const renameLink = (scenario, index, id) => rename(scenario, {part: 'links', index}, id);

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

test('a switch’s new name reaches its groups and destinations, and a destination’s its demands', () => {
  const renamed = rename(renameNode(hierarchy, 2, 'Z'), {part: 'destinations', index: 0}, 'PSTN');
  assert.deepEqual(renamed.destinations, [{id: 'PSTN', switches: ['Z', 'Dd'], prefixes: ['00']}]);
  assert.deepEqual(renamed.trunkGroups[4], {a: 'Z', b: 'T1', id: 'G2', price: 203, module: 30});
  assert.equal(renamed.demands[3].b, 'PSTN');
  assert.throws(() => rename(hierarchy, {part: 'switches', index: 0}, 'Carrier'), /taken/);
});

test('a destination goes with its last switch, and its demands with it', () => {
  const without = remove(hierarchy, {part: 'switches', index: 3});
  assert.deepEqual(without.destinations[0].switches, ['Cc']);
  assert.equal(
    losses(without, remove(without, {part: 'switches', index: 2}), 'switches'),
    ', with 1 destination, 3 demands, and 2 allowed groups',
  );
});

test('homing adds the groups that are missing, and keeps the terms of the others', () => {
  const listed = {...base, trunkGroups: [{a: 'B', b: 'A', price: 9}]};
  const result = homed(listed, ['A'], ['B', 'C'], {withoutTransit: true, asHierarchy: true});
  assert.deepEqual(result.trunkGroups, [...listed.trunkGroups, {a: 'A', b: 'C'}, {a: 'B', b: 'C'}]);
  assert.deepEqual(
    result.switches.map(each => each.transit),
    [false, undefined, undefined],
  );
  assert.deepEqual([result.mostTransits, result.gos], [2, {...base.gos, failureFor: 'all'}]);
});

test('a first row of pairs is told from headings, also if its names are misspelt', () => {
  for (const row of ['Aa Bb 1 2,5', 'Aa Bx 1 2', 'Ax Bx 1 2', 'Aa carrier  2'])
    assert.deepEqual(missingHeadings(row.split(' '), hierarchy), ['a', 'b', 'day', 'night'], row);
  for (const row of ['a b day night', 'From To 8 9', ' Aa Bb Cc', 'Aa Bb'])
    assert.equal(missingHeadings(row.split(' '), hierarchy), undefined, row);
});

test('the first demands keep periods that were set, in any letter case', () => {
  const [[, paste]] = ways(
    {...hierarchy, demands: []},
    {periods: ['Night'], demands: [{a: 'Aa', b: 'Bb', erlangs: [4]}]},
  );
  const {periods, periodHours, demands} = paste();
  assert.deepEqual([periods, periodHours, demands[0].erlangs], [hierarchy.periods, hierarchy.periodHours, [0, 4]]);
});

test('a period’s hours replace its own, and no other’s', () => {
  const timed = withHours(withHours(base, 1, '20:00 – 7:00'), 0, '07:00-12:00; 13:00 to 20:00');
  assert.equal(hoursOf(timed, 0), '07:00-12:00; 13:00-20:00');
  assert.deepEqual(withHours(timed, 0, '').periodHours, [{period: 'night', from: '20:00', to: '7:00'}]);
  assert.throws(() => withHours(base, 0, 'mornings'), /no part of a day/);
});
