// The hierarchy as a diagram, which a map gives way to on request. Only a network that lists its groups has one.

import {button} from '../core/controls.js';
import {el, fill, hierarchyDiagram} from '../views.js';

/** @import {DiagramHandlers, DiagramLook} from '../views.js' */

/** A draft may have faults, and only what names its switches can be drawn. @param {Scenario} scenario @returns {Scenario} */
function drawable({switches, destinations = [], trunkGroups = [], ...rest}) {
  const byId = new Map(switches.map(each => [each.id, each]));
  return {
    ...rest,
    switches: [...byId.values()],
    destinations: destinations
      .filter(({id}) => !byId.has(id))
      .map(each => ({...each, switches: each.switches.filter(id => byId.has(id))})),
    trunkGroups: trunkGroups.filter(({a, b}) => byId.has(a) && byId.has(b)),
  };
}

/**
 * Its nodes go into the map's box.
 * @param {DiagramHandlers} handlers
 * @param {() => void} redraw called when the planner changes between map and diagram
 */
export function diagramLayer(handlers, redraw) {
  const layer = el('div', {class: 'diagram-layer', tabindex: 0, role: 'region', 'aria-label': 'Diagram'});
  let isChosen = false;
  const buttons = ['Map', 'Diagram'].map((text, index) =>
    button(text, () => {
      isChosen = index === 1;
      redraw();
    }),
  );
  const choice = el('div', {class: 'segments view-choice', role: 'group', 'aria-label': 'Show as'}, buttons);
  /** @type {ReturnType<typeof hierarchyDiagram> | undefined} */
  let diagram;
  let drawn = '';

  /** @param {Scenario} scenario @param {DiagramLook} look */
  function show(scenario, look) {
    choice.hidden = !scenario.trunkGroups || scenario.switches.length === 0;
    layer.hidden = choice.hidden || !isChosen;
    for (const [index, each] of buttons.entries()) each.ariaPressed = String(isChosen === (index === 1));
    if (layer.hidden) return;
    const sound = drawable(scenario);
    const structure = JSON.stringify([sound.switches, sound.destinations, sound.trunkGroups]);
    if (structure !== drawn) {
      diagram = hierarchyDiagram(sound, handlers);
      fill(layer, diagram.node);
      drawn = structure;
    }
    const ids = new Set(sound.switches.map(each => each.id));
    diagram?.show({...look, routes: look.routes?.filter(route => route.switches.every(id => ids.has(id)))});
  }
  return {layer, choice, show};
}
