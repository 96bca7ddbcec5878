// Unpacks a design's routing plan. Which list and reservation apply in a state was decided by the compiler that simulation uses.
import {INTACT, pairKey, sortedPair} from './network.js';

const ANY_TRANSIT = -1;

function byFirstNumber(packed, size) {
  const numbers = packed === '' ? [] : packed.split(' ').map(Number);
  return new Map(d3.range(0, numbers.length, size).map(i => [numbers[i], numbers.slice(i + 1, i + size)]));
}

/**
 * Returns `{resources, streams, variesByPeriod, group, units, routes}`. A resource is a group, `{a, b}`, or a `{switch}`. States
 * go by their ids and periods by their places; in a state that the design was not made for, the intact plan stands.
 */
export function routingPlan(scenario, plan) {
  const streams = plan.mesh ? plan.resources : plan.streams;
  const [resourceNumbers, streamNumbers] = [plan.resources, streams].map(things => new Map(things.map((thing, number) => [thing, number])));
  const groups = new Map(plan.resources.filter(each => each.switch === undefined).map(group => [pairKey(group), group]));
  const packed = new Map(plan.states.map(state => [state.id, state]));
  const unpacked = new Map();
  const stateOf = id => {
    if (!unpacked.has(id)) {
      const {units, lists} = packed.get(id) ?? {units: '', lists: scenario.periods.map(() => '')};
      unpacked.set(id, {units: byFirstNumber(units, 3), lists: lists.map(ofPeriod => byFirstNumber(ofPeriod, 2))});
    }
    return unpacked.get(id);
  };
  return {
    resources: plan.resources,
    streams,
    variesByPeriod: plan.states.some(({lists}) => new Set(lists).size > 1),
    group: pair => groups.get(pairKey(sortedPair(pair))),
    /** `{working, reserved}`. */
    units(resource, state) {
      const number = resourceNumbers.get(resource);
      const [working, reserved] = stateOf(state).units.get(number) ?? stateOf(INTACT).units.get(number);
      return {working, reserved};
    },
    /** The switches of each route. In a mesh, just each transit switch, or nothing where any may be tried. */
    routes(stream, state, period) {
      const number = streamNumbers.get(stream);
      const [list] = stateOf(state).lists[period].get(number) ?? stateOf(INTACT).lists[period].get(number);
      return list === ANY_TRANSIT ? undefined : plan.lists[list];
    },
  };
}
