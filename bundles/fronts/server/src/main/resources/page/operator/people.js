// The tokens that the operator has issued.

import {get, post, request} from '../core/api.js';
import {button, field, refill} from '../core/controls.js';
import {dialog} from '../core/dialog.js';
import {when} from '../core/words.js';
import {el, fill, numberColumn, section, table, textColumn} from '../views.js';

export async function peopleSection() {
  const [people, issued] = [el('div'), el('div', {role: 'status'})];
  const name = el('input', {required: '', maxlength: 60, autocomplete: 'off'});

  /** @param {Person} person */
  const revoke = person =>
    dialog(
      'Revoke a token',
      el('p', {}, `${person.name} is signed out at once. What they made stays.`),
      'Revoke',
      async () => {
        await request('DELETE', `/tokens/${person.id}`);
        fill(issued);
        await refresh();
      },
    );

  async function refresh() {
    /** @type {{items: Person[]}} */
    const {items} = await get('/tokens');
    refill(
      people,
      items.length > 0 &&
        table(
          items,
          [
            textColumn('Name', person => person.name),
            numberColumn('Issued', person => Date.parse(person.issued), when),
            {
              ...numberColumn('State', person => Date.parse(person.revoked ?? '') || 0),
              show: person =>
                person.revoked
                  ? `Revoked ${when(person.revoked)}`
                  : button('Revoke', () => revoke(person), {
                      class: 'link',
                      'aria-label': `Revoke the token of ${person.name}`,
                    }),
            },
          ],
          {limit: 50},
        ),
    );
  }

  async function issue() {
    if (!name.reportValidity()) return;
    /** @type {Person} */
    const person = await post('/tokens', {name: name.value});
    const link = el('input', {
      readonly: '',
      value: new URL(`signin?token=${person.token}`, location.href),
    });
    link.addEventListener('focus', () => link.select());
    fill(
      issued,
      el(
        'div',
        {class: 'banner'},
        field(`Sign-in link for ${person.name}`, link, 'It is shown only now. Its token also serves for the API.'),
      ),
    );
    name.value = '';
    await refresh();
  }

  await refresh();
  return section(
    'people',
    'People',
    'With a token of their own, a planner’s name is on what they save, and in the log.',
    el('form', {class: 'inline-form'}, field('Name', name), button('Issue a token', issue, {type: 'submit'})),
    issued,
    people,
  );
}
