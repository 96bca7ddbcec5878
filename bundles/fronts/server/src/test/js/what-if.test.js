import assert from 'node:assert/strict';
import {test} from 'node:test';
import {byClass, estimatedStanding, whatIfOf, whatIfOptions} from '../../main/resources/page/results/what-if.js';
import {carrier, chain} from './scenarios.js';

test('a what-if is known again by the options of its job', () => {
  for (const whatIf of [{failure: 'L1'}, {surge: 'storm'}, {failure: 'group:G3+switch:T1', surge: 'storm'}])
    assert.deepEqual(whatIfOf({options: whatIfOptions(whatIf, carrier)}), whatIf);
  assert.deepEqual(whatIfOptions({failure: 'L1'}, chain), {failures: 'L1'});
  assert.deepEqual(whatIfOf({options: {failures: ['node:Washington, DC']}}), {failure: 'node:Washington, DC'});
});

test('a job about many failures or surges, or with another option, is no what-if', () => {
  const jobs = [
    {},
    {surge: 'storm'},
    {failures: 'none'},
    {failures: ['L1', 'L2']},
    {failures: 'L1', surge: 'all'},
    {failures: 'L1', overload: 2},
  ];
  for (const options of jobs) assert.equal(whatIfOf({options}), undefined, JSON.stringify(options));
});

test('each class is summed up by its own pairs, the most urgent first', () => {
  const pairs = [
    {blocking: 0.4, target: 1},
    {blocking: 0.6, target: 1},
    {class: 'sos', blocking: 1, target: 0.001, unprotected: true},
    {class: 'sos', blocking: 0.004, target: 0.005},
    {class: 'sos', blocking: 0.002, target: 0.001},
  ].map(pair => ({...pair, standing: estimatedStanding(pair)}));
  assert.deepEqual(
    byClass(pairs, carrier).map(({id, counts, worst}) => [
      id,
      counts.map(each => `${each.count} ${each.standing}`).join(),
      worst.blocking,
    ]),
    [
      ['sos', '1 over,1 unprotected,1 met', 0.002],
      ['ordinary', '2 unpromised', 0.6],
    ],
  );
});
