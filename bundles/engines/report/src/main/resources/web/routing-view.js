// How a design's calls are routed: each switch's plan in a flat network, each demand's routes in any other.
import {chooser, el, fill, section} from './dom.js';
import {pairName, whole} from './format.js';
import {INTACT, pairKey, sortedPair, stateNamer, switchesDown} from './network.js';
import {routingPlan} from './plan.js';
import {numberColumn, table, textColumn} from './table.js';

const ROUTINGS = {
  table: 'the transit switches that had most spare trunks at the last update of the table',
  fixed: 'the transit switches in the order listed, with crankback',
  sticky: 'one remembered transit switch, and another is drawn when a call is lost there',
  'direct-only': 'nothing else',
};

/** A function that gives a group's working trunks, reservation and overflow in a state, and a period by its place. */
function groupRules(design, plan, rules) {
  const stated = new Set(design.groups.filter(group => group.reserved !== undefined || group.reservedIn).map(pairKey));
  const routing = design.routing ?? 'table';
  const overflow = list => list?.length === 0 || routing === 'direct-only' ? 'None'
    : list?.join(', ') ?? (Object.hasOwn(ROUTINGS, routing) ? 'Any transit switch' : 'As the routing chooses');
  return (group, state, period) => {
    const {working, reserved} = rules.units(group, state);
    return {
      working,
      // The default follows the working trunks by itself, and is no order to a switch.
      reserved: stated.has(pairKey(group)) ? reserved : undefined,
      overflow: plan.mesh ? overflow(rules.routes(group, state, period)) : undefined,
    };
  };
}

function planChoosers(scenario, design, rules, show) {
  const states = chooser('State', [INTACT, ...design.promise?.failures.map(each => each.id) ?? []], stateNamer(scenario), show);
  const periods = chooser('Period', d3.range(scenario.periods.length), place => scenario.periods[place], show);
  return {states, periods, nodes: [design.promise?.failures.length > 0 && states.node, rules.variesByPeriod && periods.node]};
}

function switchPlanSection(scenario, design, plan) {
  const rules = routingPlan(scenario, plan);
  const ruleOf = groupRules(design, plan, rules);
  const pairs = [...new Set([...design.groups, ...scenario.demands].map(rules.group))];
  const holder = el('div');
  const switches = chooser('Switch', scenario.switches.map(each => each.id), id => id, show);
  const {states, periods, nodes} = planChoosers(scenario, design, rules, show);

  function show() {
    const rows = pairs.filter(({a, b}) => a === switches.value || b === switches.value).map(pair => {
      const [now, intact] = [states.value, INTACT].map(state => ruleOf(pair, state, periods.value));
      return {...now, towards: pair.a === switches.value ? pair.b : pair.a, changed: now.reserved !== intact.reserved || now.overflow !== intact.overflow};
    });
    fill(holder, table(rows, [
      textColumn('Towards', row => row.towards),
      numberColumn('Working trunks', row => row.working),
      {
        ...numberColumn('Reserved for direct calls', row => row.working > 0 ? row.reserved : undefined),
        show: row => row.reserved >= row.working ? 'All' : whole(row.reserved),
      },
      textColumn('Overflow through', row => row.overflow),
      textColumn('Against the intact plan', row => row.changed ? 'Changed' : undefined),
    ], {sortBy: 'Towards', limit: 30, marked: row => row.changed}));
  }

  show();
  const routing = design.routing ?? 'table';
  return section('routing', 'Each switch’s routing plan',
    `The call routing is ${routing}: a call tries its own group, and then ${ROUTINGS[routing] ?? 'what that routing chooses'}.`,
    el('div', {class: 'controls'}, switches.node, nodes), holder);
}

function demandRoutesSection(scenario, design, plan, which) {
  const rules = routingPlan(scenario, plan);
  const loads = new Map(scenario.demands.map(demand => [pairKey({...demand, ...sortedPair(demand)}), demand.erlangs]));
  const sessions = new Map(rules.resources.filter(each => each.switch !== undefined).map(each => [each.switch, each]));
  const holder = el('div');
  const ends = chooser('From or to', [undefined, ...d3.sort(new Set(rules.streams.flatMap(({a, b}) => [a, b])))], id => id ?? 'Anywhere', show);
  const {states, periods, nodes} = planChoosers(scenario, design, rules, show);

  function show() {
    const down = switchesDown(scenario, design.promise?.failures.find(({id}) => id === states.value) ?? {});
    const isDead = route => route.some(id => down.has(id)) || [...d3.pairs(route, (a, b) => rules.group({a, b})), ...route.map(id => sessions.get(id))]
      .some(resource => resource && rules.units(resource, states.value).working === 0);
    const rows = rules.streams.filter(({a, b}) => [undefined, a, b].includes(ends.value))
      .map(demand => ({demand, routes: rules.routes(demand, states.value, periods.value)}));
    fill(holder, table(rows, [
      textColumn('Demand', row => pairName(row.demand)),
      numberColumn('Erlangs', row => rules.variesByPeriod ? loads.get(pairKey(row.demand))[periods.value] : d3.max(loads.get(pairKey(row.demand))), d3.format(',.3~r')),
      {
        ...textColumn('Routes, in the order tried', row => row.routes.map(route => route.join(' ')).join(' ') || 'None'),
        show: row => row.routes.length === 0 ? 'None' : el('ol', {class: 'routes'},
          row.routes.map(route => el('li', {}, isDead(route) ? [el('s', {}, route.join(' › ')), ' (dead)'] : route.join(' › ')))),
      },
    ], {sortBy: 'Erlangs', limit: 8, marked: row => row.routes.every(isDead)}));
  }

  show();
  return section('routing', 'Each demand’s routes',
    `${which ? `In ${which}. ` : ''}A call tries its routes in order, with crankback, and both directions use the same list. A switch passes over a route that is dead.`,
    el('div', {class: 'controls'}, ends.node, nodes), holder);
}

/** The section for a design whose view has a `plan`. `which` tells the design from others that the page has. */
export function routingSection(scenario, design, plan, which) {
  return plan.mesh ? switchPlanSection(scenario, design, plan) : demandRoutesSection(scenario, design, plan, which);
}

/**
 * Returns `{standing, changesIn}`. The first lists each resource with its units and controls while nothing fails. The second gives,
 * for a failure, the groups whose reservation or overflow differs from that: `[{pair, working, reserved, overflow}]`, with the changes alone.
 */
export function controlPlan(scenario, design, plan) {
  const rules = routingPlan(scenario, plan);
  const ruleOf = groupRules(design, plan, rules);
  const pairs = [...new Set([...design.groups, ...plan.mesh ? design.routes ?? [] : []].map(rules.group))];
  const cancelled = new Set(design.groups.filter(group => group.directOnlyIn?.includes(INTACT)).map(rules.group));
  const changesIn = state => pairs.map(pair => {
    const [now, intact] = [state, INTACT].map(each => scenario.periods.map((name, period) => ruleOf(pair, each, period)));
    const lists = now.map(each => each.overflow);
    return {
      pair,
      working: now[0].working,
      reserved: now[0].reserved === intact[0].reserved ? undefined : now[0].reserved,
      overflow: lists.every((list, i) => list === intact[i].overflow) ? undefined
        : new Set(lists).size === 1 ? lists[0] : lists.map((list, i) => `${scenario.periods[i]}: ${list}`).join('; '),
    };
  }).filter(change => change.reserved !== undefined || change.overflow !== undefined);
  const standing = [
    ...pairs.map(pair => ({...pair, ...ruleOf(pair, INTACT, 0), cancelled: cancelled.has(pair)})),
    ...rules.resources.filter(each => each.switch !== undefined).map(each => ({...each, working: rules.units(each, INTACT).working})),
  ];
  return {standing: standing.filter(each => each.reserved > 0 || each.cancelled || each.reservedAgainst), changesIn};
}
