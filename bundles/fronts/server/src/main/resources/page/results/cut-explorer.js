// A design's map, on which a click cuts a link or a node, beside what that does to its calls.

import {button, field, hint, refill, trouble} from '../core/controls.js';
import {retryWhenBack} from '../core/live.js';
import {messageOf} from '../core/notice.js';
import {pairKey} from '../core/pairs.js';
import {diagramLayer} from '../map/diagram-layer.js';
import {mapKey, NetworkMap} from '../map/network-map.js';
import {el, fill} from '../views.js';
import {progressOf} from './answer.js';
import {cutLook} from './cut-look.js';
import {cutSummary, pairDetail, pairTable} from './cut-panel.js';
import {cutOfParts, cutParts, namesIn} from './cut-parts.js';
import {routesOf, runCut} from './cut-run.js';

/** @import {CutPart} from './cut-parts.js' */
/** @import {CutOutcome} from './cut-run.js' */

/** @type {[string, string][]} */
const KEY = [
  ['down', 'Cut'],
  ['over', 'Pair over target'],
  ['unprotected', 'Pair with no route'],
  ['direct', 'Own trunks'],
  ['transit', 'Transit calls'],
];

/** The keyboard's way to cut. @param {Map<string, CutPart>} known @param {(name: string) => void} toggle */
function chooser(known, toggle) {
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
    button('Cut', () => toggle(select.value), {type: 'submit'}),
  );
}

/**
 * @param {Job} job
 * @param {DesignData} data
 * @param {Context} context
 * @param {string} first the failure to begin with
 */
export function cutExplorer(job, data, context, first = '') {
  const {scenario} = data;
  const known = cutParts(scenario);
  const [chips, summary, progress, detail, pairs] = [
    el('div', {class: 'chips'}),
    el('div', {'aria-live': 'polite'}),
    el('div'),
    el('div'),
    el('div', {class: 'cut-pairs'}),
  ];
  const key = mapKey(KEY);
  const map = new NetworkMap('Map of the design', context.signal, {
    onClick: ({part, id}) => toggle(part === 'nodes' ? `node:${id}` : id),
  });
  const diagram = diagramLayer({onSwitch: id => toggle(`switch:${id}`)}, drawMap);
  /** @type {CutPart[]} */
  let parts = [];
  /** @type {CutOutcome | undefined} */
  let outcome;
  /** @type {string | undefined} */
  let chosen;
  let run = new AbortController();

  function drawMap() {
    const all = outcome?.pairs ?? [];
    const routed = all.filter(each => !each.unprotected);
    // In a hierarchy few pairs have trunks of their own, and so few are hit.
    const first = routed.find(each => each.hit) ?? routed.find(each => each.routes);
    const pair = all.find(each => pairKey(each) === chosen) ?? first;
    const failure = cutOfParts(parts);
    map.show(scenario, cutLook(data, failure, all, pair));
    const routes = (pair && !pair.unprotected ? routesOf(pair) : []).map(({switches}) => ({
      switches,
      colour: switches.length > 2 ? 'var(--transit)' : 'var(--good)',
    }));
    diagram.show(scenario, {design: data.design, failure, routes});
    fill(detail, pair && pairDetail(pair));
  }

  /** @param {CutOutcome} latest */
  function show(latest) {
    fill(progress, !latest.simulated && progressOf(latest.job ?? {}));
    if (latest.pairs === outcome?.pairs) return;
    outcome = latest;
    fill(summary, cutSummary(latest));
    fill(
      pairs,
      pairTable(latest, pair => {
        chosen = pairKey(pair);
        drawMap();
      }),
    );
    drawMap();
  }

  /** @param {string[]} names */
  function cut(names) {
    run.abort();
    const mine = new AbortController();
    [run, outcome, chosen] = [mine, undefined, undefined];
    parts = names.flatMap(name => known.get(name) ?? []);
    key.hidden = parts.length === 0;
    refill(
      chips,
      parts.map(({name, title}) =>
        button(`${title} ×`, () => toggle(name), {class: 'chip', 'aria-label': `Repair ${title}`}),
      ),
      parts.length > 1 && button('Repair all', () => cut([]), {class: 'link'}),
    );
    fill(
      summary,
      hint(
        parts.length > 0
          ? 'Estimating…'
          : `Click links and nodes on the map${scenario.trunkGroups ? ', or switches in the diagram,' : ''} to cut them, and click again to repair them. A link is as wide as its circuits.`,
      ),
    );
    for (const node of [progress, pairs]) fill(node);
    drawMap();
    if (parts.length === 0) return;
    runCut(names.join('+'), job, context, mine.signal, show).catch(error => {
      if (mine.signal.aborted) return;
      fill(progress, trouble(messageOf(error)));
      retryWhenBack(error, () => cut(names), AbortSignal.any([mine.signal, context.signal]));
    });
  }

  /** @param {string} name */
  function toggle(name) {
    const names = parts.map(part => part.name);
    if (known.has(name)) cut(names.includes(name) ? names.filter(other => other !== name) : [...names, name].sort());
  }

  cut(namesIn(first, known));
  return el(
    'section',
    {class: 'stage', 'aria-label': 'What if it is cut'},
    el('div', {class: 'map-box'}, map.node, key, diagram.layer, diagram.choice),
    el(
      'div',
      {class: 'stage-panel'},
      el('h2', {}, 'What if it is cut?'),
      chooser(known, toggle),
      chips,
      summary,
      progress,
      detail,
      pairs,
    ),
  );
}
