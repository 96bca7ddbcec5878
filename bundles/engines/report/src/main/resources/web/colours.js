// Colours that readers with any common colour blindness can tell apart: Okabe and Ito's set for categories, and ramps
// that also differ in lightness for amounts.

export const CATEGORIES = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
export const FIBRE = '#51708c';
export const FADED = '#c3ccd4';
export const CUT = '#d55e00';

const DASHES = [null, '7 3', '2 3', '9 3 2 3'];

/** The colour, dash and symbol of a chart's nth series, so that it is known in black and white too. */
export function seriesStyle(index) {
  return {
    colour: CATEGORIES[index % CATEGORIES.length],
    dash: DASHES[index % DASHES.length],
    symbol: d3.symbolsFill[index % d3.symbolsFill.length],
  };
}

/** Classes of blocking from 0 to at least `most`, with round bounds: `{classes: [{colour, from, to}], classOf}`. */
export function blockingClasses(most) {
  const bounds = d3.scaleLinear([0, Math.max(most, 0.001)], [0, 1]).nice(5).ticks(5);
  const classes = d3.pairs(bounds).map(([from, to], i) =>
    ({from, to, colour: d3.interpolateViridis(0.9 * (1 - i / Math.max(1, bounds.length - 2)))}));
  return {classes, classOf: blocking => classes.find(each => blocking < each.to) ?? classes.at(-1)};
}

/** How a pair stands against its target, best first. */
export const STANDINGS = [
  {colour: '#e3eef6', text: 'Met, with room'},
  {colour: '#92c5de', text: 'Met, past half the target'},
  {colour: '#fff3b0', text: 'Inconclusive'},
  {colour: '#f9a65a', text: 'Over'},
  {colour: '#d55e00', text: 'Over 1.5 times'},
  {colour: '#7f2704', text: 'Over 5 times'},
  {colour: '#8d8d8d', text: 'Unprotected'},
  {colour: '#d8d2e7', text: 'Not promised in this surge'},
];

/** The place in STANDINGS of a simulated pair. */
export function standingOf({verdict, blocking, target}) {
  const ratio = blocking.mean / target;
  if (verdict === 'met') return ratio < 0.5 ? 0 : 1;
  if (verdict === 'over') return 3 + d3.bisectLeft([1.5, 5], ratio);
  return {inconclusive: 2, unpromised: 7}[verdict] ?? 6;
}
