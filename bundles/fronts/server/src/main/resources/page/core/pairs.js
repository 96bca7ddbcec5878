// Pairs of switches have no direction.

/** @param {Ends} pair */
export const pairKey = ({a, b}) => JSON.stringify([a, b].sort());

/** Two ends have one demand in each class. @param {Calls} calls */
export const demandKey = calls => `${pairKey(calls)} ${calls.class ?? 'ordinary'}`;

/**
 * @template {Ends} Entry
 * @param {Entry[]} entries
 */
export const byPair = entries => new Map(entries.map(entry => [pairKey(entry), entry]));

/** Where an end of a demand is: the node of a switch, or those of a destination's switches. @param {Scenario} scenario @param {string | undefined} end */
export function nodesOfEnd({switches, destinations}, end) {
  const ids = destinations?.find(each => each.id === end)?.switches ?? [end];
  return [...new Set(switches.filter(each => ids.includes(each.id)).flatMap(each => each.node ?? []))];
}
