// The bundles and plugins that the server has.

import {request} from '../core/api.js';
import {actions, badge, button, filePicker} from '../core/controls.js';
import {dialog} from '../core/dialog.js';
import {el, table, textColumn} from '../views.js';

/** @param {string} name */
const bundlePath = name => `/bundles/${encodeURIComponent(name)}`;

/** @typedef {{bundle: string, version: string, state: string}} Installed */

const bundle = textColumn('Bundle', (/** @type {Installed} */ row) => row.bundle || undefined);
const version = textColumn('Version', (/** @type {Installed} */ row) => row.version || undefined);
const state = {
  ...textColumn('State', (/** @type {Installed} */ row) => row.state),
  show: (/** @type {Installed} */ row) => badge(row.state),
};

/** @param {Bundles} bundles */
export function deployedPart({deployed, folders, allowInstall}) {
  const remove = (/** @type {BundleInfo} */ {file}) =>
    button(
      'Remove',
      () => dialog('Remove a bundle', el('p', {}, file), 'Remove', () => request('DELETE', bundlePath(file))),
      {class: 'link', 'aria-label': `Remove ${file}`},
    );
  return [
    el(
      'p',
      {class: 'lead'},
      'Jars in ',
      folders.map((folder, index) => [index > 0 && ' and ', el('code', {}, folder)]),
      ' are deployed as they come and go. Jobs that are running finish with the plugins that they began with.',
    ),
    deployed.length === 0
      ? el('p', {}, 'No bundle has been added.')
      : table(
          deployed,
          [
            textColumn('File', row => row.file),
            bundle,
            version,
            state,
            textColumn('Why', row => row.explanation || undefined),
            {
              ...textColumn('Actions', row => (allowInstall && row.file.endsWith('.jar') ? '' : undefined)),
              show: remove,
            },
          ],
          {limit: 100},
        ),
    actions(
      allowInstall
        ? filePicker('Install a bundle…', ([file]) => request('PUT', bundlePath(file.name), file), {
            input: {accept: '.jar'},
          })
        : el(
            'span',
            {class: 'hint'},
            'Installing through this page is turned off; the setting allowInstall turns it on.',
          ),
    ),
  ];
}

/** @param {Bundles} bundles */
export const builtInPart = ({builtIn}) => table(builtIn, [bundle, version, state], {limit: 200});

/** Those that the operator has added come first. @param {PluginInfo[]} plugins @param {Bundles} bundles */
export function pluginPart(plugins, {deployed}) {
  const isAdded = (/** @type {PluginInfo} */ plugin) => deployed.some(each => each.bundle === plugin.bundle);
  return table(
    d3.sort(plugins, each => !isAdded(each)),
    [
      textColumn('Kind', row => row.kind),
      textColumn('Id', row => row.id),
      version,
      state,
      textColumn('About', row => row.explanation ?? row.description),
    ],
    {marked: isAdded, limit: 10},
  );
}
