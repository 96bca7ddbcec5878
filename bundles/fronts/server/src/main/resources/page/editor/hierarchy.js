// The editor's diagram, in which switches and groups are selected, and groups are drawn.

import {pairKey} from '../core/pairs.js';
import {diagramLayer} from '../map/diagram-layer.js';
import {entriesOf} from './parts.js';

/** @import {Editing} from './editing.js' */

/** The groups to stress, as one walk along them: the selected group, or those of a switch. @param {Editing} editing @param {string} [start] */
function stressed({draft: {scenario}, selected}, start) {
  const {trunkGroups = [], switches} = scenario;
  if (selected?.part === 'trunkGroups' && !start) return [trunkGroups[selected.index].a, trunkGroups[selected.index].b];
  const id = start ?? (selected?.part === 'switches' ? switches[selected.index].id : undefined);
  return trunkGroups.flatMap(({a, b}) => (a === id ? [a, b] : b === id ? [b, a] : []));
}

/** @param {Editing} editing @param {() => boolean} isJoining whether the tool is one that joins two things */
export function hierarchy(editing, isJoining) {
  const {draft} = editing;
  /** The first end of a group that is being drawn. @type {string | undefined} */
  let start;

  /** @param {Ends} pair */
  function onGroup(pair) {
    const {trunkGroups = []} = draft.scenario;
    const index = trunkGroups.findIndex(group => pairKey(group) === pairKey(pair));
    if (index >= 0) editing.select({part: 'trunkGroups', index});
    else editing.add({...draft.scenario, trunkGroups: [...trunkGroups, pair]}, 'trunkGroups');
  }

  /** @param {string} id */
  function onSwitch(id) {
    const first = start;
    start = isJoining() && first === undefined ? id : undefined;
    if (first !== undefined && first !== id) return onGroup({a: first, b: id});
    editing.select({part: 'switches', index: entriesOf(draft.scenario, 'switches').findIndex(each => each.id === id)});
  }

  const {layer, choice, show} = diagramLayer({onSwitch, onGroup}, () => editing.redraw());
  /** Returns what to do next, if the diagram is shown. */
  function draw() {
    if (!isJoining() || !draft.scenario.switches.some(each => each.id === start)) start = undefined;
    const switches = stressed(editing, start);
    show(draft.scenario, {routes: switches.length > 0 ? [{switches, colour: 'var(--chosen)'}] : []});
    if (layer.hidden) return undefined;
    if (start !== undefined) return `From ${start}: now click the other end.`;
    return isJoining()
      ? 'Click two switches to allow a trunk group between them.'
      : 'Click a switch or a group to change it. The tool Link adds a group.';
  }
  return {layer, choice, draw};
}
