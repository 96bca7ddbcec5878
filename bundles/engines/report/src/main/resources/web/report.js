// Starts report.html: reads the data that the page carries, and shows it.
import {auditView} from './audit-view.js';
import {comparisonView} from './comparison-view.js';
import {designView} from './design-view.js';
import {fill} from './dom.js';
import {priceView} from './price-view.js';
import {simulationView} from './simulation-view.js';
import {stagesView} from './stages-view.js';
import {trafficView} from './traffic-view.js';
import {usageView} from './usage-view.js';

const carried = id => JSON.parse(document.getElementById(id).textContent);
const report = document.getElementById('report');
const views = {design: designView, simulation: simulationView, comparison: comparisonView, audit: auditView, price: priceView, plan: stagesView, traffic: trafficView, usage: usageView};
fill(report, views[report.dataset.kind](carried('data'), carried('world')));
