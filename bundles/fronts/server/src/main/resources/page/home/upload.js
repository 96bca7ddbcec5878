// An upload before it is stored: how it was read, its faults, and the means to correct it.

import {addScenario, faultText, get, post, uploadForm} from '../core/api.js';
import {actions, button, go, list, PRIMARY, refill, trouble} from '../core/controls.js';
import {messageOf} from '../core/notice.js';
import {askBeforeLosing} from '../core/typing.js';
import {editable, mendInEditor} from '../editor/blank.js';
import {optionFields} from '../forms/option-fields.js';
import {withLabels} from '../forms/option-words.js';
import {NetworkMap} from '../map/network-map.js';
import {amount, el, fill, plural, someOf} from '../views.js';
import {accountTables} from './account.js';
import {MAPPING_FILE, Mapping, offeredBy} from './mapping.js';

/** @import {Rule} from './mapping.js' */

const TYPING_MILLIS = 400;

/** The old items with the new in their places or after them. @template T @param {T[]} old @param {T[]} news @param {(item: T) => string} keyOf */
const updated = (old, news, keyOf) => [...new Map([...old, ...news].map(item => [keyOf(item), item])).values()];

/** The figures that show a wrong unit at a glance. @param {Scenario} scenario */
function totals({name, nodes = [], switches, links = [], trunkGroups = [], periods, demands, distanceUnit}) {
  const isMeasured = links.length > 0 && links.every(link => link.length !== undefined);
  const unbuilt = links.filter(({status = 'built'}) => status !== 'built').length;
  const loads = periods.map(
    (period, index) => `${amount(d3.sum(demands, demand => demand.erlangs[index]))} erlangs in ${period}`,
  );
  const size =
    nodes.length > 0
      ? `${plural(nodes.length, 'node')}, ${switches.length} switches, ${plural(links.length, 'link')}`
      : `${switches.length} switches, ${plural(trunkGroups.length, 'leased group')}`;
  return `${name}: ${size}${unbuilt > 0 ? ` (${unbuilt} of them candidate or retired)` : ''}${isMeasured ? `, ${amount(d3.sum(links, link => link.length))} ${distanceUnit} in all` : ''}. ${demands.length > 0 ? `Traffic: ${someOf(loads)}.` : 'No traffic.'}`;
}

/** @param {Reading} reading @param {Fault[]} faults @param {boolean} hasOwnMapping */
function verdict({document: scenario, warnings = []}, faults, hasOwnMapping) {
  const plain = (/** @type {string} */ text) =>
    withLabels(hasOwnMapping ? text : text.replace(/^mapping\.csv, row \d+/, 'Your correction'));
  if (faults.length > 0 || !scenario)
    return trouble(el('strong', {}, plural(faults.length, 'fault')), list(faults.map(faultText).map(plain)));
  return [el('p', {class: 'totals'}, el('strong', {}, 'No faults. '), totals(scenario)), list(warnings.map(plain))];
}

/**
 * Stores at once what leaves nothing to interpret.
 * @param {File[]} chosen
 * @param {AbortSignal} signal
 * @param {Context} [follows] the version that this is to follow
 */
export async function uploadReview(chosen, signal, follows) {
  const parent = follows?.version.id;
  const readings = parent ? `/readings?parent=${parent}` : '/readings';
  /** @type {[Session, Record<string, OptionInfo[]>]} */
  const [{uploadBytes}, known] = await Promise.all([get('/session'), get('/options')]);
  if (d3.sum(chosen, file => file.size) > uploadBytes)
    throw new Error(`This is larger than the limit of ${uploadBytes >> 20} MB.`);
  // The files are sent again at each correction, which a browser refuses once they have been edited on disk.
  const files = await Promise.all(chosen.map(async file => new File([await file.arrayBuffer()], file.name)));
  /** @type {Reading} */
  const first = await post(readings, uploadForm(files));
  const mapping = new Mapping();
  const options = optionFields(known[first.command], []);
  const hasOwnMapping = files.length > 1 && files.some(file => file.name === MAPPING_FILE);
  const form = async () =>
    uploadForm(mapping.rules.length > 0 ? [...files, mapping.file()] : files, await options.values());
  const store = async () => go(`/scenarios/${(await addScenario(await form(), {parent})).id}`);
  if (first.command === 'convert' && first.faults.length === 0 && first.account.length === 0)
    return store().then(() => undefined);

  const [outcome, buttons, tables] = [el('div', {'aria-live': 'polite'}), el('div'), el('div')];
  const map = new NetworkMap('Map of the upload', signal);
  const mapBox = el('div', {class: 'map-box'}, map.node);
  const settings = el(
    'details',
    // Not on `change`, which a text field sends as the click on a button begins.
    {oninput: () => readAgain(TYPING_MILLIS)},
    el(
      'summary',
      {},
      first.command === 'import' ? 'Switches, traffic and scale' : 'Units and ambiguities for all tables',
    ),
    options.nodes(),
  );
  /** @type {(Usage & {stale?: boolean})[]} */
  let account = [];
  /** @type {Rule[]} */
  let offered = [];
  let turn = 0;

  /** @param {Reading} reading */
  function show(reading) {
    const split = reading.faults.map(offeredBy);
    const proposed = hasOwnMapping ? [] : split.flatMap(each => each.rules);
    const guesses = proposed.filter(rule => rule.meaning !== '?' && !mapping.meaningOf(rule));
    const {document: scenario} = reading;
    const sound = split.length === 0;
    const takeGuesses = () => {
      for (const rule of guesses) mapping.set(rule);
      readAgain();
    };
    // A fault may stop the reading before it reaches a column that is still to be corrected, so its row stays.
    account = sound
      ? reading.account
      : updated(
          account.map(part => ({...part, stale: true})),
          reading.account,
          ({source, part}) => `${source}\n${part}`,
        );
    offered = sound ? [] : updated(offered, proposed, Mapping.keyOf);
    settings.open ||= split.some(({fault}) => / --\w/.test(faultText(fault)));
    settings.open ||= first.command === 'import' && scenario?.demands?.length === 0;
    fill(
      outcome,
      verdict(
        reading,
        split.map(each => each.fault),
        hasOwnMapping,
      ),
    );
    refill(
      buttons,
      actions(
        sound &&
          button(parent ? 'Save as a new version' : 'Add this network', store, {...PRIMARY, 'data-key': 'store'}),
        guesses.length > 0 && button('Fill in Trunkline’s guesses', takeGuesses),
        !sound && scenario && button('Mend it in the editor', () => mendInEditor(scenario, follows)),
        !sound &&
          !scenario &&
          el(
            'span',
            {class: 'hint'},
            'Correct a meaning or a unit below. Correct a value in the file, and upload it again.',
          ),
      ),
    );
    refill(
      tables,
      accountTables(account, offered, hasOwnMapping ? undefined : mapping, first.command === 'import', readAgain),
    );
    mapBox.hidden = !scenario?.nodes;
    if (scenario) map.show(editable(scenario));
  }
  function readAgain(millis = 0) {
    const mine = ++turn;
    fill(buttons, actions(el('span', {class: 'hint'}, 'Reading…')));
    const read = async () => {
      const reading = mine === turn && (await post(readings, await form()));
      if (mine === turn) show(reading);
    };
    const offerRetry = (/** @type {unknown} */ error) =>
      mine === turn && fill(buttons, trouble(messageOf(error)), actions(button('Read again', () => readAgain())));
    setTimeout(() => read().catch(offerRetry), millis);
  }
  show(first);
  for (const corrections of [settings, tables]) askBeforeLosing(corrections);
  return el(
    'section',
    {class: 'review'},
    el(
      'h2',
      {},
      `How ${someOf(
        files.map(file => file.name),
        3,
      )} ${files.length > 1 ? 'were' : 'was'} read`,
    ),
    el('div', {class: 'review-top'}, el('div', {}, outcome, buttons), mapBox),
    settings,
    tables,
  );
}
