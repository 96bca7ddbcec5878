// Keeps a view's readings of the server in order.

/**
 * Makes one reading at a time, so that a slow answer cannot replace a newer one. A call during a reading, whose answer
 * may already be out of date, is served by one more.
 * @param {() => Promise<unknown>} read
 * @returns {() => Promise<unknown>} settles with a reading that began after the call
 */
export function rereading(read) {
  /** @type {Promise<unknown>} */
  let last = Promise.resolve();
  let isWaiting = false;
  const begin = () => {
    isWaiting = false;
    return read();
  };
  return () => {
    if (!isWaiting) last = last.then(begin, begin);
    isWaiting = true;
    return last;
  };
}
