// A network to look at: its map, or without one its diagram.

import {isMapless} from '../core/leases.js';
import {el} from '../views.js';
import {diagramLayer} from './diagram-layer.js';
import {NetworkMap} from './network-map.js';

/** @param {Scenario} scenario @param {AbortSignal} signal @param {Design} [design] gives the diagram's groups their widths */
export function networkPicture(scenario, signal, design) {
  if (isMapless(scenario)) {
    const {layer, show} = diagramLayer({}, () => {});
    show(scenario, {design});
    return el('div', {class: 'map-box'}, layer);
  }
  const map = new NetworkMap('Map of the network', signal);
  map.show(scenario);
  return el('div', {class: 'map-box'}, map.node);
}
