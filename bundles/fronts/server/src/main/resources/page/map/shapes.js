// The lines that links and pairs are drawn as.

/** @import {Places} from './places.js' */

const PARALLEL_BEND = 0.09;

/**
 * A curve that leaves the straight line by this share of its length.
 * @param {L.LatLng} from
 * @param {L.LatLng} to
 * @param {number} bend
 */
export function curve(from, to, bend) {
  if (bend === 0) return [from, to];
  const {Mercator} = L.Projection;
  const start = Mercator.project(from);
  const span = Mercator.project(to).subtract(start);
  const aside = L.point(-span.y, span.x).multiplyBy(4 * bend);
  const between = d3.range(1, 16).map(step => step / 16);
  return [
    from,
    ...between.map(t => Mercator.unproject(start.add(span.multiplyBy(t)).add(aside.multiplyBy(t * (1 - t))))),
    to,
  ];
}

/** How far each link bends, so that parallel links lie apart. @param {Link[]} links */
export function bends(links) {
  const straight = links.filter(link => !hasRoute(link));
  const parallel = d3.group(straight, ({a, b}) => JSON.stringify([a, b].sort())).values();
  return new Map(
    [...parallel].flatMap(group =>
      group.map((link, i) => [link, (i - (group.length - 1) / 2) * PARALLEL_BEND * (link.a < link.b ? 1 : -1)]),
    ),
  );
}

/** @param {Link} link @returns {link is Link & {route: [number, number][]}} */
const hasRoute = link =>
  Array.isArray(link.route) &&
  link.route.length > 2 &&
  link.route.every(point => Array.isArray(point) && point.length === 2 && point.every(Number.isFinite));

/**
 * A link's way from one end to the other. A route may be given from either end, and may stop short of its nodes.
 * @param {Link} link
 * @param {Places} places
 * @param {number} bend
 */
export function course(link, places, bend) {
  const [from, to] = [places.of(link.a), places.of(link.b)];
  if (!places.geographic || !hasRoute(link)) return curve(from, to, bend);
  const route = link.route.map(([lon, lat]) => places.toMap({lon, lat}));
  const [first, last] = [route[0], route[route.length - 1]];
  const backwards = from.distanceTo(last) + to.distanceTo(first) < from.distanceTo(first) + to.distanceTo(last);
  return [from, ...(backwards ? route.reverse() : route), to];
}
