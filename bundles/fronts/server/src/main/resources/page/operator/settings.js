// The settings of the server and its plugins.

import {request} from '../core/api.js';
import {button, field, offer} from '../core/controls.js';
import {keepTyped} from '../core/typing.js';
import {el} from '../views.js';

/** @param {string} group @param {Setting} setting */
function controlFor(group, setting) {
  const choices = setting.type === 'boolean' ? ['true', 'false'] : setting.choices;
  const attributes = {disabled: setting.changeable ? undefined : '', 'data-key': `${group} ${setting.key}`};
  const control =
    choices.length > 0
      ? offer(el('select', attributes), [
          ['', `${setting.default} (default)`],
          ...choices.map(choice => /** @type {Choice} */ ([choice])),
        ])
      : el('input', {...attributes, placeholder: setting.default});
  control.value = setting.value ?? '';
  return control;
}

/** @param {SettingsGroup} group */
export function settingsForm({id, name, settings}) {
  const controls = settings.map(setting => ({setting, control: controlFor(id, setting)}));
  function save() {
    const changed = controls.filter(
      ({setting, control}) => setting.changeable && control.value !== (setting.value ?? ''),
    );
    return request(
      'PATCH',
      `/settings/${encodeURIComponent(id)}`,
      Object.fromEntries(changed.map(({setting, control}) => [setting.key, control.value])),
    );
  }
  const form = el(
    'form',
    {'aria-label': name},
    el('h3', {}, name, ' ', el('code', {class: 'hint'}, id)),
    controls.map(({setting, control}) => field(setting.key, control, setting.description)),
    settings.some(setting => setting.changeable) && button('Save', save, {type: 'submit', 'data-key': `save ${id}`}),
  );
  // Once it is saved, what was typed is the form's own value, so there is nothing to forget.
  keepTyped(`settings ${id}`, form);
  return form;
}
