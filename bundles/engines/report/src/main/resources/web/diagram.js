// The hierarchy as a diagram: switches in their tiers, and groups as wide as their trunks.
import {CATEGORIES, CUT, FADED, FIBRE} from './colours.js';
import {el, fitted, legend, picture, textWidth} from './dom.js';
import {plural} from './format.js';
import {groupNamer, groupsHit, groupTerms, switchesDown} from './network.js';
import {tiersOf} from './tiers.js';

/** Chosen by eye on networks of 6 to 62 switches. The least row keeps every name legible, at the price of a tall picture. */
const DIAGRAM = {text: 11, box: 15, mostRow: 72, leastRow: 18, widestBox: 150, leastGap: 64, bulge: 36, widestGroup: 7, crowd: 60};
const TRANSPORTS = {
  circuits: {text: 'circuits', colour: FIBRE, dash: null},
  pooled: {text: 'pooled', colour: CATEGORIES[2], dash: null},
  leased: {text: 'leased', colour: CATEGORIES[3], dash: '9 3'},
};
const BOX_KINDS = {tandem: 'transit switch', office: 'switch without transit', external: 'somebody else’s', destination: 'destination'};

/** `{boxes, width, height}`, with each switch's and destination's box by its id. */
function placeBoxes(scenario, leastWidth, usualHeight) {
  const {text, mostRow, leastRow, widestBox, leastGap, bulge} = DIAGRAM;
  const columns = tiersOf(scenario);
  const switches = new Map(scenario.switches.map(each => [each.id, each]));
  const rows = d3.max(columns, column => column.length);
  const height = rows * Math.max(leastRow, Math.min(mostRow, usualHeight / rows)) + 8;
  const widths = columns.map(ids => 10 + Math.min(widestBox, d3.max(ids, id => textWidth(id, text))));
  const margins = [columns[0], columns.at(-1)].map(ids => switches.has(ids[0]) ? bulge : 4);
  // A destination's lines are few, and need less room than the groups.
  const shares = d3.pairs(columns).map(pair => pair.every(ids => switches.has(ids[0])) ? 1 : 0.35);
  const taken = d3.sum(widths) + d3.sum(margins);
  const width = Math.max(leastWidth, taken + leastGap * d3.sum(shares));
  const boxes = new Map();
  let left = columns.length === 1 ? (width - widths[0]) / 2 : margins[0];
  columns.forEach((ids, column) => {
    ids.forEach((id, row) => {
      const own = switches.get(id);
      const kind = !own ? 'destination' : own.external ? 'external' : own.transit === false ? 'office' : 'tandem';
      boxes.set(id, {id, kind, column, left, right: left + widths[column], y: 4 + (height - 8) * (row + 0.5) / ids.length});
    });
    left += widths[column] + (width - taken) * shares[column] / d3.sum(shares);
  });
  return {boxes, width, height};
}

/** A line between two boxes. Within a column it bends out, to the left for offices. */
function wire(one, other, height) {
  const [from, to] = one.column <= other.column ? [one, other] : [other, one];
  if (from.column < to.column) return d3.linkHorizontal()({source: [from.right, from.y], target: [to.left, to.y]});
  const [x, side] = from.kind === 'office' && from.column <= 1 ? [from.left, -1] : [from.right, 1];
  const out = x + side * 1.3 * DIAGRAM.bulge * Math.sqrt(Math.abs(to.y - from.y) / height);
  return `M${x},${from.y}C${out},${from.y} ${out},${to.y} ${x},${to.y}`;
}

function diagramKey(scenario, boxes) {
  const transports = new Set(scenario.trunkGroups?.map(group => group.transport ?? 'circuits'));
  const kinds = new Set([...boxes.values()].map(box => box.kind));
  return legend([
    ...Object.entries(BOX_KINDS).filter(([kind]) => kinds.has(kind)).map(([kind, text]) => ({
      text,
      draw: sample => sample.append('g').attr('class', `box ${kind}`).append('rect').attr('x', -10).attr('y', -6).attr('width', 20).attr('height', 12),
    })),
    ...Object.entries(TRANSPORTS).filter(([id]) => transports.has(id)).map(([, {text, colour, dash}]) => ({
      text,
      draw: sample => sample.append('path').attr('d', 'M-11,0H11').attr('stroke', colour).attr('stroke-width', 3).attr('stroke-dasharray', dash),
    })),
  ]);
}

/**
 * Returns `{node, show}` for a scenario as its JSON document holds it. Options: `onGroup`, called with the `{a, b}` of a
 * group that is clicked; `onSwitch` and `onDestination`, with an id; `width`, the least that it takes;
 * `height`, which it keeps to while its rows stay legible. `show` takes any of: `design`; `failure`, as in a design's promise;
 * `routes`, `[{switches, colour}]` to trace, the first on top; `chosen`, the ids of boxes to mark.
 */
export function hierarchyDiagram(scenario, {onGroup = () => {}, onSwitch = () => {}, onDestination = () => {}, width: leastWidth = 560, height: usualHeight = 460} = {}) {
  const {boxes, width, height} = placeBoxes(scenario, leastWidth, usualHeight);
  const svg = picture(width, height, `The hierarchy of ${scenario.name}`).attr('class', 'diagram').attr('font-size', DIAGRAM.text);
  const [members, lines, traces, targets, marks] = d3.range(5).map(() => svg.append('g'));
  const between = ({a, b}) => wire(boxes.get(a), boxes.get(b), height);
  const nameOf = groupNamer(scenario);
  const termsOf = groupTerms(scenario);
  const styleOf = group => TRANSPORTS[termsOf(group).transport ?? 'circuits'];

  members.selectAll('path').data(scenario.destinations?.flatMap(({id, switches}) => switches.map(b => ({a: id, b}))) ?? [])
    .join('path').attr('class', 'member').attr('d', between);
  const drawn = marks.selectAll('g').data(boxes.values()).join('g').attr('class', box => `box ${box.kind}`)
    .attr('transform', box => `translate(${box.left},${box.y})`).on('click', (event, box) => (box.kind === 'destination' ? onDestination : onSwitch)(box.id));
  drawn.append('rect').attr('y', -DIAGRAM.box / 2).attr('width', box => box.right - box.left).attr('height', DIAGRAM.box)
    .attr('rx', box => box.kind === 'destination' ? DIAGRAM.box / 2 : 2);
  drawn.append('text').attr('x', 5).attr('dy', '0.34em').text(box => fitted(box.id, DIAGRAM.widestBox, DIAGRAM.text));
  drawn.append('title');

  function show({design, failure, routes = [], chosen = []} = {}) {
    const groups = design?.groups.filter(group => group.trunks > 0) ?? scenario.trunkGroups ?? [];
    const lost = new Map(design && failure ? groupsHit(scenario, design, failure).map(each => [each.group, each.lost]) : []);
    const down = failure ? switchesDown(scenario, failure) : new Set();
    // Beyond a crowd, lines get thinner so that they still lie apart.
    const widest = Math.max(2.5, DIAGRAM.widestGroup * Math.min(1, DIAGRAM.crowd / groups.length));
    const thickness = d3.scaleSqrt([0, d3.max(groups, group => group.trunks) ?? 1], [0.5, widest]);
    lines.selectAll('path').data(d3.sort(groups, group => lost.has(group))).join('path').attr('class', 'group').attr('d', between)
      .attr('stroke', group => lost.has(group) ? CUT : routes.length > 0 ? FADED : styleOf(group).colour)
      .attr('stroke-dasharray', group => styleOf(group).dash).attr('stroke-width', group => design ? thickness(group.trunks) : 1.5);
    traces.selectAll('path')
      .data(routes.flatMap(({switches, colour}, place) => d3.pairs(switches).map(([a, b]) => ({a, b, colour, place}))).reverse())
      .join('path').attr('class', 'trace').attr('d', between).attr('stroke', hop => hop.colour)
      .attr('transform', hop => `translate(0,${2.5 * (hop.place - (routes.length - 1) / 2)})`);
    targets.selectAll('path').data(groups)
      .join(enter => enter.append('path').attr('class', 'target').on('click', (event, group) => onGroup(group)).call(path => path.append('title')))
      .attr('d', between).select('title')
      .text(group => nameOf(group) + (design ? `: ${plural(group.trunks, 'trunk')}` : '') + (lost.has(group) ? `, ${lost.get(group)} lost` : ''));
    const sessions = new Map([...scenario.switches, ...design?.switches ?? []].filter(each => each.sessions !== undefined).map(each => [each.id, each.sessions]));
    drawn.classed('down', box => down.has(box.id)).classed('chosen', box => chosen.includes(box.id)).select('title')
      .text(box => box.id + (sessions.has(box.id) ? `: ${plural(sessions.get(box.id), 'session')}` : '') + (down.has(box.id) ? ', down' : ''));
  }

  show();
  return {node: el('div', {}, svg.node(), diagramKey(scenario, boxes)), show};
}
