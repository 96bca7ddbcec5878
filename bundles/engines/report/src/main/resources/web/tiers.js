// Sorts a scenario's switches into the columns of its hierarchy: offices, tandems, and then gateways and other people's switches.

/** Each pass orders every column by where its neighbours are. Three carry an order from the offices to the gateways and back. */
const ORDERING_PASSES = 3;

function neighboursIn(scenario) {
  const ends = (scenario.trunkGroups ?? []).flatMap(({a, b}) => [[a, b], [b, a]]);
  const byEnd = d3.rollup(ends, pairs => pairs.map(([, other]) => other), ([id]) => id);
  return id => byEnd.get(id) ?? [];
}

function switchColumns(scenario, neighbours) {
  const served = new Set(scenario.destinations?.flatMap(each => each.switches));
  const external = new Set(scenario.switches.filter(each => each.external).map(each => each.id));
  const ours = scenario.switches.filter(each => !each.external);
  const ends = ours.filter(each => each.transit === false).map(each => each.id);
  // Sites that stand in for each other are a destination too, but they are no gateways if they lease from a carrier.
  const mayBeGateway = id => served.has(id) && !neighbours(id).some(other => external.has(other));
  const gateways = ends.every(mayBeGateway) ? [] : ends.filter(mayBeGateway);
  const columns = [ends.filter(id => !gateways.includes(id))];
  let left = ours.filter(each => each.transit !== false).map(each => each.id);
  while (left.length > 0) {
    const next = left.filter(id => neighbours(id).some(other => columns.at(-1).includes(other)));
    columns.push(next.length > 0 ? next : left);
    left = left.filter(id => !columns.at(-1).includes(id));
  }
  return [...columns, [...gateways, ...external]].filter(column => column.length > 0);
}

/** Columns of ids from left to right, each from top to bottom. A destination stands in the column next to its switches, towards the outside. */
export function tiersOf(scenario) {
  const neighbours = neighboursIn(scenario);
  const destinations = scenario.destinations ?? [];
  let columns = switchColumns(scenario, neighbours);
  const heights = new Map();
  const place = column => column.forEach((id, row) => heights.set(id, (row + 0.5) / column.length));
  const middleOf = ids => d3.mean(ids, id => heights.get(id));
  columns.forEach(place);
  for (let pass = 0; pass < ORDERING_PASSES; pass++) {
    columns = columns.map(column => {
      const across = id => middleOf(neighbours(id).filter(other => !column.includes(other))) ?? heights.get(id);
      const ordered = d3.sort(column, across);
      place(ordered);
      return ordered;
    });
  }
  // The switches of one destination stay together, so that its lines cross no others.
  const destinationOf = id => destinations.find(each => each.switches.includes(id));
  if (columns.length > 1) {
    columns[columns.length - 1] = d3.sort(columns.at(-1), id => middleOf(destinationOf(id)?.switches ?? [id]), id => destinationOf(id)?.id ?? '');
    place(columns.at(-1));
  }
  // Beyond a further column, its lines would pass behind the switches there, which would seem to serve it.
  const columnOf = ({switches}) => {
    const last = columns.findLastIndex(column => switches.some(id => column.includes(id)));
    return last === 0 && columns.length > 1 ? 0 : last + 2;
  };
  const sorted = d3.sort(destinations, each => middleOf(each.switches));
  return [[], ...columns, []]
    .map((column, index) => [...column, ...sorted.filter(each => columnOf(each) === index).map(each => each.id)])
    .filter(column => column.length > 0);
}
