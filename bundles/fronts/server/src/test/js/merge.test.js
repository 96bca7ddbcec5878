import assert from 'node:assert/strict';
import {test} from 'node:test';
import {addLink} from '../../main/resources/page/editor/additions.js';
import {newerVersions} from '../../main/resources/page/editor/lineage.js';
import {merge} from '../../main/resources/page/editor/merge.js';
import {withValue} from '../../main/resources/page/editor/paths.js';
import {renamePeriod, withPeriods} from '../../main/resources/page/editor/periods.js';
import {remove} from '../../main/resources/page/editor/removals.js';
import {rename} from '../../main/resources/page/editor/renaming.js';
import {inUnit} from '../../main/resources/page/editor/units.js';
import {chain, hierarchy} from './scenarios.js';

const node = index => ({part: 'nodes', index});

test('a merge with no change changes nothing', () => {
  for (const scenario of [chain, hierarchy])
    assert.deepEqual(merge(scenario, scenario, scenario), {scenario, notes: []});
});

test('a merge keeps both sides, and names what both changed', () => {
  const mine = withValue(withValue(chain, ['links', 0, 'length'], 11), ['gos', 'normal'], 0.02);
  const theirs = withValue(withValue(chain, ['links', 0, 'capacity'], 90), ['gos', 'normal'], 0.03);
  const {scenario, notes} = merge(chain, mine, remove(theirs, {part: 'demands', index: 1}));
  assert.deepEqual(scenario.links[0], {id: 'L1', a: 'A', b: 'B', length: 11, capacity: 90});
  assert.equal(scenario.demands.length, 1);
  assert.equal(scenario.gos.normal, 0.02);
  assert.deepEqual(notes, ['Both changed “Normally (%)”. Yours stays.']);
});

test('a length keeps its meaning in the other’s unit', () => {
  const [typed, converted] = [withValue(chain, ['links', 0, 'length'], 200), inUnit(chain, 'mi')];
  for (const {scenario, notes} of [merge(chain, typed, converted), merge(chain, converted, typed)]) {
    assert.deepEqual([scenario.distanceUnit, scenario.links[0].length.toFixed(1)], ['mi', '124.3']);
    assert.deepEqual(notes, []);
  }
});

test('a trench’s length is converted too', () => {
  const typed = withValue(chain, ['riskGroups', 0, 'sharedLength'], 1.609344);
  assert.equal(merge(chain, typed, inUnit(chain, 'mi')).scenario.riskGroups[0].sharedLength, 1);
});

test('of two new links with one name, mine takes another, and a later merge still tells them apart', () => {
  const theirs = addLink(chain, {a: 'A', b: 'B'});
  const mine = withValue(addLink(chain, {a: 'A', b: 'C'}), ['riskGroups', 0, 'links'], ['L1', 'L3']);
  const first = merge(chain, mine, theirs);
  assert.deepEqual(first.notes, ['They use the name of your link L3 too, so yours is now L3-2.']);
  const {scenario} = merge(theirs, first.scenario, withValue(theirs, ['links', 2, 'length'], 7));
  assert.deepEqual(scenario.links.slice(2), [
    {id: 'L3-2', a: 'A', b: 'C'},
    {id: 'L3', a: 'A', b: 'B', length: 7},
  ]);
  assert.deepEqual(scenario.riskGroups[0].links, ['L1', 'L3-2']);
});

test('loads follow their periods through a new order and a new name', () => {
  const theirs = renamePeriod(withPeriods(chain, ['night', 'day']), 1, 'noon');
  const {scenario} = merge(chain, withValue(chain, ['demands', 1, 'erlangs', 0], 8), theirs);
  assert.deepEqual(scenario.periods, ['noon', 'night']);
  assert.deepEqual(scenario.demands[1].erlangs, [8, 2]);
});

test('an edit follows two nodes that exchange their names', () => {
  const theirs = rename(rename(rename(hierarchy, node(1), 'x'), node(3), 'Bb'), node(1), 'Dd');
  const {scenario} = merge(hierarchy, withValue(hierarchy, ['demands', 0, 'erlangs', 0], 9), theirs);
  assert.deepEqual(scenario.demands[0], {a: 'Aa', b: 'Dd', erlangs: [9, 311]});
});

test('a new link that has the name of a removed one does not get its values unremarked', () => {
  const theirs = withValue(chain, ['links', 1], {id: 'L2', a: 'A', b: 'C', length: 20});
  const {notes} = merge(chain, withValue(chain, ['links', 1, 'capacity'], 5), theirs);
  assert.deepEqual(notes, ['Both changed the link L2, and it has other ends now. Check its values.']);
});

test('a draft’s faults outlast a merge', () => {
  const mine = {...withValue(chain, ['links', 0, 'b'], 'Nowhere'), demands: [...chain.demands, chain.demands[1]]};
  assert.deepEqual(merge(chain, mine, {...chain, name: 'other'}).scenario, {...mine, name: 'other'});
});

test('allowing every pair is not merged as the removal of each group', () => {
  const open = withValue(hierarchy, ['trunkGroups'], undefined);
  const priced = withValue(hierarchy, ['trunkGroups', 0, 'price'], 1);
  assert.deepEqual(merge(hierarchy, hierarchy, open), {scenario: open, notes: []});
  for (const [mine, theirs] of [
    [priced, open],
    [open, priced],
  ]) {
    const {scenario, notes} = merge(hierarchy, mine, theirs);
    assert.deepEqual(scenario, mine);
    assert.match(notes[0], /allowed every pair/);
  }
});

test('only the latest of a line of versions is offered, from the last that was taken in', () => {
  const versions = [{id: '3', parent: '2'}, {id: '2', parent: '1'}, {id: '1'}];
  const offers = (version, merged, all) =>
    newerVersions(version, merged, all).map(({other, base}) => `${other.id} from ${base.id}`);
  assert.deepEqual(offers(versions[2], [], versions), ['3 from 1']);
  assert.deepEqual(offers(versions[2], ['2'], versions), ['3 from 2']);
  assert.deepEqual(offers(versions[2], ['3'], versions), []);
  const joined = {id: '4', parent: '1', merged: ['2']};
  assert.deepEqual(offers(joined, [], [joined, ...versions]), ['3 from 2']);
  assert.deepEqual(offers(versions[0], [], [joined, ...versions]), ['4 from 2']);
});
