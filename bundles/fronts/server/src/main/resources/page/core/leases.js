// Channels that are leased from carriers, and networks that have nothing else.

/** @param {Entry} group */
export const isLeased = ({transport}) => String(transport).toLowerCase() === 'leased';

/** Whether it is one of sites and carriers alone. A map that is still empty has a unit of distance, and no groups. @param {Scenario} scenario */
export const isMapless = ({nodes, links, distanceUnit, trunkGroups = []}) =>
  nodes.length + links.length === 0 && (distanceUnit === undefined || trunkGroups.length > 0);

/** What a risk group or a failure may call a group, first as results do. @param {{id?: string, a?: unknown, b?: unknown}} group */
export function groupNames({id, a, b}) {
  return id === undefined ? [`${a}-${b}`, `${b}-${a}`] : [id];
}
