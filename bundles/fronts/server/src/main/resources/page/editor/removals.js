// Removes an entry, and with it whatever cannot do without it.

import {plural} from '../views.js';
import {withValue} from './paths.js';

/** @param {Scenario} scenario @param {(link: Link) => boolean} goes @returns {Scenario} */
function withoutLinks(scenario, goes) {
  const links = scenario.links.filter(link => !goes(link));
  const gone = new Set(
    scenario.links
      .filter(goes)
      .map(link => link.id)
      .filter(id => !links.some(link => link.id === id)),
  );
  const riskGroups = scenario.riskGroups?.flatMap(group => {
    const left = group.links.filter(id => !gone.has(id));
    return left.length === group.links.length ? group : left.length > 0 ? {...group, links: left} : [];
  });
  return {...scenario, links, riskGroups};
}

/** @param {Scenario} scenario @param {(entry: Switch) => boolean} goes @returns {Scenario} */
function withoutSwitches(scenario, goes) {
  const switches = scenario.switches.filter(each => !goes(each));
  const gone = new Set(
    scenario.switches
      .filter(goes)
      .map(each => each.id)
      .filter(id => !switches.some(each => each.id === id)),
  );
  const stays = (/** @type {Ends} */ {a, b}) => !gone.has(a) && !gone.has(b);
  return {
    ...scenario,
    switches,
    demands: scenario.demands.filter(stays),
    trunkGroups: scenario.trunkGroups?.filter(stays),
  };
}

/** @param {Scenario} scenario @param {Selected} selected @returns {Scenario} */
export function remove(scenario, {part, index}) {
  if (part === 'links') return withoutLinks(scenario, link => link === scenario.links[index]);
  if (part === 'switches') return withoutSwitches(scenario, each => each === scenario.switches[index]);
  const rest = withValue(scenario, [part], scenario[part]?.toSpliced(index, 1));
  const id = part === 'nodes' && scenario.nodes[index].id;
  // An upload may list a node twice, and then the other one keeps the links.
  if (id === false || rest.nodes.some(node => node.id === id)) return rest;
  return withoutSwitches(
    withoutLinks(rest, ({a, b}) => a === id || b === id),
    each => each.node === id,
  );
}

/** What else went, such as ", with 2 links and 3 demands". @param {Scenario} before @param {Scenario} after @param {Part} part */
export function losses(before, after, part) {
  /** @type {[Part, string][]} */
  const nouns = [
    ['links', 'link'],
    ['switches', 'switch'],
    ['demands', 'demand'],
    ['riskGroups', 'risk group'],
    ['trunkGroups', 'allowed group'],
  ];
  const lost = nouns.flatMap(([other, noun]) => {
    const count = (before[other]?.length ?? 0) - (after[other]?.length ?? 0);
    return other !== part && count > 0 ? plural(count, noun).replace('switchs', 'switches') : [];
  });
  return lost.length > 0 ? `, with ${new Intl.ListFormat('en').format(lost)}` : '';
}
