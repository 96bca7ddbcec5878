// What the server answers, as its openapi.json describes it.

type Fault = {place: string; problem: string; remedy: string};
type Note = {author: string; created: string; text: string};
type Annotated = {id: string; created: string; label?: string; author?: string; notes?: Note[]};

type Version = Annotated & {
  name: string;
  network: string;
  version: number;
  parent?: string;
  merged?: string[];
  changes?: string[];
  nodes: number;
  links: number;
  switches: number;
  periods: number;
  files: string[];
  summary: string[];
  warnings: string[];
};

type FileReference = {name?: string; job?: string; file?: string; text?: string; base64?: string};
type OptionValue = string | number | boolean | string[] | FileReference | FileReference[];
type Options = Record<string, OptionValue>;
type OptionInfo = {name: string; type: string; label: string; description: string};

type Job = Annotated & {
  kind: string;
  scenario: string;
  state: string;
  options: Options;
  design?: string | FileReference;
  place?: number;
  cancelledBy?: string;
  progress?: {step: string; done: number; total: number};
  error?: string;
  summary?: string[];
  warnings?: string[];
  files: {name: string; size: number}[];
};

type Verdict = {
  standing: 'holds' | 'not-shown' | 'misses';
  label: string;
  cost: number;
  failures: string[];
  unprotectedPairs: number;
  tone: string;
  headline: string;
  caveats: string[];
  explanation: string;
  figures: {label: string; value: string; detail: string}[];
  notes: string[];
};

type Usage = {source: string; part: string; used: boolean; meaning: string};
type Reading = {
  command: string;
  faults: Fault[];
  document?: Scenario;
  account: Usage[];
  summary?: string[];
  warnings?: string[];
};
type Deletion = {
  id: string;
  deleted: string;
  author: string;
  scenario: Version;
  job?: Job;
  versions: number;
  jobs: number;
};
type Session = {role: string; name: string; uploadBytes: number};
type Person = {id: string; name: string; issued: string; revoked?: string; token?: string};
type PluginInfo = {
  kind: string;
  id: string;
  bundle: string;
  version: string;
  state: string;
  description: string;
  explanation?: string;
};
type BundleInfo = {file: string; bundle: string; version: string; state: string; explanation: string};
type Bundles = {allowInstall: boolean; folders: string[]; deployed: BundleInfo[]; builtIn: BundleInfo[]};
type Setting = {
  key: string;
  description: string;
  type: string;
  default: string;
  value?: string;
  choices: string[];
  changeable: boolean;
};
type SettingsGroup = {id: string; name: string; settings: Setting[]};
