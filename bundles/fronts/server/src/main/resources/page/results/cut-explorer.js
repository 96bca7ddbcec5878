// A design's map, on which a click cuts a link or a node, and its diagram, beside what that does to its calls.

import {button, hint, refill, trouble} from '../core/controls.js';
import {isLeased, isMapless} from '../core/leases.js';
import {retryWhenBack} from '../core/live.js';
import {messageOf} from '../core/notice.js';
import {byPair, demandKey, pairKey} from '../core/pairs.js';
import {diagramLayer} from '../map/diagram-layer.js';
import {mapKey, NetworkMap} from '../map/network-map.js';
import {el, fill} from '../views.js';
import {progressOf} from './answer.js';
import {chooser, events} from './cut-controls.js';
import {cutLook} from './cut-look.js';
import {classTable, cutSummary, pairDetail, pairTable} from './cut-panel.js';
import {cutOfParts, cutParts, leaseName, namesIn} from './cut-parts.js';
import {routesOf, runCut} from './cut-run.js';

/** @import {CutOutcome, CutPair} from './cut-run.js' */

/** @type {[string, string][]} */
const KEY = [
  ['down', 'Cut'],
  ['over', 'Pair over target'],
  ['unprotected', 'Pair with no route'],
  ['direct', 'Own trunks'],
  ['transit', 'Transit calls'],
];

/** @param {Scenario} scenario */
function instructions(scenario) {
  const leases = scenario.trunkGroups?.some(isLeased) ? ' and leased groups' : '';
  if (isMapless(scenario))
    return 'Click sites, carriers and the lines between them to fail them, and click again to repair them. A line is as wide as its channels.';
  return `Click links and nodes on the map${scenario.trunkGroups ? `, or switches${leases} in the diagram,` : ''} to cut them, and click again to repair them. A link is as wide as its circuits.`;
}

/** @param {string | undefined} id */
const intactOnly = id =>
  `The surge ${id} meets only the intact network. Repair what is down, or end the surge. For both at once, give the surge “During failures too” under Network, and design again.`;

/**
 * The design's map and diagram, on which one pair's calls are followed.
 * @param {DesignData} data
 * @param {AbortSignal} signal
 * @param {(name: string) => void} toggle
 * @param {() => void} redraw
 */
function stage(data, signal, toggle, redraw) {
  const {scenario, design} = data;
  const key = mapKey(KEY);
  const map = new NetworkMap('Map of the design', signal, {
    onClick: ({part, id}) => toggle(part === 'nodes' ? `node:${id}` : id),
  });
  const terms = byPair(scenario.trunkGroups ?? []);
  const onGroup = (/** @type {Ends} */ group) => toggle(leaseName(terms.get(pairKey(group)) ?? group));
  const diagram = diagramLayer({onSwitch: id => toggle(`switch:${id}`), onGroup}, redraw);
  return {
    node: el('div', {class: 'map-box'}, map.node, key, diagram.layer, diagram.choice),
    /** @param {Cut} failure @param {CutPair[]} pairs @param {CutPair} [pair] */
    show(failure, pairs, pair) {
      key.hidden = pairs.length === 0;
      if (!isMapless(scenario)) map.show(scenario, cutLook(data, failure, pairs, pair));
      const routes = (pair && !pair.unprotected ? routesOf(pair) : []).map(({switches}) => ({
        switches,
        colour: switches.length > 2 ? 'var(--transit)' : 'var(--good)',
      }));
      diagram.show(scenario, {design, failure, routes});
    },
  };
}

/**
 * @param {Job} job
 * @param {DesignData} data
 * @param {Context} context
 * @param {WhatIf} first what to begin with
 */
export function cutExplorer(job, data, context, first = {}) {
  const {scenario} = data;
  const known = cutParts(scenario);
  const [chips, summary, progress, detail, pairs] = [
    el('div', {class: 'chips'}),
    el('div', {'aria-live': 'polite'}),
    el('div'),
    el('div'),
    el('div', {class: 'cut-pairs'}),
  ];
  const picture = stage(data, context.signal, toggle, draw);
  const buttons = events(scenario, toggle, id => cut(down, id === surge ? undefined : id));
  /** @type {string[]} */
  let down = [];
  /** @type {string | undefined} */
  let surge;
  /** @type {CutOutcome | undefined} */
  let outcome;
  /** @type {string | undefined} */
  let chosen;
  let run = new AbortController();
  const parts = () => down.flatMap(name => known.get(name) ?? []);

  function draw() {
    const all = outcome?.pairs ?? [];
    const routed = all.filter(each => !each.unprotected);
    // In a hierarchy few pairs have trunks of their own, and so few are hit.
    const pair = all.find(each => demandKey(each) === chosen) ?? routed.find(each => each.hit || each.routes);
    picture.show(cutOfParts(parts()), all, pair);
    fill(detail, pair && pairDetail(pair));
  }

  /** @param {CutOutcome} latest */
  function show(latest) {
    fill(progress, !latest.simulated && progressOf(latest.job ?? {}));
    if (latest.pairs === outcome?.pairs) return;
    outcome = latest;
    fill(summary, cutSummary(latest), classTable(latest, scenario));
    fill(
      pairs,
      pairTable(latest, pair => {
        chosen = demandKey(pair);
        draw();
      }),
    );
    draw();
  }

  /** @param {string[]} names @param {string | undefined} inSurge */
  function cut(names, inSurge) {
    run.abort();
    const mine = new AbortController();
    [run, down, surge, outcome, chosen] = [mine, names, inSurge, undefined, undefined];
    buttons.show(down, surge);
    refill(
      chips,
      parts().map(({name, title}) =>
        button(`${title} ×`, () => toggle(name), {class: 'chip', 'aria-label': `Repair ${title}`}),
      ),
      down.length > 1 && button('Repair all', () => cut([], surge), {class: 'link'}),
    );
    const isAsked = down.length > 0 || surge !== undefined;
    const isRefused = down.length > 0 && scenario.surges?.some(each => each.id === surge && !each.duringFailures);
    fill(summary, isRefused ? trouble(intactOnly(surge)) : hint(isAsked ? 'Estimating…' : instructions(scenario)));
    for (const node of [progress, pairs]) fill(node);
    draw();
    if (!isAsked || isRefused) return;
    runCut({failure: down.join('+') || undefined, surge}, job, context, mine.signal, show).catch(error => {
      if (mine.signal.aborted) return;
      fill(progress, trouble(messageOf(error)));
      retryWhenBack(error, () => cut(names, inSurge), AbortSignal.any([mine.signal, context.signal]));
    });
  }

  /** @param {string} name */
  function toggle(name) {
    if (known.has(name))
      cut(down.includes(name) ? down.filter(other => other !== name) : [...down, name].sort(), surge);
  }

  cut(namesIn(first.failure ?? '', known), first.surge);
  const [question, verb] = isMapless(scenario) ? ['What if it fails', 'Fail'] : ['What if it is cut', 'Cut'];
  return el(
    'section',
    {class: 'stage', 'aria-label': question},
    picture.node,
    el(
      'div',
      {class: 'stage-panel'},
      el('h2', {}, `${question}?`),
      chooser(known, verb, toggle),
      buttons.node,
      chips,
      summary,
      progress,
      detail,
      pairs,
    ),
  );
}
