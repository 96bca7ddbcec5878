// A trunk group's busy hours against its capacity.
import {CATEGORIES} from './colours.js';
import {el, fitted, legend, picture} from './dom.js';

const HISTORY_LINES = [
  {text: 'Offered', key: 'offered', colour: CATEGORIES[0], dash: null, curve: d3.curveLinear},
  {text: 'Carried', key: 'carried', colour: CATEGORIES[2], dash: '2 2', curve: d3.curveLinear},
  {text: 'Capacity at the target', key: 'capacity', colour: CATEGORIES[1], dash: '7 3', curve: d3.curveStepAfter},
];

const historyStroke = (path, {colour, dash}) =>
  path.attr('fill', 'none').attr('stroke', colour).attr('stroke-width', 1.6).attr('stroke-dasharray', dash);

export function historyLegend() {
  return legend(HISTORY_LINES.map(line => ({text: line.text, draw: sample => historyStroke(sample.append('path').attr('d', 'M-12,0H12'), line)})));
}

/** Days without dates are counted from 1. */
export function historyChart({id, action, history}) {
  const [width, height, left, right, top, bottom] = [360, 190, 42, 14, 24, 22];
  const svg = picture(width, height, `The busy hours of group ${id}, against its capacity`).attr('class', 'chart');
  const dated = history[0].date !== undefined;
  const points = history.map((point, i) => ({...point, at: dated ? new Date(point.date) : i + 1}));
  const x = (dated ? d3.scaleUtc() : d3.scaleLinear()).domain(d3.extent(points, point => point.at)).range([left, width - right]);
  const y = d3.scaleLinear([0, d3.max(points, point => Math.max(point.offered, point.capacity)) || 1], [height - bottom, top]).nice();
  const ticks = points.filter((point, i) => i % Math.ceil(points.length / 4) === 0).map(point => point.at);

  svg.append('g').attr('class', 'grid').attr('transform', `translate(${left},0)`).call(d3.axisLeft(y).ticks(4).tickSize(left + right - width));
  svg.append('g').attr('class', 'axis').attr('transform', `translate(0,${height - bottom})`)
    .call(d3.axisBottom(x).tickValues(ticks).tickFormat(dated ? d3.utcFormat('%-d %b') : day => `Day ${day}`));
  svg.append('text').attr('class', 'title').attr('y', 12).text(`${fitted(id, width - 90)}: ${action}`);
  for (const line of HISTORY_LINES) {
    const path = points.length > 1
      ? d3.line(point => x(point.at), point => y(point[line.key])).curve(line.curve)(points)
      : `M${left},${y(points[0][line.key])}H${width - right}`;
    historyStroke(svg.append('path'), line).attr('d', path);
  }
  return el('figure', {}, svg.node());
}
