// Reads and replaces values deep in a document, sharing all that is not changed.

/** @param {unknown} value @returns {value is Record<string | number, unknown>} */
export const isObject = value => typeof value === 'object' && value !== null;

/** @param {unknown} root @param {Path} path @returns {unknown} */
export const valueAt = (root, path) => path.reduce((value, key) => (isObject(value) ? value[key] : undefined), root);

/**
 * `undefined` removes a field, and with it any object that it leaves empty.
 * @template Root
 * @param {Root} root
 * @param {Path} path
 * @param {unknown} value
 * @returns {Root}
 */
export function withValue(root, [key, ...rest], value) {
  const child = rest.length > 0 ? withValue(valueAt(root, [key]), rest, value) : value;
  if (typeof key === 'number') {
    const items = Array.isArray(root) ? [...root] : [];
    items[key] = child;
    return /** @type {Root} */ (items);
  }
  /** @type {Record<string, unknown>} */
  const fields = {...(isObject(root) ? root : {}), [key]: child};
  if (child === undefined || (rest.length > 0 && isObject(child) && Object.keys(child).length === 0))
    delete fields[key];
  return /** @type {Root} */ (fields);
}
