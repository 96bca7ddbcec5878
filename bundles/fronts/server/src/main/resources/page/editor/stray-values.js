// Values of an upload that the editor has no field for. A faulty one can only be removed.

import {FIELDS, partOf} from './fields.js';
import {valueAt, withValue} from './paths.js';
import {settingGroups} from './settings.js';

/** @param {Path} one @param {Path} other */
const overlap = (one, other) => one.slice(0, other.length).every((step, depth) => step === other[depth]);

/** @param {Scenario} scenario @param {Path} path */
export function isStray(scenario, path) {
  const part = partOf(path);
  const fields = part ? FIELDS[part](scenario) : settingGroups(scenario).flatMap(([, own]) => own);
  const below = part ? path.slice(2) : path;
  return valueAt(scenario, path) !== undefined && !fields.some(field => overlap(field.path, below));
}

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
