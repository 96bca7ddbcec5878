// The ways to fail something, or to start a surge, besides a click on the map or the diagram.

import {button, field} from '../core/controls.js';
import {el} from '../views.js';

/** @import {CutPart} from './cut-parts.js' */

/** Beyond so many, the buttons would push the result out of sight, and the list has them all. */
const MOST_CARRIERS = 8;

/** The keyboard's way to cut. @param {Map<string, CutPart>} known @param {string} verb @param {(name: string) => void} toggle */
export function chooser(known, verb, toggle) {
  const groups = d3.groups(known.values(), part => part.group);
  const select = el(
    'select',
    {},
    groups.map(([label, parts]) =>
      el(
        'optgroup',
        {label},
        parts.map(({name, title}) => el('option', {value: name}, title)),
      ),
    ),
  );
  return el(
    'form',
    {class: 'cut-chooser'},
    field('What fails', select),
    button(verb, () => toggle(select.value), {type: 'submit'}),
  );
}

/** @param {Surge} surge */
const surgeTitle = ({factor, class: calls = 'ordinary', at}) =>
  `${factor} times the ${calls} calls${at === undefined ? '' : ` at ${at}`}`;

/**
 * A button for each surge, and for each risk group that is on no map, as a whole carrier is.
 * @param {Scenario} scenario
 * @param {(name: string) => void} toggle
 * @param {(id: string) => void} toggleSurge
 */
export function events({riskGroups = [], surges = []}, toggle, toggleSurge) {
  const carriers = riskGroups.filter(({links = []}) => links.length === 0).slice(0, MOST_CARRIERS);
  const failing = carriers.map(({id}) => ({id, node: button(`Fail ${id}`, () => toggle(id))}));
  const rising = surges.map(surge => ({
    id: surge.id,
    node: button(`Surge ${surge.id}`, () => toggleSurge(surge.id), {title: surgeTitle(surge)}),
  }));
  return {
    node: el(
      'div',
      {class: 'chips events'},
      [...failing, ...rising].map(each => each.node),
    ),
    /** @param {string[]} down @param {string | undefined} surge */
    show(down, surge) {
      for (const {id, node} of failing) node.ariaPressed = String(down.includes(id));
      for (const {id, node} of rising) node.ariaPressed = String(id === surge);
    },
  };
}
