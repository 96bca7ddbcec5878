// Homes offices on one or two tandems: allows each a trunk group to each tandem, and one between the tandems.

import {byPair, pairKey} from '../core/pairs.js';
import {addGroups} from './additions.js';

/**
 * Groups that are listed already stay as they are.
 * @param {Scenario} scenario
 * @param {string[]} offices
 * @param {string[]} tandems
 * @param {{withoutTransit: boolean, asHierarchy: boolean}} choices whether the offices pass on no calls, and whether to
 *   allow routes over two tandems and give every pair the failure target
 * @returns {Scenario}
 */
export function homed(scenario, offices, tandems, {withoutTransit, asHierarchy}) {
  const {switches, trunkGroups = [], gos, mostTransits = 1} = scenario;
  const listed = byPair(trunkGroups);
  const wanted = [
    ...offices.flatMap(a => tandems.map(b => ({a, b}))),
    ...tandems.slice(1).map(b => ({a: tandems[0], b})),
  ];
  return {
    ...addGroups(
      scenario,
      wanted.filter(pair => !listed.has(pairKey(pair))),
    ),
    switches: switches.map(each => {
      const {transit, ...carrying} = each;
      if (tandems.includes(each.id)) return carrying;
      return withoutTransit && offices.includes(each.id) ? {...each, transit: false} : each;
    }),
    ...(asHierarchy && {mostTransits: Math.max(2, mostTransits), gos: {...gos, failureFor: 'all'}}),
  };
}
