// The map of an audit: what is weak, and what to build.
import {findingsOf} from './audit-findings.js';
import {CUT} from './colours.js';
import {hierarchyDiagram} from './diagram.js';
import {chooser, el, fill, legend} from './dom.js';
import {money, pairName, percent, plural} from './format.js';
import {fibreMap} from './map.js';
import {failuresOf} from './network.js';

const SOUND = '#8fa3b4';
const MEETING = '#cc79a7';
const NEW_SPAN = '#0072b2';
const SPAN_DASH = '6 5';

const strokeKey = (text, colour, width, dash) => ({
  text,
  draw: sample => sample.append('path').attr('d', 'M-11,0H11').attr('stroke', colour).attr('stroke-width', width).attr('stroke-dasharray', dash),
});

const dotKey = (text, colour) => ({text, draw: sample => sample.append('circle').attr('r', 5).attr('fill', colour)});

/** What makes each link wide, by id: the calls that its cuts lose, or without circuits what it cuts off. */
function linkWeights(audit, findings) {
  return new Map(audit.callsLost?.singleCuts.map(cause => [cause.failure, Math.max(0, cause.calls)])
    ?? findings.filter(({type, source}) => type === 'point' && source.kind === 'link')
      .map(({id, source}) => [id, source.erlangs || source.switches.length]));
}

/** Returns `{node, showEntry, showStep}`, for a single point, double cut or shared route, and a step of the curve. */
export function auditMap(scenario, audit, world) {
  const findings = findingsOf(scenario, audit);
  const {suggestion} = audit;
  const steps = suggestion?.curve ?? [];
  const onCurve = new Set([...steps, ...suggestion ? [suggestion.chosen] : []].flatMap(step => step.links));
  const spans = suggestion?.candidates.filter(span => onCurve.has(span.id)) ?? [];
  const colours = new Map(findings.filter(({type}) => type === 'point' || type === 'meeting')
    .map(({id, type}) => [id, type === 'point' ? CUT : MEETING]));
  const colourOf = link => onCurve.has(link.id) ? NEW_SPAN : colours.get(link.id) ?? SOUND;
  const colourOfNode = node => colours.get(`node:${node.id}`);
  const weights = linkWeights(audit, findings);
  const width = d3.scaleSqrt([0, d3.max(weights.values()) || 1], [2, 7]);

  const map = fibreMap({...scenario, links: [...scenario.links, ...spans]}, world, link => show(findings.find(({id}) => id === link.id)));
  const failures = chooser('Failure', [undefined, ...findings], finding => finding?.name ?? 'None', show);
  const budgets = chooser('Spend', steps, step => `${money(step.cost)}: ${plural(step.links.length, 'span')}`, showStep);
  const [aboutFailure, aboutStep] = [0, 1].map(() => el('div', {class: 'detail', 'aria-live': 'polite'}));
  const drawn = d3.select(map.node);

  function show(finding) {
    failures.value = finding;
    map.show({colourOf, cut: finding?.links ?? [], ends: finding?.ringed ?? []});
    drawn.selectAll('circle').style('r', node => finding?.nodes.includes(node.id) ? '9px' : colourOfNode(node) ? '5px' : null);
    fill(aboutFailure, finding && el('p', {}, finding.text));
  }

  function showStep(step) {
    budgets.value = steps.find(each => each.cost === step.cost);
    drawn.selectAll('.fibre, .target').style('display', link => onCurve.has(link.id) && !step.links.includes(link.id) ? 'none' : null);
    fill(aboutStep,
      el('p', {}, `This protects ${percent(step.protectedShare)} of the traffic exposed to ${suggestion.against}`,
        step.singlePoints.length > 0 ? `, and leaves ${plural(step.singlePoints.length, 'such single point')}:` : ':'),
      el('p', {}, spans.filter(span => step.links.includes(span.id)).map(pairName).join('; ') || 'nothing is built.'));
  }

  show(findings[0]);
  drawn.selectAll('circle').style('fill', node => colourOfNode(node) ?? null);
  drawn.selectAll('.fibre')
    .style('stroke-width', link => onCurve.has(link.id) ? 2.5 : width(weights.get(link.id) ?? 0))
    .style('stroke-linecap', link => onCurve.has(link.id) ? 'butt' : null)
    .style('stroke-dasharray', link => onCurve.has(link.id) ? SPAN_DASH : null);
  if (spans.length > 0) showStep(suggestion.chosen);

  const hasLink = colour => scenario.links.some(link => colourOf(link) === colour);
  const hasNode = colour => scenario.nodes.some(node => colourOfNode(node) === colour);
  const caption = el('figcaption', {}, legend([
    hasLink(CUT) && strokeKey('Link that is a single point', CUT, 5),
    hasNode(CUT) && dotKey('Node that is a single point', CUT),
    hasLink(MEETING) && strokeKey('Link with all of a group’s circuits', MEETING, 5),
    hasNode(MEETING) && dotKey('Node with all of a group’s circuits', MEETING),
    spans.length > 0 && strokeKey('Span to build', NEW_SPAN, 2.5, SPAN_DASH),
  ].filter(Boolean)), weights.size > 0 && `A link is wider where its cut ${audit.callsLost ? 'loses more calls in a year' : 'cuts off more'}.`);
  return {
    node: el('div', {class: 'explorer'},
      el('figure', {}, map.node, caption),
      el('div', {class: 'panel'}, findings.length > 0 && failures.node, aboutFailure, spans.length > 0 && [budgets.node, aboutStep])),
    showEntry: entry => show(findings.find(({source}) => source === entry)),
    showStep,
  };
}

/** The groups that the scenario allows, with the switches and leases that a single point takes. Returns `{node, showEntry}`. */
export function auditDiagram(scenario, audit) {
  const findings = findingsOf(scenario, audit).filter(({type}) => type === 'point');
  const known = new Map(failuresOf(scenario, {}).map(failure => [failure.id, failure]));
  const diagram = hierarchyDiagram(scenario);
  const points = chooser('Single point', [undefined, ...findings], finding => finding?.name ?? 'None', showPoint);
  const about = el('div', {class: 'detail', 'aria-live': 'polite'});

  function showPoint(finding) {
    points.value = finding;
    const failure = finding && (known.get(finding.id) ?? {nodes: finding.nodes});
    diagram.show({failure, routes: failure?.groups?.map(({a, b}) => ({switches: [a, b], colour: CUT}))});
    fill(about, finding && el('p', {}, finding.text.replace(', ringed in yellow', '')));
  }

  showPoint(findings[0]);
  return {
    node: el('div', {class: 'explorer'}, el('figure', {}, diagram.node), el('div', {class: 'panel'}, findings.length > 0 && points.node, about)),
    showEntry: entry => showPoint(findings.find(({source}) => source === entry)),
  };
}
