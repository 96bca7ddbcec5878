// Two designs on one map: the links that gain and lose circuits, and those that only one network has.

import {pairKey} from '../core/pairs.js';
import {mapKey, NetworkMap} from '../map/network-map.js';
import {el, linkLoads, linkName, whole} from '../views.js';

/** @typedef {{link: Link, name: string, a?: number, b?: number}} LinkChange a side that lacks the link has no count */

/** A link is the same in both if it has the same id and ends. @param {DesignData[]} sides @returns {LinkChange[]} */
export function linkChanges(sides) {
  /** @type {Map<string, LinkChange>} */
  const changes = new Map();
  for (const [index, side] of sides.entries()) {
    const loads = linkLoads(side.design);
    for (const link of side.scenario.links) {
      const key = `${link.id} ${pairKey(link)}`;
      changes.set(key, {
        ...changes.get(key),
        link,
        name: linkName(link),
        [index === 0 ? 'a' : 'b']: loads.get(link.id) ?? 0,
      });
    }
  }
  return [...changes.values()];
}

/** @param {DesignData[]} sides @param {LinkChange[]} changes @param {AbortSignal} signal */
export function differenceMap(sides, changes, signal) {
  const union = (/** @type {'nodes' | 'switches'} */ part) => [
    ...new Map(sides.flatMap(side => side.scenario[part].map(entry => [entry.id, entry]))).values(),
  ];
  const ids = d3.rollup(
    changes,
    all => all.length,
    change => change.link.id,
  );
  const drawn = new Map(changes.map(change => [ids.get(change.link.id) === 1 ? change.link.id : change.name, change]));
  const links = [...drawn].map(([id, {link}]) => ({...link, id}));
  const width = d3.scaleLinear([0, d3.max(changes, ({a = 0, b = 0}) => Math.abs(b - a)) || 1], [2, 10]);
  const map = new NetworkMap('Map of the differences', signal);
  map.show(
    {...sides[1].scenario, nodes: union('nodes'), switches: /** @type {Switch[]} */ (union('switches')), links},
    {
      link: ({id}) => {
        const {a, b} = drawn.get(id) ?? {};
        const change = (b ?? 0) - (a ?? 0);
        const kind =
          a === undefined
            ? 'added'
            : b === undefined
              ? 'removed'
              : change > 0
                ? 'gains'
                : change < 0
                  ? 'loses'
                  : 'faded';
        return {kind, weight: width(Math.abs(change)), note: `${whole(a ?? 0)} circuits in A, ${whole(b ?? 0)} in B`};
      },
    },
  );
  return el(
    'div',
    {class: 'map-box'},
    map.node,
    mapKey([
      ['gains', 'More circuits in B'],
      ['loses', 'Fewer in B'],
      ['added', 'Link only in B'],
      ['removed', 'Link only in A'],
      ['faded', 'The same'],
    ]),
  );
}
