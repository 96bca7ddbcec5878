// What the page takes from the reports' modules, which the server offers under views/. Their types are in views.d.ts.

export {auditView} from './views/audit-view.js';
export {comparisonView} from './views/comparison-view.js';
export {designView} from './views/design-view.js';
export {hierarchyDiagram} from './views/diagram.js';
export {el, fill, section} from './views/dom.js';
export {
  amount,
  money,
  pairName,
  percent,
  percentAgainst,
  percentRange,
  plural,
  roundPercent,
  signedPercent,
  someOf,
  verdictName,
  whole,
} from './views/format.js';
export {placeLabels} from './views/labels.js';
export {layOut} from './views/layout.js';
export {linkLoads, linkName} from './views/network.js';
export {priceView} from './views/price-view.js';
export {simulationView, worstStandings} from './views/simulation-view.js';
export {stagesView} from './views/stages-view.js';
export {numberColumn, table, textColumn} from './views/table.js';
export {trafficView} from './views/traffic-view.js';
export {usageView} from './views/usage-view.js';
