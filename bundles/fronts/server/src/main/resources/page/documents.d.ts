// The product's documents, as far as the page reads them. docs/file-formats.md describes them in full.

type Ends = {a: string; b: string};
type Position = {lon: number; lat: number};
type Site = {id: string; lon?: number; lat?: number};
type Link = Ends & {id: string; length?: number; status?: string; route?: [number, number][]};
type Switch = {id: string; node?: string; transit?: boolean; external?: boolean; sessionPrice?: number};
type Destination = {id: string; switches: string[]};
/** Calls without a class are ordinary. */
type Calls = Ends & {class?: string};
type Demand = Calls & {erlangs: number[]; gos?: {normal?: number | number[]; failure?: number | number[]}};
type AllowedGroup = Ends & {id?: string; transport?: string; price?: number; pricePerMinute?: number};
type RiskGroup = {id: string; links?: string[]; groups?: string[]; switches?: string[]};
type CallClass = {id: string; gos?: {normal?: number; failure?: number}};
type Surge = {id: string; factor: number; class?: string; at?: string; duringFailures?: boolean};

type Scenario = {
  format: string;
  name: string;
  distanceUnit?: string;
  nodes: Site[];
  links: Link[];
  switches: Switch[];
  periods: string[];
  demands: Demand[];
  gos: {normal: number; failure: number; failureFor?: string};
  mostTransits?: number;
  destinations?: Destination[];
  costs?: {per?: string; minutesPerErlang?: (number | undefined)[]};
  linkDefaults?: Record<string, number>;
  riskGroups?: RiskGroup[];
  trunkGroups?: AllowedGroup[];
  classes?: CallClass[];
  surges?: Surge[];
  periodHours?: {period: string; from: string; to: string}[];
};

type TrunkGroup = Ends & {trunks: number; circuits: {count: number; links: string[]}[]};
type Design = {
  method: string;
  routing?: string;
  trunks: number;
  groups: TrunkGroup[];
  builtLinks?: {link: string}[];
  workOrder?: (Ends & {action?: string; item?: string; count: number})[];
};
type DesignData = {scenario: Scenario; design: Design};

type Interval = {mean: number; halfWidth: number};
type SimulatedPair = Calls & {hit: boolean; blocking: Interval; target: number; verdict: string};
type SimulatedCase = {
  failure: string;
  surge?: string;
  period: string;
  blocking: Interval;
  abortedCalls: Interval;
  pairs: SimulatedPair[];
};
type Simulation = {verdict: string; cases: SimulatedCase[]};

type RouteShare = {switches: string[]; share: number};
type EstimatedPair = Calls & {
  period: string;
  erlangs: number;
  hit: boolean;
  unprotected: boolean;
  target: number;
  overflow: number;
  blocking: number;
  transits: {via: string; share: number}[];
  routes?: RouteShare[];
};
type CutEstimate = {id: string; surge?: string; pairs: EstimatedPair[]};

type AuditData = {audit?: {suggestion?: {spans: Link[]; remaining?: string[]}}};

type World = import('geojson').FeatureCollection;
