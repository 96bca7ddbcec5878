import assert from 'node:assert/strict';
import {test} from 'node:test';
import {setImmediate as nextTurn} from 'node:timers/promises';
import {rereading} from '../../main/resources/page/core/rereading.js';

test('calls during a reading share one more, which begins after it, also if it fails', async () => {
  const readings = [];
  const refresh = rereading(() => new Promise((resolve, reject) => readings.push({resolve, reject})));
  const first = refresh();
  await nextTurn();
  const later = [refresh(), refresh()];
  await nextTurn();
  assert.equal(readings.length, 1);

  readings[0].reject(new Error('no answer'));
  await assert.rejects(first, /no answer/);
  await nextTurn();
  readings[1].resolve('newer');
  assert.deepEqual(await Promise.all(later), ['newer', 'newer']);
  assert.equal(readings.length, 2);
});
