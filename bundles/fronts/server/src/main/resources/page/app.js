// Shows the view that the address names.

import {get} from './core/api.js';
import {go, ignoreStrayClicks} from './core/controls.js';
import {connect, retryWhenBack} from './core/live.js';
import {announce, clearNotice, complain} from './core/notice.js';
import {formerPerson, session} from './core/session.js';
import {finishTyping} from './core/typing.js';
import {blankView} from './editor/blank.js';
import {hasDrafts} from './editor/draft-store.js';
import {binView, deletedView, deletionOf} from './home/bin.js';
import {homeView} from './home/home.js';
import {operatorView} from './operator/operator.js';
import {el, fill} from './views.js';
import {workspaceView} from './workspace/workspace.js';

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {Map<string, (signal: AbortSignal, argument: string) => Promise<View>>} */
const PLACES = new Map([
  ['operator', operatorView],
  ['bin', binView],
  ['new', blankView],
]);

/**
 * The view on show. A scenario's stays while its tabs and jobs are visited.
 * @type {{life: AbortController, scenario?: string, view?: View}}
 */
let current = {life: new AbortController()};
let visits = 0;

/** @param {number} visit */
async function show(visit) {
  const [, place = '', id = '', tab, ...rest] = location.hash.split('/').map(part => part.replace(/[^\w-]/g, ''));
  const deletion = place === 'jobs' || place === 'scenarios' ? await deletionOf(id) : undefined;
  /** @type {Job | undefined} */
  const job = place === 'jobs' && !deletion ? await get(`/jobs/${id}`) : undefined;
  const scenario = job?.scenario ?? (place === 'scenarios' && !deletion ? id : undefined);
  if (visit !== visits) return;
  if (!scenario || scenario !== current.scenario) {
    const life = new AbortController();
    const view = deletion
      ? deletedView(deletion, id, life.signal)
      : await (scenario ? workspaceView(scenario, life.signal) : (PLACES.get(place) ?? homeView)(life.signal, id));
    if (visit !== visits) return life.abort();
    replace({life, scenario, view});
  }
  admitInput();
  for (const link of document.querySelectorAll('.masthead nav a')) {
    link.ariaCurrent = link.getAttribute('href') === `#/${PLACES.has(place) ? place : ''}` ? 'page' : null;
  }
  scrollTo(0, 0);
  await current.view?.show?.({job, tab, rest});
}

/** @param {typeof current & {view: View}} next */
function replace(next) {
  current.life.abort();
  current = next;
  document.title = `${next.view.title} · Trunkline`;
  fill(byId('main'), next.view.node);
}

function admitInput() {
  byId('main').inert = false;
  byId('main').focus({preventScroll: true});
}

function navigate() {
  clearNotice();
  finishTyping();
  const visit = ++visits;
  // The view that is being left stays in sight until the next has loaded, and what was typed in it would go astray.
  byId('main').inert = true;
  show(visit).catch(error => {
    if (visit !== visits) return;
    admitInput();
    retryWhenBack(error, () => visit === visits && go());
    if (error.status !== 404 && current.view) return complain(error);
    const title = error.status === 404 ? 'This is not on the server' : 'This cannot be shown';
    const node = el(
      'div',
      {class: 'page'},
      el('h1', {}, title),
      el('p', {}, error.message),
      el('a', {href: '#/'}, 'Go to the networks'),
    );
    replace({life: new AbortController(), view: {title, node}});
  });
}

// A file dropped beside the target would otherwise replace the page.
for (const name of ['dragover', 'drop']) addEventListener(name, event => event.preventDefault());
addEventListener('hashchange', navigate);
connect(up => fill(byId('connection'), !up && 'Reconnecting to the server…'));
fill(byId('person'), `Signed in as ${session.name}`);
ignoreStrayClicks();
navigate();
if (formerPerson && formerPerson !== session.name && hasDrafts(formerPerson))
  announce(
    `This browser is now signed in as ${session.name}. What ${formerPerson} has not saved is kept until they sign in again.`,
  );
