// The editor's diagram, in which switches, groups and destinations are selected and joined.

import {pairKey} from '../core/pairs.js';
import {diagramLayer} from '../map/diagram-layer.js';
import {addGroups} from './additions.js';
import {entriesOf, entryName} from './parts.js';
import {withValue} from './paths.js';

/** @import {Editing} from './editing.js' */
/** @typedef {{part: 'switches' | 'destinations', id: string}} Box */

const FIRST_GROUP = ' So far every pair may have a group. Once one is drawn, only those that are drawn may.';

/** The groups to stress, as one walk along them: the selected group, or those of a switch. @param {Editing} editing @param {string} [id] */
function stressed({draft: {scenario}, selected}, id) {
  const {trunkGroups = []} = scenario;
  if (selected?.part === 'trunkGroups' && !id) return [trunkGroups[selected.index].a, trunkGroups[selected.index].b];
  return trunkGroups.flatMap(({a, b}) => (a === id ? [a, b] : b === id ? [b, a] : []));
}

/** @param {Editing} editing @param {() => boolean} isJoining whether the tool is the one that joins two boxes */
export function hierarchy(editing, isJoining) {
  const {draft} = editing;
  /** The first of two boxes that are being joined. @type {Box | undefined} */
  let start;
  const indexOf = (/** @type {Box} */ {part, id}) => entriesOf(draft.scenario, part).findIndex(each => each.id === id);

  /** @param {Ends} pair */
  function onGroup(pair) {
    const index = draft.scenario.trunkGroups?.findIndex(group => pairKey(group) === pairKey(pair)) ?? -1;
    if (index >= 0) editing.select({part: 'trunkGroups', index});
    else editing.add(addGroups(draft.scenario, [pair]), 'trunkGroups');
  }

  /** @param {Box} destination @param {string} id of a switch */
  function serve(destination, id) {
    const at = {part: destination.part, index: indexOf(destination)};
    const members = new Set(draft.scenario.destinations?.[at.index].switches).add(id);
    const served = withValue(draft.scenario, [at.part, at.index, 'switches'], [...members]);
    draft.change(served, `Let ${id} serve the ${entryName(served, at)}`);
    editing.select(at);
  }

  /** @param {Box} box */
  function onBox(box) {
    const first = start;
    start = isJoining() && !first ? box : undefined;
    if (first && first.part !== box.part) return box.part === 'switches' ? serve(first, box.id) : serve(box, first.id);
    if (first?.part === 'switches' && first.id !== box.id) return onGroup({a: first.id, b: box.id});
    editing.select({part: box.part, index: indexOf(box)});
  }

  const {layer, choice, show} = diagramLayer(
    {onSwitch: id => onBox({part: 'switches', id}), onDestination: id => onBox({part: 'destinations', id}), onGroup},
    () => editing.redraw(),
    true,
  );
  /** Returns the box from which a line is being drawn, and what to add to the tool's help. */
  function draw() {
    if (!isJoining() || (start && indexOf(start) < 0)) start = undefined;
    const {selected} = editing;
    const isBox = selected?.part === 'switches' || selected?.part === 'destinations';
    const id = start?.id ?? (isBox ? entriesOf(draft.scenario, selected.part)[selected.index].id : undefined);
    const switches = stressed(editing, id);
    show(draft.scenario, {
      routes: switches.length > 0 ? [{switches, colour: 'var(--chosen)'}] : [],
      chosen: id ? [id] : [],
    });
    return {from: start?.id, note: draft.scenario.trunkGroups ? '' : FIRST_GROUP};
  }
  return {layer, choice, draw};
}
