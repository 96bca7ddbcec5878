// Numbers and names as a planner reads them, the same in every locale.

export const whole = d3.format(',.0f');
export const decimal = d3.format(',.1f');
export const signedPercent = d3.format('+.1%');
export const roundPercent = d3.format('.4~%');

export function money(amount) {
  return Math.abs(amount) < 10 && !Number.isInteger(amount) ? amount.toFixed(2) : whole(amount);
}

/** Whole, or else to two or three digits, however small. */
export function amount(number) {
  return Math.abs(number) >= 100 ? whole(number) : d3.format(Math.abs(number) < 1 ? '.2~r' : '.3~r')(Math.abs(number) < 1e-6 ? 0 : number);
}

export function percent(share) {
  return d3.format(share > 0 && share < 0.01 ? '.2%' : '.1%')(share);
}

/** Two decimals of a percentage, or as many more as it takes to compare it with a strict target. */
const decimalsFor = (target = 1) => Math.max(2, Math.min(8, Math.ceil(-Math.log10(100 * target) - 1e-9) + 1));

export function percentAgainst(share, target) {
  return `${(100 * share).toFixed(decimalsFor(target))}%`;
}

/** A simulated share with its interval, whose half-width is in percentage points. */
export function percentRange({mean, halfWidth}, target) {
  return `${percentAgainst(mean, target)}\u00a0±\u00a0${(100 * halfWidth).toFixed(decimalsFor(target))}`;
}

export function countRange({mean, halfWidth}) {
  return mean === 0 ? '0' : `${whole(mean)}\u00a0±\u00a0${whole(halfWidth)}`;
}

export function plural(count, noun) {
  return `${whole(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first few names, and how many more there are. */
export function someOf(names, most = 6) {
  return names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}

export function pairName({a, b, class: callClass}) {
  return callClass === undefined ? `${a} – ${b}` : `${a} – ${b} (${callClass})`;
}

export const verdictName = verdict =>
  ({met: 'Met', inconclusive: 'Inconclusive', over: 'Over', unprotected: 'Unprotected', unpromised: 'Not promised'})[verdict];
