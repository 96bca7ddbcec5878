// Blocking over time, through a failure and its repair.
import {seriesStyle} from './colours.js';
import {el, legend, picture} from './dom.js';
import {roundPercent} from './format.js';
import {INTACT} from './network.js';

const TIME_FRAME = {width: 1080, height: 290, left: 56, right: 20, top: 26, bottom: 42};

/** `series` are `[{name, timeline}]` over the same times. `events` are `[{name, seconds}]` to mark. */
export function timelineChart(series, events) {
  const {width, height, left, right, top, bottom} = TIME_FRAME;
  const intervals = series.flatMap(each => each.timeline);
  const [start, end] = [d3.min(intervals, each => each.from), d3.max(intervals, each => each.to)];
  const [unit, seconds] = end - start > 6 * 3600 ? ['Hours', 3600] : end - start > 300 ? ['Minutes', 60] : ['Seconds', 1];
  const x = d3.scaleLinear([start / seconds, end / seconds], [left, width - right]);
  const low = ({blocking}) => Math.max(0, blocking.mean - blocking.halfWidth);
  const high = ({blocking}) => Math.min(1, blocking.mean + blocking.halfWidth);
  const y = d3.scaleLinear([0, Math.max(0.01, d3.max(intervals, high))], [height - bottom, top]).nice(5);
  const svg = picture(width, height, 'The share of calls blocked, over time').attr('class', 'chart timeline');

  svg.append('g').attr('class', 'axis grid').attr('transform', `translate(${left},0)`)
    .call(d3.axisLeft(y).ticks(5).tickFormat(roundPercent).tickSize(left + right - width).tickPadding(8));
  svg.append('g').attr('class', 'axis').attr('transform', `translate(0,${height - bottom})`).call(d3.axisBottom(x));
  svg.append('text').attr('class', 'title').attr('y', 12).text('Calls blocked');
  svg.append('text').attr('class', 'title').attr('x', (left + width - right) / 2).attr('y', height - 6)
    .attr('text-anchor', 'middle').text(events.length > 0 ? `${unit} from the ${events[0].name.toLowerCase()}` : unit);

  events.forEach((event, i) => {
    const mark = svg.append('g').attr('class', 'event').attr('transform', `translate(${x(event.seconds / seconds)},0)`);
    mark.append('line').attr('y1', top - 6).attr('y2', height - bottom);
    // The failure's name goes to the left and the repair's to the right, however close they are.
    const before = i === 0 && x(0) > 150;
    mark.append('text').attr('x', before ? -4 : 4).attr('y', before || i > 0 ? top - 6 : top + 14)
      .attr('text-anchor', before ? 'end' : 'start').text(event.name);
  });

  const stroke = (selection, {colour, dash}) =>
    selection.attr('fill', 'none').attr('stroke', colour).attr('stroke-width', 2).attr('stroke-dasharray', dash);
  series.forEach(({timeline}, i) => {
    const steps = timeline.flatMap(each => [each.from, each.to].map(time => ({...each, x: x(time / seconds)})));
    svg.append('path').attr('fill', seriesStyle(i).colour).attr('opacity', 0.16)
      .attr('d', d3.area(step => step.x, step => y(low(step)), step => y(high(step)))(steps));
    stroke(svg.append('path'), seriesStyle(i)).attr('class', 'series')
      .attr('d', d3.line(step => step.x, step => y(step.blocking.mean))(steps));
  });
  const key = series.map(({name}, i) =>
    ({text: name, draw: sample => stroke(sample.append('path').attr('d', 'M-12,0H12'), seriesStyle(i))}));
  return el('figure', {}, svg.node(), legend(key));
}

/** The events of a simulated case, for `timelineChart`. */
export function failureEvents(simulation, {failure, surge}) {
  if (failure === INTACT) return surge === undefined ? [] : [{name: 'Surge', seconds: 0}];
  return [{name: surge === undefined ? 'Failure' : 'Failure and surge', seconds: 0}, {name: 'Repair', seconds: simulation.repairAt}]
    .filter(event => event.seconds !== undefined);
}
