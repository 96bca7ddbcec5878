// The versions of one network and the jobs of one of them, as they are from moment to moment.

import {get, getAll, post} from '../core/api.js';
import {designFiles, referenceText} from '../core/design-files.js';
import {listen} from '../core/live.js';
import {rereading} from '../core/rereading.js';
import {designOf, jobTitle, when} from '../core/words.js';
import {deletionOf} from '../home/bin.js';

export class Work {
  /** Newest first. @type {Version[]} */
  versions = [];
  /** @type {Map<string, Job>} */
  jobs = new Map();
  /** Of each finished design, by its job. @type {Map<string, Verdict>} */
  verdicts = new Map();
  /** Whether the version has been deleted, and if it is still in the bin, its entry there. @type {Deletion | boolean} */
  deleted = false;

  #changes = new EventTarget();
  /** @type {Map<string, Promise<Verdict>>} */
  #asked = new Map();
  /** The jobs that events have told of since a reading began, whose answer may be older. Undefined for a deleted one. @type {Map<string, Job | undefined>} */
  #heard = new Map();

  refresh = rereading(() => this.#read());

  /** @param {Version} version @param {AbortSignal} signal */
  constructor(version, signal) {
    this.version = version;
    listen('scenarios', signal, () => this.refresh());
    listen('job', signal, job => job.scenario === version.id && this.#take(job));
    listen('deleted', signal, ({id}) => {
      this.#heard.set(id, undefined);
      if (this.jobs.delete(id)) this.#tell();
    });
  }

  /** Calls `draw` now, and at every change until the signal aborts. @param {AbortSignal} signal @param {() => void} draw */
  watch(signal, draw) {
    this.#changes.addEventListener('change', draw, {signal});
    draw();
  }

  #tell() {
    this.#changes.dispatchEvent(new Event('change'));
  }

  async #read() {
    const {id} = this.version;
    this.#heard.clear();
    this.deleted = (await deletionOf(id)) ?? false;
    if (!this.deleted) {
      try {
        const [versions, jobs] = await Promise.all([get(`/scenarios/${id}/versions`), getAll('/jobs', {scenario: id})]);
        this.versions = versions.items;
        this.version = this.versions.find(each => each.id === id) ?? this.version;
        this.jobs = new Map(jobs.map(job => [job.id, job]));
        for (const [key, job] of this.#heard) job ? this.jobs.set(key, job) : this.jobs.delete(key);
        for (const job of this.jobs.values()) this.#judgeSoon(job);
      } catch (error) {
        if (/** @type {{status?: number}} */ (error).status !== 404) throw error;
        this.deleted = (await deletionOf(id)) ?? true;
      }
    }
    this.#tell();
  }

  /** @param {Job} job */
  #take(job) {
    this.#heard.set(job.id, job);
    const face = (/** @type {Job | undefined} */ of) => JSON.stringify([of?.state, of?.label, of?.notes]);
    if (face(job) === face(this.jobs.get(job.id))) return;
    this.jobs.set(job.id, job);
    this.#judgeSoon(job.kind === 'simulate' && job.state === 'done' ? this.jobs.get(designOf(job) ?? '') : job);
    this.#tell();
  }

  /** @param {Job | undefined} job */
  #judgeSoon(job) {
    // A verdict that cannot be had leaves its line in the list bare, and opening that design says why.
    if (job?.kind === 'design' && job.state === 'done') this.judge(job).catch(() => {});
  }

  /** Asks for a design's verdict afresh, since each simulation may change it. @param {Job} design */
  async judge(design) {
    const asked = get(`/jobs/${design.id}/verdict`);
    this.#asked.set(design.id, asked);
    /** @type {Verdict} */
    const verdict = await asked;
    if (
      this.#asked.get(design.id) === asked &&
      JSON.stringify(verdict) !== JSON.stringify(this.verdicts.get(design.id))
    ) {
      this.verdicts.set(design.id, verdict);
      this.#tell();
    }
    return verdict;
  }

  /**
   * Starts a job on a design, or finds the one that has done just that.
   * @param {string} kind
   * @param {Job} design
   * @param {Options} options
   * @returns {Promise<Job & {isNew?: boolean}>}
   */
  async runOn(kind, design, options = {}) {
    const known =
      design.scenario === this.version.id
        ? [...this.jobs.values()]
        : await getAll('/jobs', {scenario: design.scenario});
    const same = (/** @type {Job} */ job) =>
      job.kind === kind &&
      designOf(job) === design.id &&
      JSON.stringify(job.options) === JSON.stringify(options) &&
      job.state !== 'failed' &&
      job.state !== 'cancelled';
    return (
      known.find(same) ?? {
        ...(await post('/jobs', {kind, scenario: design.scenario, design: design.id, options})),
        isNew: true,
      }
    );
  }

  /**
   * The finished designs as choices: `near`, of this network and newest first, and `far`, of other networks.
   * @param {string[]} kinds of the jobs that made them
   */
  async designs(kinds = ['design']) {
    /** @type {[Version[], {items: Job[]}]} */
    const [scenarios, {items: jobs}] = await Promise.all([getAll('/scenarios'), get('/jobs?state=done&limit=500')]);
    const versions = new Map(scenarios.map(each => [each.id, each]));
    /** @type {Job[]} */
    const own = (await Promise.all(this.versions.map(({id}) => getAll('/jobs', {scenario: id, state: 'done'})))).flat();
    const others = jobs.filter(job => versions.get(job.scenario)?.network !== this.version.network);
    /** @type {(jobs: Job[], where: (version?: Version) => string) => Choice[]} */
    const choices = (jobs, where) =>
      jobs
        .filter(job => kinds.includes(job.kind))
        .flatMap(job =>
          designFiles(job).map(({file, title}) => [
            referenceText({job: job.id, file}),
            [title, where(versions.get(job.scenario)), `${jobTitle(job)}, ${when(job.created)}`]
              .filter(Boolean)
              .join(': '),
          ]),
        );
    return {
      near: choices(own, version => `Version ${version?.version}`),
      far: choices(others, version => `${version?.name}, version ${version?.version}`),
    };
  }
}
