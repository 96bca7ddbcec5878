// Pairs of switches have no direction.

/** @param {Ends} pair */
export const pairKey = ({a, b}) => JSON.stringify([a, b].sort());

/**
 * @template {Ends} Entry
 * @param {Entry[]} entries
 */
export const byPair = entries => new Map(entries.map(entry => [pairKey(entry), entry]));
