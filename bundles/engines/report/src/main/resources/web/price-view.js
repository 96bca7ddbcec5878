// The body of the report on the price of survivability.
import {billSection} from './bill-view.js';
import {seriesStyle} from './colours.js';
import {el, legend, picture, section} from './dom.js';
import {explorer, explorerLead} from './explorer.js';
import {money, roundPercent, signedPercent} from './format.js';
import {routingSection} from './routing-view.js';
import {surgeSection} from './surge-view.js';
import {numberColumn, table, textColumn} from './table.js';

const PRICE_CHART = {width: 1000, height: 400, left: 64, right: 24, top: 30, bottom: 46};

function priceChart({method, intact, points}, whose) {
  const {width, height, left, right, top, bottom} = PRICE_CHART;
  const series = [
    {text: method, costOf: point => point.cost},
    {text: 'direct-only', costOf: point => point.directOnlyCost},
    {text: 'lower bound', costOf: point => point.costBound},
  ].map((each, i) => ({...each, ...seriesStyle(i), points: points.filter(point => each.costOf(point) !== undefined)}))
    .filter(each => each.points.length > 0);
  const [strictest, laxest] = d3.extent(points, point => point.failureTarget);
  const x = d3.scaleLog([laxest * 1.25, strictest / 1.25], [left, width - right]);
  const most = Math.max(intact.cost, ...series.flatMap(each => each.points.map(each.costOf)));
  const y = d3.scaleLinear([0, 1.06 * most || 1], [height - bottom, top]).nice(6);
  const svg = picture(width, height, 'Cost against the failure target').attr('class', 'chart');

  svg.append('g').attr('class', 'axis grid').attr('transform', `translate(${left},0)`)
    .call(d3.axisLeft(y).ticks(6).tickFormat(d3.format('~s')).tickSize(left + right - width).tickPadding(6));
  svg.append('g').attr('class', 'axis').attr('transform', `translate(0,${height - bottom})`)
    .call(d3.axisBottom(x).tickValues(points.map(point => point.failureTarget)).tickFormat(roundPercent).tickSizeOuter(0));
  svg.append('text').attr('class', 'title').attr('y', 13).text('Cost');
  svg.append('text').attr('class', 'title').attr('x', (left + width - right) / 2).attr('y', height - 6).attr('text-anchor', 'middle')
    .text(`Share of its calls that ${whose} may lose; stricter to the right`);
  svg.append('g').attr('class', 'event').append('line')
    .attr('x1', left).attr('x2', width - right).attr('y1', y(intact.cost)).attr('y2', y(intact.cost));
  svg.append('text').attr('x', width - right).attr('y', y(intact.cost) + 15).attr('text-anchor', 'end')
    .text(`For no failure: ${money(intact.cost)}`);

  const stroke = (selection, {colour, dash}) =>
    selection.attr('fill', 'none').attr('stroke', colour).attr('stroke-width', 2).attr('stroke-dasharray', dash);
  const dot = (selection, {colour, symbol}, hollow) =>
    selection.attr('d', d3.symbol(symbol, 60)).attr('fill', hollow ? 'white' : colour).attr('stroke', colour);
  for (const each of [...series].reverse()) {
    const at = point => [x(point.failureTarget), y(each.costOf(point))];
    stroke(svg.append('path'), each).attr('d', d3.line()(each.points.map(at)));
    for (const point of each.points) {
      dot(svg.append('path'), each, each === series[0] && !point.holds).attr('class', 'mark').attr('transform', `translate(${at(point)})`)
        .append('title').text(`${each.text} at ${roundPercent(point.failureTarget)}: ${money(each.costOf(point))}`);
    }
  }
  const key = series.map(each => ({text: each.text, draw: sample => {
    stroke(sample.append('path'), each).attr('d', 'M-12,0H12');
    dot(sample.append('path'), each, false);
  }}));
  if (points.some(point => !point.holds)) key.push({text: 'hollow: not shown to hold', draw: sample => dot(sample.append('path'), series[0], true)});
  return el('figure', {}, svg.node(), legend(key));
}

function shownDesign({scenario, design, plan, bill, surges, target}, world) {
  const which = `the design for ${roundPercent(target)}`;
  return [
    surgeSection(scenario, surges, which),
    section('map', `The network in ${which}`, explorerLead(scenario), explorer(scenario, design, world, {plan}).node),
    routingSection(scenario, design, plan, which),
    billSection(scenario, design, bill, which),
  ].filter(Boolean);
}

/** The sections for a price.json, which may come with one of its designs as `shown`. */
export function priceView(curve, world) {
  const forAll = curve.shown?.scenario.gos.failureFor === 'all';
  return [
    section('price', 'Cost against the failure target', undefined, priceChart(curve, forAll ? 'a demand in a failure' : 'a hit pair')),
    section('points', 'The designs', undefined, table([curve.intact, ...curve.points], [
      textColumn(forAll ? 'Blocking in a failure' : 'Hit pairs may block', point => point.failureTarget === undefined ? 'No failure' : roundPercent(point.failureTarget)),
      textColumn('Targets', point => point.verdict),
      numberColumn('Cost', point => point.cost, money),
      numberColumn('Premium', point => point.premium, signedPercent),
      numberColumn('Added', point => point.addedCost, money),
      numberColumn('Trunks', point => point.trunks),
      numberColumn('Lower bound', point => point.costBound, money),
      numberColumn('direct-only', point => point.directOnlyCost, money),
      textColumn('File', point => point.file),
    ], {limit: 30})),
    ...curve.shown ? shownDesign(curve.shown, world) : [],
  ];
}
