import assert from 'node:assert/strict';
import {test} from 'node:test';
import {
  designFiles,
  optionsToBuildOn,
  referenceOf,
  referenceText,
} from '../../main/resources/page/core/design-files.js';

const job = (kind, ...names) => ({kind, files: names.map(name => ({name}))});

test('the years of a plan come in order of time', () => {
  const plan = job('plan', 'year-10.design.json', 'plan.json', 'year-2.design.json', 'year-0.design.json');
  assert.deepEqual(
    designFiles(plan).map(({title, scenario}) => [title, scenario]),
    [0, 2, 10].map(year => [`Year ${year}`, `year-${year}.scenario.json`]),
  );
});

test('counters need not advise a design, nor correct the demands for one', () => {
  const scenarios = (...names) => designFiles(job('usage', ...names)).map(each => each.scenario);
  assert.deepEqual(scenarios('corrected-scenario.json'), []);
  assert.deepEqual(scenarios('advised-design.json'), [undefined]);
  assert.deepEqual(scenarios('advised-design.json', 'corrected-scenario.json'), ['corrected-scenario.json']);
});

test('a reference to a design outlasts being a choice', () => {
  const year = {job: 'a1', file: 'year-2.design.json'};
  assert.deepEqual(referenceOf(referenceText(year)), year);
  assert.equal(referenceOf(referenceText({job: 'a1'})), 'a1');
});

test('a design that takes another over keeps its terms, and neither grows its loads again nor releases', () => {
  const plan = {id: 'p', kind: 'plan', options: {growth: '15%', release: true, module: 30, existing: 'old'}};
  assert.deepEqual(optionsToBuildOn(plan, 'year-1.design.json'), {
    method: 'assured',
    module: 30,
    existing: {job: 'p', file: 'year-1.design.json'},
  });
  const design = {kind: 'design', options: {method: 'joint', failures: 'all', growth: '+20%'}};
  const usage = {id: 'u', kind: 'usage', options: {failures: 'all,nodes', growth: '12%'}};
  assert.deepEqual(optionsToBuildOn(usage, 'advised-design.json', design), {
    method: 'joint',
    failures: 'all,nodes',
    existing: {job: 'u', file: 'advised-design.json'},
  });
});
