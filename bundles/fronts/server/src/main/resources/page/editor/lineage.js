// Which versions of a network hold the changes of which others.

/** These versions, and all that they were made from or took in. @param {string[]} ids @param {Version[]} versions */
function ancestry(ids, versions) {
  const byId = new Map(versions.map(version => [version.id, version]));
  const found = new Set(ids);
  for (const id of found) {
    const {parent, merged = []} = byId.get(id) ?? {};
    for (const earlier of parent ? [parent, ...merged] : merged) found.add(earlier);
  }
  return found;
}

/**
 * The latest of the versions that have followed this one, or if none has, its parent. Each comes with the base of a merge:
 * the newest version that both it and the draft hold.
 * @param {Version} version what the draft was made from
 * @param {string[]} merged what the draft has taken in
 * @param {Version[]} versions newest first
 * @returns {{other: Version, base: Version}[]}
 */
export function newerVersions(version, merged, versions) {
  const held = ancestry([version.id, ...merged], versions);
  const superseded = new Set(versions.flatMap(({parent, merged = []}) => [parent, ...merged]));
  const latest = versions
    .filter(({id}) => !superseded.has(id) && !held.has(id))
    .map(other => ({other, holds: ancestry([other.id], versions)}));
  const after = (/** @type {(string | undefined)[]} */ ids) =>
    latest.filter(({holds}) => ids.some(id => id && holds.has(id)));
  const own = [version.id, ...merged];
  const followers = superseded.has(version.id)
    ? after(own)
    : after([...own, version.parent, ...(version.merged ?? [])]);
  return followers.flatMap(({other, holds}) => {
    const base = versions.find(({id}) => held.has(id) && holds.has(id));
    return base ? {other, base} : [];
  });
}
