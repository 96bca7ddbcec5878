// Two designs compared: whether they hold, what they cost, and where they differ.

import {get} from '../core/api.js';
import {hint, linkButton, list, trouble} from '../core/controls.js';
import {isMapless} from '../core/leases.js';
import {byPair} from '../core/pairs.js';
import {jobTitle} from '../core/words.js';
import {networkPicture} from '../map/picture.js';
import {el, fill, money, numberColumn, pairName, plural, table, textColumn} from '../views.js';
import {answer, readReport, smallPrint} from './answer.js';
import {differenceMap, linkChanges} from './difference-map.js';
import {twoHeadline} from './two-headline.js';
import {simulationSection} from './two-simulations.js';

/** @typedef {DesignData & {job: Job, version: Version}} Compared */

/** Where two counts differ, most first. @param {string} title @param {{name: string, a?: number, b?: number}[]} counts */
function differences(title, counts) {
  const rows = counts.filter(({a, b}) => a !== b).map(({name, a, b}) => ({name, a, b, change: (b ?? 0) - (a ?? 0)}));
  return table(
    d3.sort(rows, row => -Math.abs(row.change)),
    [
      textColumn(title, row => row.name),
      numberColumn('A', row => row.a),
      numberColumn('B', row => row.b),
      numberColumn('Change', row => row.change, d3.format('+,.0f')),
    ],
    {limit: 8},
  );
}

/** @param {Compared[]} sides */
function groupCounts(sides) {
  const [a, b] = sides.map(side => byPair(side.design.groups));
  return [...new Map([...a, ...b])].map(([key, group]) => ({
    name: pairName(group),
    a: a.get(key)?.trunks ?? 0,
    b: b.get(key)?.trunks ?? 0,
  }));
}

/** @param {Compared} side @param {Verdict} verdict @param {string} letter */
const card = ({job, version}, verdict, letter) =>
  el(
    'div',
    {},
    el(
      'dt',
      {},
      el('a', {href: `#/jobs/${job.id}`}, `${letter}: ${jobTitle(job)}`),
      `, of ${version.name}, version ${version.version}`,
    ),
    el(
      'dd',
      {},
      el('strong', {}, verdict.label),
      `Made for ${plural(verdict.failures.length, 'failure')}. Cost ${money(verdict.cost)}: ${verdict.figures.find(figure => figure.label === 'Cost')?.detail}.`,
    ),
  );

/** @param {HTMLElement} node @param {Job} one @param {Job} other @param {Context} context */
export async function showTwoDesigns(node, one, other, context) {
  const jobs = [one, other];
  /** @type {Compared[]} */
  const sides = await Promise.all(
    jobs.map(async job => ({job, version: await get(`/scenarios/${job.scenario}`), ...(await readReport(job)).data})),
  );
  /** @type {{items: string[]}} */
  const {items: edits} = await get(`/scenarios/${other.scenario}/changes?from=${one.scenario}`);
  const head = el('div', {'aria-live': 'polite'});

  async function judge() {
    const verdicts = await Promise.all(jobs.map(job => context.work.judge(job)));
    const [a, b] = sides.map(({scenario, design}, index) => ({scenario, design, verdict: verdicts[index]}));
    const {tone, headline, caveats} = twoHeadline(a, b);
    fill(
      head,
      answer(
        tone,
        'Two designs',
        [headline, smallPrint(caveats)],
        el(
          'dl',
          {class: 'figures'},
          sides.map((side, index) => card(side, verdicts[index], 'AB'[index])),
        ),
      ),
    );
  }
  await judge();
  const links = linkChanges(sides);
  const leases = sides.every(side => isMapless(side.scenario));
  return fill(
    node,
    el(
      'div',
      {class: 'sheet'},
      head,
      sides[0].version.network !== sides[1].version.network &&
        trouble('A and B are designs of different networks, so their costs may not be comparable.'),
      el(
        'section',
        {class: 'stage', 'aria-label': 'Where they differ'},
        leases
          ? networkPicture(sides[1].scenario, context.signal, sides[1].design)
          : differenceMap(sides, links, context.signal),
        el(
          'div',
          {class: 'stage-panel'},
          el('h2', {}, 'From A to B'),
          edits.length > 0 ? list(edits) : hint('The network is the same.'),
          !leases && [el('h3', {}, 'Circuits on each link'), differences('Link', links)],
          el('h3', {}, 'Trunks in each group'),
          differences('Group', groupCounts(sides)),
          el('div', {class: 'actions'}, linkButton('Swap A and B', `#/jobs/${one.id}/versus/${other.id}`)),
        ),
      ),
      simulationSection(jobs, context, judge),
    ),
  );
}
