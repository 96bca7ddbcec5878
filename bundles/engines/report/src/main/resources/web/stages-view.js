// The body of the report on a plan over years.
import {CATEGORIES} from './colours.js';
import {el, legend, picture, section, swatch} from './dom.js';
import {decimal, money, roundPercent, signedPercent} from './format.js';
import {numberColumn, table, textColumn} from './table.js';

const SPENDING_CHART = {widest: 1000, narrowest: 288, height: 320, left: 48, right: 8, top: 30, bottom: 30, yearLabel: 56};
const PAGE_MARGINS = 32;

const forecastName = ({name, growth}) => `${name[0].toUpperCase()}${name.slice(1)}, ${signedPercent(growth)} a year`;

/** A column that shows a date, and sorts by its month. Text is sorted without regard to a minus sign, hence the offset. */
const dateColumn = (title, month, date) => ({...textColumn(title, date), value: row => month(row) + 100});

function spendingChart({forecasts, currency}) {
  const {widest, narrowest, height, left, right, top, bottom, yearLabel} = SPENDING_CHART;
  // The picture is scaled to the page with its labels, so it is drawn about as wide as it is shown.
  const width = Math.max(narrowest, Math.min(widest, document.documentElement.clientWidth - PAGE_MARGINS));
  const x = d3.scaleBand(forecasts[0].years.map(each => each.year), [left, width - right]).padding(0.25);
  const within = d3.scaleBand(d3.sort(forecasts, each => each.growth), [0, x.bandwidth()]).padding(0.08);
  const most = d3.max(forecasts.flatMap(each => each.years), each => each.spending);
  const y = d3.scaleLinear([0, most || 1], [height - bottom, top]).nice(5);
  const labelled = x.domain().filter((year, index) => index % Math.ceil(yearLabel / x.step()) === 0);
  const svg = picture(width, height, 'Spending in each year').attr('class', 'chart');
  svg.append('g').attr('class', 'axis grid').attr('transform', `translate(${left},0)`)
    .call(d3.axisLeft(y).ticks(5).tickFormat(d3.format('~s')).tickSize(left + right - width).tickPadding(6));
  svg.append('g').attr('class', 'axis').attr('transform', `translate(0,${height - bottom})`)
    .call(d3.axisBottom(x).tickValues(labelled).tickFormat(year => `Year ${year}`).tickSizeOuter(0));
  svg.append('text').attr('class', 'title').attr('y', 13).text(currency ? `Spending, ${currency}` : 'Spending');
  forecasts.forEach((forecast, index) => {
    for (const {year, spending} of forecast.years) {
      svg.append('rect').attr('class', 'bar').attr('fill', CATEGORIES[index])
        .attr('x', x(year) + within(forecast)).attr('width', within.bandwidth())
        .attr('y', y(spending)).attr('height', y(0) - y(spending))
        .append('title').text(`${forecastName(forecast)}, year ${year}: ${money(spending)}`);
    }
  });
  return el('figure', {}, svg.node(), legend(within.domain().map(each => swatch(CATEGORIES[forecasts.indexOf(each)], forecastName(each)))));
}

function spendingTable({forecasts, discountRate}) {
  return table([
    ...forecasts[0].years.map(({year}, index) => ({title: `Year ${year}`, amount: forecast => forecast.years[index].spending})),
    {title: 'In all', amount: forecast => forecast.spending},
    {title: `Present value at ${roundPercent(discountRate)}`, amount: forecast => forecast.presentValue},
  ], [
    textColumn('Spending', row => row.title),
    ...forecasts.map(forecast => numberColumn(forecastName(forecast), row => row.amount(forecast), money)),
  ], {limit: 30});
}

function orderDates({forecasts, stages, years}) {
  const all = d3.sort(new Set([...stages, ...forecasts.flatMap(each => each.stages)].map(stage => stage.year)));
  return table(all, [
    textColumn('Stage', year => year > years ? 'A further one' : `Year ${year}`),
    ...forecasts.map(forecast => {
      const stageOf = year => forecast.stages.find(stage => stage.year === year);
      return dateColumn(forecastName(forecast), year => stageOf(year)?.orderMonth ?? Infinity, year => stageOf(year)?.orderBy ?? 'not within these years');
    }),
  ], {limit: 30});
}

/** The sections for a plan.json. */
export function stagesView(plan) {
  const per = plan.per ? ` per ${plan.per}` : '';
  const dates = [dateColumn('Order by', each => each.orderMonth, each => each.orderBy), dateColumn('Needed by', each => each.neededMonth, each => each.neededBy)];
  return [
    section('stages', 'The stages', 'Each has a report of its own beside its design, with its map, routes and bill.', table(plan.stages, [
      numberColumn('Year', stage => stage.year),
      ...dates,
      textColumn('Targets', stage => stage.verdict),
      numberColumn('Erlangs', stage => stage.erlangs, decimal),
      numberColumn('Trunks', stage => stage.trunks),
      numberColumn(`Cost${per}`, stage => stage.cost, money),
      numberColumn(`Added${per}`, stage => stage.addedCost, money),
      textColumn('Design', stage => stage.design),
    ], {limit: 30})),
    section('spending', 'Spending by year', undefined, spendingChart(plan), spendingTable(plan)),
    plan.forecasts.length > 1 && section('forecasts', 'When to order under another forecast',
      'The loads pass through the same values sooner or later, so the same stages serve.', orderDates(plan)),
    section('orders', 'Orders', plan.orders.length === 0 ? 'There is nothing to order.' : undefined, plan.orders.length > 0 && table(plan.orders, [
      numberColumn('Year', order => order.year),
      ...dates,
      textColumn('Order', order => `${order.action} ${order.item}`),
      textColumn('Of', order => order.name),
      numberColumn('Count', order => order.count),
      numberColumn('Modules', order => order.modules),
      numberColumn('Cost', order => order.cost, money),
      textColumn('Links', order => order.links?.join(', ')),
    ], {limit: 30, printsAll: true})),
  ].filter(Boolean);
}
