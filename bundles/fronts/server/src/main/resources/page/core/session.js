// Who the page is signed in as. All tabs of a browser share one sign-in, so a tab starts afresh when another changes it.

import {actAs, get} from './api.js';

const PERSON = 'trunkline person';

/** @type {Session} */
export const session = await get('/session');

/** Who this tab was signed in as before it was last loaded. */
export const formerPerson = sessionStorage.getItem(PERSON);

sessionStorage.setItem(PERSON, session.name);
actAs(session.name);

const tabs = new BroadcastChannel(PERSON);
tabs.addEventListener('message', ({data}) => data === session.name || location.reload());
tabs.postMessage(session.name);
