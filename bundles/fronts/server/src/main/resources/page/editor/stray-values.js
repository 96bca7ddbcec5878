// Values of an upload that the editor has no field for. A faulty one can only be removed.

import {fieldAt} from './fields.js';
import {partOf} from './parts.js';
import {valueAt, withValue} from './paths.js';

/** @param {Scenario} scenario @param {Path} path */
export const isStray = (scenario, path) => valueAt(scenario, path) !== undefined && !fieldAt(scenario, path);

/** An item of a list goes whole, unless the editor has a row for it. @param {Scenario} scenario @param {Path} path */
export function withoutStray(scenario, path) {
  const depth = path.findIndex((step, place) => typeof step === 'number' && !(place === 1 && partOf(path)));
  if (depth < 0) return withValue(scenario, path, undefined);
  const list = path.slice(0, depth);
  return withValue(
    scenario,
    list,
    /** @type {unknown[]} */ (valueAt(scenario, list)).toSpliced(Number(path[depth]), 1),
  );
}
