// A design's map, on which choosing a link cuts it and runs calls through what is left.
import {get, resultPath} from './api.js';
import {followJob} from './live.js';
import {jobTitle, progressOf} from './parts.js';
import {el, fill, section} from './views/dom.js';
import {explorer} from './views/explorer.js';
import {countRange, pairName, percentRange, plural, roundPercent, verdictName} from './views/format.js';
import {estimateColumn, numberColumn, table, textColumn} from './views/table.js';

/** Arrow keys pass over the links in the drop-down; only the one that they stop at is simulated. */
const SETTLE_MILLIS = 350;

function pairTable(title, pairs) {
  return el('div', {}, el('h3', {}, title), table(pairs, [
    textColumn('Pair', pairName),
    estimateColumn('Blocking', pair => pair.blocking, percentRange),
    numberColumn('Target', pair => pair.target, roundPercent),
    {...textColumn('Verdict', pair => verdictName(pair.verdict)), show: pair => el('span', {class: `verdict ${pair.verdict}`}, verdictName(pair.verdict))},
  ], {sortBy: 'Blocking', limit: 5}));
}

function sufferers(job, link, simulation) {
  const worst = d3.greatest(simulation.cases.filter(each => each.failure === link.id), each => each.blocking.mean);
  const count = verdict => worst.pairs.filter(pair => pair.verdict === verdict).length;
  return [
    el('p', {}, `In its worst period, ${worst.period}, the cut aborts ${countRange(worst.abortedCalls)} calls and blocks ${percentRange(worst.blocking)} of new ones. `,
        el('strong', {}, count('over') > 0 ? `Over target: ${plural(count('over'), 'pair')}. ` : 'No pair is shown to be over its target. ',
            count('unprotected') > 0 && `Without any route: ${plural(count('unprotected'), 'pair')}. `),
        el('a', {href: `#/jobs/${job.id}`}, 'Details')),
    el('div', {class: 'halves'},
        pairTable('Pairs that lose trunks', worst.pairs.filter(pair => pair.hit)),
        pairTable('Other pairs', worst.pairs.filter(pair => !pair.hit))),
  ];
}

export function cutSection(designJob, {scenario, design}, world, {simulate, signal}) {
  const outcome = el('div', {class: 'cut-result'});
  let timer;

  async function cut(link, body) {
    const started = await simulate(designJob, `Cut of ${link.id} in ${jobTitle(designJob)}`, {failures: link.id, exempt: undefined});
    const job = await followJob(started, signal, latest => fill(body, progressOf(latest)));
    if (job.state !== 'done') throw new Error(job.error ?? 'The simulation was cancelled.');
    fill(body, sufferers(job, link, await get(resultPath(job, 'simulation.json'))));
    outcome.scrollIntoView({block: 'nearest', behavior: 'smooth'});
  }

  function onLink(link) {
    const body = el('div', {}, progressOf({}));
    fill(outcome, el('h3', {}, `Who suffers when ${link.id} (${pairName(link)}) is cut`), body);
    clearTimeout(timer);
    timer = setTimeout(() => cut(link, body).catch(error => fill(body, el('div', {class: 'trouble'}, error.message))), SETTLE_MILLIS);
  }

  return section('map', 'The network', 'Click a link, or choose it in the list, to cut it: calls are then simulated, to show who suffers.',
      explorer(scenario, design, world, {onLink}).node, outcome);
}
