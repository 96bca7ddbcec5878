// How a result was made, so that it can be made again.
import {el, section} from './dom.js';
import {plural, roundPercent} from './format.js';

export function madeWith(title, provenance) {
  return provenance && [
    el('dt', {}, title),
    el('dd', {}, Object.entries(provenance.options).map(([name, value]) => [el('code', {}, `--${name} ${value}`), ' '])),
    el('dd', {}, `Plugins: ${provenance.plugins.map(each => `${each.kind} ${each.id} ${each.version}`).join(', ')}.`),
  ];
}

export function provenanceSection(scenario, design, simulation) {
  const digest = (simulation ?? design).provenance?.scenarioDigest;
  return section('about', 'How this was made',
    simulation && `Every ± is a ${roundPercent(simulation.confidence)} Student-t interval from ${simulation.replications} replications.`
      + ' A pair is over its target if its whole interval is, and inconclusive if the interval spans the target.',
    el('dl', {class: 'about'},
      el('dt', {}, 'Scenario'),
      el('dd', {}, `${scenario.name}: `
        + (scenario.nodes.length > 0 ? `${plural(scenario.nodes.length, 'node')}, ${plural(scenario.links.length, 'link')}, ` : '')
        + `${scenario.switches.length} switches. ${scenario.description ?? ''} `, digest && el('code', {}, digest)),
      madeWith('Design', design.provenance),
      madeWith('Simulation', simulation?.provenance)));
}
