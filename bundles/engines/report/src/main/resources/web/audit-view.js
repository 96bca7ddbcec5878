// The body of an audit's report.
import {auditDiagram, auditMap} from './audit-map.js';
import {budgetCurve} from './budget-curve.js';
import {el, section} from './dom.js';
import {amount, money, pairName, percent, plural, someOf} from './format.js';
import {isCarrierNetwork, stateNamer} from './network.js';
import {madeWith} from './provenance.js';
import {numberColumn, table, textColumn} from './table.js';

const MINUTES_A_YEAR = 525600;

function pointTable(points, {audit, nameOf, onFailure}) {
  const links = new Map(audit.links.map(link => [link.id, link]));
  return table(points, [
    textColumn('Failure', point => nameOf(point.failure)),
    textColumn('Kind', point => point.kind),
    numberColumn('Pairs', point => point.pairs || undefined),
    numberColumn('Erlangs cut off', point => point.erlangs || undefined, amount),
    numberColumn('Of all traffic', point => point.erlangs ? point.erlangs / audit.erlangs : undefined, percent),
    numberColumn('Hours down a year', point => links.has(point.failure) ? links.get(point.failure).down * MINUTES_A_YEAR / 60 : undefined, amount),
    textColumn('Isolated', point => someOf(point.switches, 4) || undefined),
  ], {onChoose: onFailure, printsAll: true});
}

function buildSection({scenario, audit: {suggestion}, onStep}) {
  const unit = scenario.distanceUnit;
  const beside = span => scenario.links.find(link => [link.a, link.b].sort().join('\n') === [span.a, span.b].sort().join('\n'));
  return section('build', 'What to build',
    `Exposed traffic is the erlangs cut off by ${suggestion.against}, summed over those failures. `
      + `${suggestion.proven ? 'Each set is the best' : 'Time ran out, so a set may not be the best'} among ${plural(suggestion.candidates.length, 'candidate')}.`,
    table(suggestion.spans, [
      textColumn('Span', span => span.id),
      textColumn('Between', pairName),
      numberColumn(`Length, ${unit}`, span => span.length, amount),
      numberColumn('Cost', span => span.buildCost, money),
      textColumn('Needs a route apart from', span => beside(span)?.id),
    ], {sortBy: 'Cost', printsAll: true}),
    suggestion.curve.length > 1 && [el('h3', {}, 'The best set for each budget'), el('div', {class: 'halves'},
      budgetCurve(suggestion, onStep),
      table(suggestion.curve, [
        numberColumn('Spending', step => step.cost, money),
        numberColumn('Spans', step => step.links.length),
        numberColumn('Exposed traffic protected', step => step.protectedShare, percent),
        numberColumn('All traffic safe from them', step => step.safeShare, percent),
        numberColumn('Such failures left', step => step.singlePoints.length),
      ], {onChoose: onStep, marked: step => step.cost === suggestion.chosen.cost, printsAll: true}))]);
}

function diversityTable(rows, title, name, {scenario}) {
  const meets = row => [row.byLink, row.byNode, row.byRiskGroup].filter(meeting => !meeting.diverse).length;
  const meetingColumn = (heading, key) => textColumn(heading, ({[key]: {diverse, share, at}}) => {
    if (!diverse) return `No: all meet in ${someOf(at)}`;
    return at.length === 0 ? 'Yes' : `Yes: at most ${percent(share)}, in ${someOf(at, 1)}`;
  });
  return table(d3.sort(rows, row => -meets(row), row => -row.circuits), [
    textColumn(title, name),
    numberColumn('Circuits', row => row.circuits),
    meetingColumn('By link', 'byLink'),
    meetingColumn('By node', 'byNode'),
    ...scenario.riskGroups?.length > 0 ? [meetingColumn('By risk group', 'byRiskGroup')] : [],
    textColumn('The map has a way round', row => meets(row) === 0 ? undefined : row.avoidable ? 'Yes' : 'No'),
  ], {marked: row => meets(row) > 0, printsAll: rows.length <= 2000});
}

function diversitySection(context) {
  const {switches, groups} = context.audit.diversity;
  return section('diversity', 'Diversity of the circuits',
    'Circuits are diverse if no one link, node or risk group carries them all. Their own ends do not count.',
    el('h3', {}, 'Switches'), diversityTable(switches, 'Switch', row => row.id, context),
    el('h3', {}, 'Trunk groups'), diversityTable(groups, 'Group', pairName, context));
}

function emergencySection({audit, nameOf}) {
  const meetingColumn = (heading, key) => textColumn(heading, ({[key]: {diverse, at}}) =>
    ({yes: 'Yes', unknown: 'Not known', no: at.length > 0 ? `No: all meet in ${someOf(at.map(nameOf))}` : 'No route'})[diverse]);
  const keys = ['byLink', 'byNode', 'bySwitch', 'byCarrier', 'byRiskGroup'];
  return section('emergency', 'Diversity of urgent calls’ routes',
    'An office’s routes are diverse if no one failure takes them all. The office itself does not count, nor a far end that is one switch of ours.'
      + ' It is not known where leases run, nor whose they are unless a supplier or a risk group says. This claims no compliance with any rule.',
    table(audit.emergencyRoutes, [
      textColumn('Office', row => row.office),
      textColumn('To', row => row.destination),
      textColumn('Class', row => row.class),
      numberColumn('Routes', row => row.routes),
      ...['By link', 'By node', 'By switch', 'By carrier', 'By risk group'].map((heading, place) => meetingColumn(heading, keys[place])),
    ], {marked: row => keys.some(key => row[key].diverse === 'no'), printsAll: true}));
}

function causeTable(causes, nameOf, callColumns) {
  return table(causes, [
    textColumn('Cut', cause => nameOf(cause.failure)),
    numberColumn('Minutes a year', cause => cause.share * MINUTES_A_YEAR, amount),
    numberColumn('Blocking meanwhile', cause => cause.blocking, percent),
    ...callColumns.map(([title, key]) => numberColumn(title, cause => cause[key], amount)),
  ], {printsAll: causes.length <= 500});
}

function callsSection({audit: {callsLost}, nameOf}) {
  const doubles = callsLost.doubleCuts.filter(cause => cause.calls > 0).slice(0, 25);
  return section('calls', 'Calls lost in a year',
    'Beyond those blocked in normal service. A call is cut off if no fibre joins its switches, and blocked if it finds no free trunk.'
      + ` States that were not estimated last ${amount(callsLost.shareNotEstimated * MINUTES_A_YEAR)} minutes a year; the upper bound loses all their calls.`,
    causeTable(callsLost.singleCuts, nameOf, [['Cut off', 'cutOff'], ['Blocked', 'blocked'], ['Calls lost', 'calls']]),
    el('h3', {}, 'Double cuts, by what they lose beyond the two cuts apart'), causeTable(doubles, nameOf, [['Further calls lost', 'calls']]),
    failuresFlag(doubles));
}

const forShell = argument => /^[\w+,.:-]*$/.test(argument) ? argument : `'${argument.replaceAll("'", "'\\''")}'`;

function failuresFlag(cuts) {
  return cuts.length > 0 && el('p', {class: 'more'}, 'To design for the worst, or simulate them: ',
    el('code', {}, `--failures ${forShell(['all', ...cuts.slice(0, 5).map(cut => cut.failure)].join(','))}`));
}

function availabilitySection({audit, nameOf, onFailure}) {
  return section('availability', 'Time without fibre',
    'The lower bound counts every cut of one or two links, exactly. The upper bound adds all larger cuts. pairs.csv has every pair.',
    table(audit.pairs, [
      textColumn('Pair', pairName),
      numberColumn('Peak erlangs', pair => pair.erlangs || undefined, amount),
      numberColumn('Minutes a year, at least', pair => pair.cutOff.low * MINUTES_A_YEAR, amount),
      numberColumn('At most', pair => pair.cutOff.high * MINUTES_A_YEAR, amount),
      numberColumn('Availability, at least', pair => 1 - pair.cutOff.high, share => `${(Math.floor(share * 1e7) / 1e5).toFixed(5)}%`),
    ]),
    el('h3', {}, 'Double cuts that separate switches'),
    table(audit.doubleCuts, [
      textColumn('Failure', cut => cut.failure),
      textColumn('Links', cut => cut.links.map(nameOf).join(' and ')),
      numberColumn('Seconds a year', cut => cut.share * MINUTES_A_YEAR * 60, amount),
      numberColumn('Erlangs cut off', cut => cut.erlangs, amount),
      numberColumn('Erlang-hours a year', cut => cut.erlangHoursPerYear, amount),
    ], {onChoose: onFailure, limit: 8}),
    failuresFlag(audit.doubleCuts));
}

function sharedRouteSection({scenario, audit, nameOf, onFailure}) {
  return section('shared', 'Links that run close together',
    'One dig may cut them all. with-risk-groups.json is the scenario with these risk groups: delete those that the ground does not bear out.',
    table(audit.sharedRoutes, [
      textColumn('Risk group offered', route => route.id),
      textColumn('Links', route => route.links.map(nameOf).join(', ')),
      numberColumn(`Together, ${scenario.distanceUnit}`, route => route.length, amount),
      numberColumn('Erlangs cut off', route => route.erlangs, amount),
    ], {onChoose: onFailure, printsAll: true}));
}

function recordSection({scenario, audit}) {
  return section('about', 'Basis of this audit', undefined,
    el('ul', {class: 'notes'}, audit.assumptions.map(sentence => el('li', {}, sentence))),
    el('h3', {}, 'Record'),
    el('dl', {class: 'about'},
      el('dt', {}, 'Scenario'),
      el('dd', {}, `${scenario.name}: ${plural(scenario.nodes.length, 'node')}, ${plural(scenario.links.length, 'link')} in service, `
        + `${scenario.switches.length} switches. ${scenario.description ?? ''} `, el('code', {}, audit.provenance.scenarioDigest)),
      el('dt', {}, 'Circuits'),
      el('dd', {}, audit.method === undefined ? 'None were given; only what the scenario allows is audited.' : `Those of a design with the method ${audit.method}.`),
      madeWith('Audit', audit.provenance)),
    el('p', {class: 'signatures'}, ['Reviewed by', 'Signature', 'Date'].map(label => el('span', {}, label))));
}

/** The sections for `{scenario, audit}`, where the scenario holds the links in service. */
export function auditView({scenario: given, audit}, world) {
  const scenario = {nodes: [], links: [], ...given};
  const map = scenario.links.length > 0 ? auditMap(scenario, audit, world) : undefined;
  const diagram = isCarrierNetwork(scenario) ? auditDiagram(scenario, audit) : undefined;
  const pictures = [map, diagram].filter(Boolean);
  const andScroll = show => choice => {
    show(choice);
    pictures[0]?.node.scrollIntoView({block: 'nearest'});
  };
  const onFailure = andScroll(entry => pictures.forEach(each => each.showEntry(entry)));
  const context = {scenario, audit, nameOf: stateNamer(scenario), onFailure, onStep: andScroll(map?.showStep)};
  return [
    map && section('map', 'Where it is weak', 'Choose a failure, here or in a table, to see what it cuts off.', map.node),
    diagram && section('hierarchy', 'The groups allowed', undefined, diagram.node),
    audit.emergencyRoutes && emergencySection(context),
    audit.designPoints?.length > 0 && section('design-points', 'Single points of this design',
      'Each leaves demands without a route, where another design could give them one.', pointTable(audit.designPoints, context)),
    audit.suggestion?.exposure > 0 && buildSection(context),
    audit.erlangs > 0 && section('points', `Single points of failure${audit.designPoints?.length > 0 ? ' in any design' : ''}`,
      'By the traffic that they cut off in its busiest period. A failed switch of ours is down in any network, and its own calls are not counted.',
      pointTable(audit.singlePoints, context)),
    audit.splits.length > 0 && section('splits', `Failures that split the map${audit.erlangs > 0 ? ', but cut off no traffic' : ''}`, undefined,
      pointTable(audit.splits, context)),
    audit.sharedRoutes.length > 0 && sharedRouteSection(context),
    audit.diversity && diversitySection(context),
    audit.callsLost && callsSection(context),
    map && availabilitySection(context),
    recordSection(context),
  ].filter(Boolean);
}
