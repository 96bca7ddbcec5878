// The hierarchy as a diagram, which a map gives way to on request. A network without a map has nothing else.

import {button} from '../core/controls.js';
import {isMapless} from '../core/leases.js';
import {el, fill, hierarchyDiagram} from '../views.js';

/** @import {DiagramHandlers, DiagramLook} from '../views.js' */

/** On a phone it is drawn narrower, since scaling it down would leave its names too small. */
const WIDTH = 560;

/** Scaled to its box, this fits above the editor's tables on a laptop. */
const HEIGHT = 230;

const TRANSPORTS = ['pooled', 'leased'];

/** A draft may have faults, and only what names its switches can be drawn. @param {Scenario} scenario @returns {Scenario} */
function drawable({switches, destinations = [], trunkGroups = [], ...rest}) {
  const byId = new Map(switches.map(each => [each.id, each]));
  return {
    ...rest,
    switches: [...byId.values()],
    destinations: destinations
      .filter(({id}) => !byId.has(id))
      .map(each => ({...each, switches: each.switches.filter(id => byId.has(id))})),
    trunkGroups: trunkGroups
      .filter(({a, b}) => byId.has(a) && byId.has(b))
      .map(group => ({...group, transport: TRANSPORTS.find(known => known === String(group.transport).toLowerCase())})),
  };
}

/**
 * Its nodes go into the map's box.
 * @param {DiagramHandlers} handlers
 * @param {() => void} redraw called when the planner changes between map and diagram
 * @param {boolean} evenIfFlat whether it is offered where no groups are listed, as it is for drawing the first
 */
export function diagramLayer(handlers, redraw, evenIfFlat = false) {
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
    choice.hidden = isMapless(scenario) || scenario.switches.length === 0 || !(scenario.trunkGroups || evenIfFlat);
    layer.hidden = !isMapless(scenario) && (choice.hidden || !isChosen);
    for (const [index, each] of buttons.entries()) each.ariaPressed = String(isChosen === (index === 1));
    if (layer.hidden) return;
    const sound = drawable(scenario);
    const structure = JSON.stringify([sound.switches, sound.destinations, sound.trunkGroups]);
    if (structure !== drawn) {
      diagram =
        sound.switches.length > 0
          ? hierarchyDiagram(sound, {...handlers, width: Math.min(WIDTH, innerWidth), height: HEIGHT})
          : undefined;
      fill(layer, diagram?.node);
      drawn = structure;
    }
    const ids = new Set(sound.switches.map(each => each.id));
    diagram?.show({...look, routes: look.routes?.filter(route => route.switches.every(id => ids.has(id)))});
  }
  return {layer, choice, show};
}
