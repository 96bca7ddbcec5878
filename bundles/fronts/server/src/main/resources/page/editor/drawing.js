// The editor's map and diagram, and the tools that draw on them.

import {button} from '../core/controls.js';
import {isMapless} from '../core/leases.js';
import {nodesOfEnd} from '../core/pairs.js';
import {mapKey, NetworkMap} from '../map/network-map.js';
import {el, fill} from '../views.js';
import {addLink, addNode, addSwitch} from './additions.js';
import {hierarchy} from './hierarchy.js';
import {PARTS} from './parts.js';
import {withValue} from './paths.js';

/** @import {Editing} from './editing.js' */

const TOOLS = {
  select: ['Select', 'Click a node or a link to change it. Drag a node to move it.'],
  switch: ['Switch', 'Click the map to add a node with a switch, or click a node to give it one.'],
  node: ['Junction', 'Click the map to add a node without a switch.'],
  link: ['Link', 'Click the two nodes that the new fibre joins.'],
  candidate: ['Candidate', 'Click the two nodes that a fibre could join, if a design finds it worth building.'],
};

/** @type {Partial<typeof TOOLS>} */
const DIAGRAM_TOOLS = {
  select: ['Select', 'Click a box or a line to change it.'],
  link: ['Join', 'Click two switches to allow a group between them, or a switch and a destination that it serves.'],
};

const SCHEMATIC = ' The nodes have no coordinates, so lengths on this map mean nothing.';

/** @typedef {keyof typeof TOOLS} Tool */

/** @param {Editing} editing @param {string | undefined} start the first end of a link that is being drawn @returns {Look} */
function lookOf({draft: {scenario}, faults, selected}, start) {
  const chosen = selected && scenario[selected.part]?.[selected.index];
  const known = new Set(scenario.nodes.map(node => node.id));
  const switchesAt = d3.group(scenario.switches, each => each.node);
  const faultyDemands = faults.all.length > 0 ? scenario.demands.filter(demand => faults.concern(demand)) : [];
  const faultyEnds = new Set(faultyDemands.flatMap(({a, b}) => [a, b]));
  const group = selected?.part === 'riskGroups' ? scenario.riskGroups?.[selected.index] : undefined;
  const pair = selected && PARTS[selected.part].isPair ? /** @type {Ends} */ (chosen) : undefined;
  const served = selected?.part === 'destinations' ? scenario.destinations?.[selected.index].id : undefined;
  const nodesOf = (/** @type {string | undefined} */ end) => nodesOfEnd(scenario, end).filter(id => known.has(id));
  const marked = new Set([start, ...nodesOf(served)]);
  return {
    movable: true,
    arcs: nodesOf(pair?.a).flatMap(a => nodesOf(pair?.b).map(b => ({a, b, kind: 'chosen'}))),
    link: link => {
      const isChosen = link === chosen || group?.links?.includes(link.id);
      const isFaulty = faults.concern(link) || !known.has(link.a) || !known.has(link.b);
      return {kind: isFaulty ? 'faulty' : isChosen ? 'chosen' : '', weight: isChosen ? 5 : isFaulty ? 3.5 : 2.5};
    },
    node: node => {
      const own = [node, ...(switchesAt.get(node.id) ?? [])];
      const isFaulty = own.some(entry => faults.concern(entry) || (entry !== node && faultyEnds.has(entry.id)));
      return [isFaulty && 'faulty', (own.some(entry => entry === chosen) || marked.has(node.id)) && 'chosen']
        .filter(Boolean)
        .join(' ');
    },
  };
}

/** @param {Editing} editing */
export function drawing(editing) {
  const {draft} = editing;
  /** @type {Tool} */
  let tool = draft.scenario.switches.length + draft.scenario.nodes.length === 0 ? 'switch' : 'select';
  /** @type {string | undefined} */
  let start;
  const indexOf = (/** @type {MapElement} */ {part, id}) => draft.scenario[part].findIndex(entry => entry.id === id);

  /** @param {L.LatLng} place */
  function onBlank(place) {
    start = undefined;
    if (tool !== 'switch' && tool !== 'node') return editing.select();
    const wider = addNode(draft.scenario, map.places.toEarth(place));
    const {id} = wider.nodes[wider.nodes.length - 1];
    map.places.put(id, place);
    editing.add(tool === 'switch' ? addSwitch(wider, id) : wider, 'nodes');
  }

  /** @param {MapElement} element */
  function onClick(element) {
    const {part, id} = element;
    const index = indexOf(element);
    if (index < 0)
      return editing.select({part: 'links', index: draft.scenario.links.findIndex(({a, b}) => a === id || b === id)});
    if (part === 'nodes' && tool === 'switch' && !draft.scenario.switches.some(each => each.node === id))
      return editing.add(addSwitch(draft.scenario, id), 'switches');
    if (part === 'links' || (tool !== 'link' && tool !== 'candidate')) return editing.select({part, index});
    const first = start;
    start = first === undefined ? id : undefined;
    if (first === undefined || first === id) return editing.redraw();
    editing.add(addLink(draft.scenario, {a: first, b: id}, tool === 'candidate' ? tool : undefined), 'links');
  }

  /** @param {string} id @param {Position} position */
  function onMove(id, position) {
    const index = indexOf({part: 'nodes', id});
    const moved = {...draft.scenario.nodes[index], ...position};
    draft.change(withValue(draft.scenario, ['nodes', index], moved), `Moved the node ${id}`);
  }

  /** @param {Tool} next */
  function choose(next) {
    [tool, start] = [next, undefined];
    editing.redraw();
  }

  const map = new NetworkMap('Map of the network', editing.signal, {onClick, onBlank, onMove});
  const diagram = hierarchy(editing, () => tool === 'link');
  /** @param {KeyboardEvent} event */
  function onKey({key, target}) {
    if (key === 'Escape') choose('select');
    if (key === 'Enter' && target === map.node) onBlank(map.map.getCenter());
    const {selected} = editing;
    if ((key === 'Delete' || key === 'Backspace') && selected) editing.remove(selected);
  }
  for (const node of [map.node, diagram.layer]) node.addEventListener('keydown', onKey);
  const tools = /** @type {Tool[]} */ (Object.keys(TOOLS)).map(name => ({
    name,
    node: button('', () => choose(name)),
  }));
  const help = el('p', {class: 'map-help'});
  editing.watch(() => {
    const {scenario} = draft;
    const drawn = diagram.draw();
    const isMap = diagram.layer.hidden;
    const offered = isMap ? TOOLS : DIAGRAM_TOOLS;
    if (!offered[tool]) tool = 'select';
    if (!isMap || !scenario.nodes.some(node => node.id === start)) start = undefined;
    for (const {name, node} of tools) {
      const [text = '', title = ''] = offered[name] ?? [];
      if (node.textContent !== text) fill(node, text);
      Object.assign(node, {title, hidden: !text, ariaPressed: String(name === tool)});
    }
    map.node.dataset.tool = tool;
    if (!isMapless(scenario)) map.show(scenario, lookOf(editing, start));
    const {from, note} = isMap ? {from: start, note: map.places.geographic ? '' : SCHEMATIC} : drawn;
    fill(help, from === undefined ? [offered[tool]?.[1], note] : `From ${from}: now click the other end.`);
    help.hidden = !isMap && scenario.switches.length === 0;
  });
  const key = mapKey([
    ['dot has-switch', 'Switch'],
    ['dot', 'Junction'],
    ['link', 'Fibre'],
    ['candidate', 'Candidate'],
    ['faulty', 'Fault'],
  ]);
  return {
    map,
    tools: el(
      'div',
      {class: 'segments', role: 'group', 'aria-label': 'Drawing tool'},
      tools.map(each => each.node),
    ),
    node: el('div', {class: 'map-box'}, map.node, key, diagram.layer, help, diagram.choice),
  };
}
