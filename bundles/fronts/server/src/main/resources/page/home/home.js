// The first page: the ways to begin, and the networks that there are.

import {addScenario, get, request, uploadForm} from '../core/api.js';
import {actions, button, filePicker, go, linkButton, PRIMARY} from '../core/controls.js';
import {complain} from '../core/notice.js';
import {el, fill} from '../views.js';
import {networkSection} from './networks.js';
import {uploadReview} from './upload.js';

/** @param {string} name */
async function openExample(name) {
  const content = await (await request('GET', `/examples/${encodeURIComponent(name)}`)).blob();
  go(`/scenarios/${(await addScenario(uploadForm([new File([content], name)]))).id}`);
}

/** @param {string} title @param {string} text @param {Child} controls */
const card = (title, text, controls) =>
  el('div', {class: 'card'}, el('h2', {}, title), el('p', {class: 'lead'}, text), actions(controls));

const credit = (/** @type {string} */ text, /** @type {string} */ href) => el('a', {href}, text);

/** @param {AbortSignal} signal @returns {Promise<View>} */
export async function homeView(signal) {
  /** @type {[{items: string[]}, HTMLElement]} */
  const [examples, networks] = await Promise.all([get('/examples'), networkSection(signal)]);
  const review = el('div', {tabindex: -1});

  /** @param {File[]} files */
  async function upload(files) {
    fill(review, el('p', {class: 'lead', role: 'status'}, 'Reading…'));
    const result = await uploadReview(files, signal).finally(() => fill(review));
    fill(review, result).focus();
  }
  const drop = card(
    'Upload',
    'Drop a workbook, CSV files, JSON or YAML here; or a fibre map as Open Fibre, GeoJSON, KML, GraphML, GML, SNDlib or Net2Plan.',
    filePicker('Choose files…', upload, {look: PRIMARY}),
  );
  drop.classList.add('drop');
  drop.addEventListener('dragover', () => drop.classList.add('over'));
  drop.addEventListener('dragleave', () => drop.classList.remove('over'));
  drop.addEventListener('drop', ({dataTransfer}) => {
    drop.classList.remove('over');
    upload([...(dataTransfer?.files ?? [])]).catch(complain);
  });
  return {
    title: 'Networks',
    node: el(
      'div',
      {class: 'page'},
      el('h1', {}, 'Plan a voice network that survives fibre cuts'),
      el(
        'div',
        {class: 'cards'},
        drop,
        card(
          'Draw',
          'Place switches and fibres on an empty map, and paste the traffic from a spreadsheet.',
          linkButton('Start with an empty map', '#/new'),
        ),
        card(
          'Lease',
          'No map is needed. Give your sites, carriers and prices, and get the channels to buy and the bill.',
          linkButton('Start with sites and carriers', '#/new/leases'),
        ),
        card(
          'Try an example',
          'Each opens as a network of your own.',
          examples.items.map(name => button(name.replace(/\.json$/, ''), () => openExample(name))),
        ),
      ),
      review,
      networks,
      el(
        'footer',
        {},
        credit('The API', 'api/v1/openapi.json'),
        ' · Maps are drawn with ',
        credit('Leaflet', 'leaflet/LICENSE'),
        ' · ',
        credit('Charts and coastlines', 'views/credits.txt'),
      ),
    ),
  };
}
