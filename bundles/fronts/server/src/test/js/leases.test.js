import assert from 'node:assert/strict';
import {test} from 'node:test';
import {isMapless} from '../../main/resources/page/core/leases.js';
import {addMap, addRow} from '../../main/resources/page/editor/additions.js';
import {fieldAt} from '../../main/resources/page/editor/fields.js';
import {merge} from '../../main/resources/page/editor/merge.js';
import {entryName, tablesOf} from '../../main/resources/page/editor/parts.js';
import {withValue} from '../../main/resources/page/editor/paths.js';
import {withLoads, withPeriods} from '../../main/resources/page/editor/periods.js';
import {losses, remove} from '../../main/resources/page/editor/removals.js';
import {rename} from '../../main/resources/page/editor/renaming.js';
import {carrier, noSites} from './scenarios.js';

const added = (scenario, ...rows) =>
  rows.reduce(
    (result, one) =>
      addRow(
        result,
        tablesOf(result).find(table => table.one === one),
      ),
    scenario,
  );
const typed = (scenario, path, text) => fieldAt(scenario, path).apply(scenario, path[1], text);
const ids = entries => entries.map(entry => entry.id);

test('sites and carriers get an offer for each pair, in whatever order they are added', () => {
  const network = added(noSites, 'carrier', 'site', 'site', 'carrier', 'load', 'load', 'load');
  assert.deepEqual(network.trunkGroups.map(({a, b, transport}) => `${a}, ${b}, ${transport}`).sort(), [
    'Site 1, Carrier 1, leased',
    'Site 1, Carrier 2, leased',
    'Site 2, Carrier 1, leased',
    'Site 2, Carrier 2, leased',
  ]);
  assert.deepEqual(network.destinations, [{id: 'Outside', switches: ['Carrier 1', 'Carrier 2']}]);
  assert.deepEqual(
    network.demands.map((_, index) => entryName(network, {part: 'demands', index})),
    ['load Site 1 – Outside', 'load Site 2 – Outside', 'load Site 1 – Carrier 1'],
  );
  assert.equal(
    losses(network, remove(network, {part: 'switches', index: 0}), 'switches'),
    ', with 1 load and 2 offers',
  );
  assert.deepEqual([noSites, network, addMap(network)].map(isMapless), [true, true, false]);
});

test('a risk group follows a leased group through every change of its name', () => {
  const groupsOf = scenario => scenario.riskGroups[1].groups;
  assert.deepEqual(groupsOf(rename(carrier, {part: 'nodes', index: 3}, 'Zz')), ['G3', 'Zz-T2']);
  assert.deepEqual(groupsOf(typed(carrier, ['trunkGroups', 7, 'id'], 'west')), ['G3', 'west']);
  assert.deepEqual(groupsOf(typed(carrier, ['trunkGroups', 6, 'id'], '')), ['Dd-T1', 'Dd-T2']);
  assert.deepEqual(groupsOf(typed(carrier, ['trunkGroups', 7, 'b'], 'Aa')), ['G3', 'Dd-Aa']);
  assert.deepEqual(groupsOf(remove(carrier, {part: 'trunkGroups', index: 7})), ['G3']);
  assert.throws(() => typed(carrier, ['trunkGroups', 7, 'id'], 'G3'), /taken/);
});

test('minutes follow their periods, and a new period has none', () => {
  assert.deepEqual(withPeriods(carrier, ['night', 'dawn']).costs.minutesPerErlang, [4002, undefined]);
  assert.equal('minutesPerErlang' in withPeriods(carrier, ['dawn']).costs, false);
});

test('a site without a node is known by its offers after it is renamed', () => {
  const base = added(noSites, 'site', 'site', 'carrier');
  const mine = withValue(base, ['trunkGroups', 0, 'price'], 9);
  const {scenario} = merge(base, mine, rename(base, {part: 'switches', index: 0}, 'Lisbon'));
  assert.deepEqual(ids(scenario.switches), ['Lisbon', 'Site 2', 'Carrier 1']);
  assert.deepEqual(scenario.trunkGroups[0], {a: 'Lisbon', b: 'Carrier 1', transport: 'leased', price: 9});
  assert.equal(isMapless(scenario), true);
});

test('a class takes its demands and surges along', () => {
  const renamed = rename(carrier, {part: 'classes', index: 1}, 'crew');
  assert.deepEqual([renamed.demands[6].class, renamed.surges[1].class], ['crew', 'crew']);
  assert.equal(losses(carrier, remove(carrier, {part: 'classes', index: 1}), 'classes'), ', with 1 demand and 1 surge');
});

test('pasted loads of one class leave the other classes of their pair', () => {
  const {demands} = withLoads(carrier, ['day'], [{a: 'Carrier', b: 'Aa', class: 'sos', erlangs: [0.5]}]);
  assert.deepEqual([demands.length, demands[3].erlangs, demands[5].erlangs], [7, [304, 314], [0.5, 0.2]]);
});

test('a new period gives a demand its class’s target, and not the network’s', () => {
  const own = withValue(carrier, ['demands', 5, 'gos'], {normal: [0.002, 0.003]});
  assert.deepEqual(withPeriods(own, ['day', 'night', 'dawn']).demands[5].gos.normal, [0.002, 0.003, 0.001]);
});

test('the order of urgency is merged, or the merge says that it cannot be', () => {
  const first = (scenario, index) => typed(scenario, ['classes', index, 'urgency'], '1');
  const wider = added(carrier, 'class');
  assert.deepEqual(ids(merge(carrier, wider, first(carrier, 1)).scenario.classes), ['staff', 'C1', 'sos']);
  assert.deepEqual(ids(merge(carrier, carrier, first(wider, 2)).scenario.classes), ['C1', 'sos', 'staff']);
  const {scenario, notes} = merge(wider, first(wider, 1), first(wider, 2));
  assert.deepEqual(ids(scenario.classes), ['staff', 'sos', 'C1']);
  assert.deepEqual(notes, ['Both changed the order of the classes. Yours stays.']);
  assert.throws(() => typed(carrier, ['classes', 0, 'urgency'], '3'), /from 1 to 2/);
});

test('a growth that is typed is in per cent, and outlasts a paste and a change of periods', () => {
  const growthOf = text => typed(carrier, ['demands', 0, 'growth'], text).demands[0].growth;
  assert.deepEqual(['15', '0,5', '1.15 %', '−5%', '', 'fast'].map(growthOf), [
    '15%',
    '0.5%',
    '1.15%',
    '-5%',
    undefined,
    'fast',
  ]);
  const growing = typed(carrier, ['demands', 0, 'growth'], '15');
  assert.equal(withLoads(growing, ['dawn'], [{a: 'Bb', b: 'Aa', erlangs: [1]}]).demands[0].growth, '15%');
});
