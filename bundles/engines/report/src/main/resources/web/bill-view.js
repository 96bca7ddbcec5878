// The bill, which prints as a page of its own.
import {el, section} from './dom.js';
import {numberColumn, table, textColumn} from './table.js';

const BILL_ITEMS = {
  trunks: 'Trunks', channels: 'Channels', circuits: 'Circuits', sessions: 'Sessions', minutes: 'Minutes', link: 'Link to build',
  rounding: 'Rounding', other: 'Not itemised',
};
/** A longer bill is printed whole only when it is printed alone, so that a report does not run to a hundred pages. */
const MOST_LINES_WITH_REPORT = 200;

const cents = d3.format(',.2f');
const unitPrice = price => Math.abs(100 * price - Math.round(100 * price)) < 1e-6 ? cents(price) : d3.format(',.6~f')(price);
const isPrintedAlone = () => document.body.classList.contains('bill-alone');

function billPart(title, lines, currency, term) {
  const inMoney = name => currency ? `${name} (${currency})` : name;
  const total = (name, amount, format) => el('p', {class: 'total'}, name, el('strong', {}, [format(amount), currency, term].filter(Boolean).join(' ')));
  const changes = lines.filter(line => line.change !== undefined);
  return lines.length > 0 && [
    title && el('h3', {}, title),
    table(lines, [
      textColumn('Item', line => BILL_ITEMS[line.item]),
      textColumn(lines.some(line => line.item === 'link') ? 'Link' : 'Group or switch', line => line.name),
      textColumn('Supplier', line => line.supplier),
      textColumn('Links', line => line.path),
      numberColumn('Quantity', line => line.quantity, d3.format(',.3~f')),
      textColumn('Unit', line => line.unit),
      numberColumn(inMoney('Unit price'), line => line.unitPrice, unitPrice),
      numberColumn(inMoney('Amount'), line => line.amount, cents),
      numberColumn('Change', line => line.change || undefined, d3.format('+,.3~f')),
      numberColumn(inMoney('Change in amount'), line => line.changeInAmount || undefined, d3.format('+,.2f')),
    ], {limit: 24, printsAll: () => isPrintedAlone() || lines.length <= MOST_LINES_WITH_REPORT, marked: line => Boolean(line.change)}),
    total('Total', d3.fsum(lines, line => line.amount), cents),
    changes.length > 0 && total(`Change from the existing network${lines.some(line => line.item === 'minutes') ? ', without minutes' : ''}`,
      d3.fsum(changes, line => line.changeInAmount), d3.format('+,.2f')),
  ];
}

function bySupplier(lines, currency) {
  const amounts = d3.rollups(lines.filter(line => line.name), own => d3.fsum(own, line => line.amount), line => line.supplier);
  return amounts.some(([supplier]) => supplier) && [
    el('h3', {}, 'By supplier'),
    el('div', {class: 'narrow'}, table(amounts, [
      textColumn('Supplier', ([supplier]) => supplier ?? 'None named'),
      numberColumn(currency ? `Amount (${currency})` : 'Amount', ([, amount]) => amount, cents),
    ], {printsAll: true})),
  ];
}

function printAlone() {
  document.body.classList.add('bill-alone');
  addEventListener('afterprint', () => document.body.classList.remove('bill-alone'), {once: true});
  print();
}

/** The section for a view's `bill`. `which` tells the design from others that the page has. */
export function billSection(scenario, design, bill, which = `the ${design.method} design`) {
  const [recurring, oneOff] = [false, true].map(once => bill.filter(line => (line.item === 'link') === once));
  const term = scenario.costs.per && `per ${scenario.costs.per}`;
  const has = item => bill.some(line => line.item === item);
  return section('bill', `The bill for ${scenario.name}`, [
    `For ${which}.`,
    has('minutes') && ' Minutes are those of the forecast traffic while nothing fails; how they divide among the groups is an estimate.',
    has('other') && ' The design states a total that the scenario’s prices do not explain; it may have been made for other prices.',
  ],
  el('p', {class: 'more'}, el('button', {type: 'button', onclick: printAlone}, 'Print the bill alone')),
  billPart(oneOff.length > 0 && (term ? 'Recurring' : 'Trunks and sessions'), recurring, scenario.currency, term),
  billPart('One-off', oneOff, scenario.currency, 'once'),
  oneOff.length > 0 && el('p', {class: 'lead'}, `The design’s cost, ${cents(design.cost.total)}, is the two totals together.`),
  bySupplier(recurring, scenario.currency),
  el('p', {class: 'signatures'}, el('span', {}, 'Approved by'), el('span', {}, 'Date')));
}
