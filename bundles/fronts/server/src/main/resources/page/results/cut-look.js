// How a design's map shows a cut: what is down, who suffers, and where one pair's calls go.

import {byPair, nodesOfEnd, pairKey} from '../core/pairs.js';
import {linkLoads, plural} from '../views.js';
import {routesOf} from './cut-run.js';

/** @import {CutPair} from './cut-run.js' */

const MOST_ARCS = 60;

/** The fibres that carry a pair's calls, each as wide as its share of them. @param {Design} design @param {CutPair} pair @param {Set<string>} down */
function traces(design, pair, down) {
  const groups = byPair(design.groups);
  /** @type {Map<string, Map<string, number>>} */
  const shares = new Map([
    ['transit', new Map()],
    ['direct', new Map()],
  ]);
  /** @type {(ends: Ends, share: number, kind: string) => void} */
  const carry = (ends, share, kind) => {
    const working = groups.get(pairKey(ends))?.circuits.filter(path => !path.links.some(link => down.has(link))) ?? [];
    const trunks = d3.sum(working, path => path.count);
    const onLinks = shares.get(kind);
    for (const {links, count} of working)
      for (const link of links) onLinks?.set(link, (onLinks.get(link) ?? 0) + (share * count) / trunks);
  };
  for (const {switches, share} of routesOf(pair))
    for (const [a, b] of d3.pairs(switches)) carry({a, b}, share, switches.length > 2 ? 'transit' : 'direct');
  // Transit lies under direct and is wider, so that both show on a fibre that they share.
  const width = (/** @type {number | undefined} */ share) => (share ? 1.5 + 6 * Math.min(1, share) : 0);
  const margin = (/** @type {string} */ link) =>
    shares.get('direct')?.has(link) ? 3 + width(shares.get('direct')?.get(link)) : 0;
  return [...shares].flatMap(([kind, onLinks]) =>
    [...onLinks].map(([link, share]) => ({
      links: [link],
      kind,
      weight: width(share) + (kind === 'transit' ? margin(link) : 0),
    })),
  );
}

/**
 * @param {DesignData} data
 * @param {Cut} cut
 * @param {CutPair[]} pairs
 * @param {CutPair} [chosen]
 * @returns {Look}
 */
export function cutLook({scenario, design}, cut, pairs, chosen) {
  const loads = linkLoads(design);
  const width = d3.scaleLinear([0, d3.max(loads.values()) || 1], [1.5, 8]);
  const down = new Set(cut.links);
  const toBuild = new Set(design.builtLinks?.map(each => each.link));
  const ids = [...scenario.switches, ...(scenario.destinations ?? [])].map(each => each.id);
  const nodes = new Map(ids.map(id => [id, nodesOfEnd(scenario, id)]));
  const nodesOf = (/** @type {string} */ end) => nodes.get(end) ?? [];
  const dead = new Set([...cut.nodes, ...cut.switches.flatMap(nodesOf)]);
  const suffering = pairs.filter(pair => pair.standing === 'over' || pair.standing === 'unprotected');
  const sufferers = new Set(
    suffering.filter(pair => pair.standing === 'over').flatMap(({a, b}) => [a, b].flatMap(nodesOf)),
  );
  const transits = new Set(chosen?.transits.flatMap(each => nodesOf(each.via)));
  const ends = new Set(chosen && [chosen.a, chosen.b].flatMap(nodesOf));
  return {
    link: ({id}) => ({
      kind: down.has(id) ? 'down' : !loads.has(id) || chosen ? 'faded' : toBuild.has(id) ? 'candidate' : '',
      weight: down.has(id) ? 4 : width(loads.get(id) ?? 0),
      note: `${plural(loads.get(id) ?? 0, 'circuit')}${toBuild.has(id) ? ', to be built' : ''}`,
    }),
    node: ({id}) =>
      dead.has(id)
        ? 'down'
        : ends.has(id)
          ? 'chosen'
          : transits.has(id)
            ? 'transit'
            : sufferers.has(id)
              ? 'over'
              : undefined,
    arcs: suffering
      .slice(0, MOST_ARCS)
      .flatMap(pair => nodesOf(pair.a).flatMap(a => nodesOf(pair.b).map(b => ({a, b, kind: pair.standing})))),
    crosses: scenario.links
      .filter(({id, a, b}) => down.has(id) && !cut.nodes.includes(a) && !cut.nodes.includes(b))
      .map(link => link.id),
    traces: chosen && !chosen.unprotected ? traces(design, chosen, down) : [],
  };
}
