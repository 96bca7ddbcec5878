// The designs among a job's files: a design's own, each year's of a plan, and the one that counters advise.

/**
 * @typedef {object} DesignFile
 * @property {string} part tells it from the job's others, and fits in an address
 * @property {string} file
 * @property {string} [title] none for a design's own
 * @property {string} [scenario] the file of its loads, where they are not those of the job's version
 */

/** @param {Job} job @returns {DesignFile[]} */
export function designFiles({kind, files}) {
  const names = files.map(({name}) => name);
  if (kind === 'design') return [{part: '', file: 'design.json'}];
  if (kind === 'usage' && names.includes('advised-design.json')) {
    const scenario = names.find(name => name === 'corrected-scenario.json');
    return [{part: 'advised', file: 'advised-design.json', title: 'As advised', scenario}];
  }
  return (kind === 'plan' ? names : [])
    .flatMap(name => /^year-(\d+)\.design\.json$/.exec(name)?.[1] ?? [])
    .sort((one, other) => Number(one) - Number(other))
    .map(year => ({
      part: `year-${year}`,
      file: `year-${year}.design.json`,
      title: `Year ${year}`,
      scenario: `year-${year}.scenario.json`,
    }));
}

/** As the value of a choice. @param {FileReference} reference */
export const referenceText = ({job = '', file = 'design.json'}) => (file === 'design.json' ? job : `${job}/${file}`);

/** As a request has it. @param {string} text */
export function referenceOf(text) {
  const [job, file] = text.split('/');
  return file ? {job, file} : job;
}

/**
 * The options of a design that takes over one of these designs as it is. Its version has the grown loads already.
 * @param {Job} source a plan, or a check of counters
 * @param {string} file
 * @param {Job} [measured] the job that made the design which those counters were set against
 * @returns {Options}
 */
export function optionsToBuildOn(source, file, measured) {
  const asked = [measured, source].map(job => ({...(job?.kind === 'plan' && {method: 'assured'}), ...job?.options}));
  const {growth, release, resume, ...kept} = Object.assign({}, ...asked);
  return {...kept, existing: {job: source.id, file}};
}
