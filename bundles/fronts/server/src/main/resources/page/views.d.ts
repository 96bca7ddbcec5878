type ReportView = (data: never, world: World | null) => Child[];
type Column<Row> = {title: string; value: (row: Row) => unknown; show: (row: Row) => Child; numeric: boolean};
type Format = (value: number) => string;
type Label = {x: number; y: number; radius: number; text: string; size: number};

export const auditView: ReportView;
export const comparisonView: ReportView;
export const priceView: ReportView;
export const simulationView: ReportView;
export const stagesView: ReportView;
export const trafficView: ReportView;
export const usageView: ReportView;
export function designView(data: DesignData, world: World | null): HTMLElement[];

export type DiagramHandlers = {
  onSwitch?: (id: string) => void;
  onDestination?: (id: string) => void;
  onGroup?: (group: Ends) => void;
};
export type DiagramLook = {
  design?: Design;
  failure?: Cut;
  chosen?: string[];
  routes?: {switches: string[]; colour: string}[];
};
export function hierarchyDiagram(
  scenario: Scenario,
  handlers: DiagramHandlers & {width?: number; height?: number},
): {node: HTMLElement; show: (look: DiagramLook) => void};

export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes?: Attributes,
  ...children: Child[]
): HTMLElementTagNameMap[Tag];
export function fill<Parent extends Element>(node: Parent, ...children: Child[]): Parent;
export function section(id: string, title: string, lead: string | undefined, ...children: Child[]): HTMLElement;

export const amount: Format;
export const money: Format;
export const percent: Format;
export const roundPercent: Format;
export const signedPercent: Format;
export const whole: Format;
export function pairName(pair: Calls): string;
export function percentAgainst(share: number, target?: number): string;
export function percentRange(share: Interval): string;
export function plural(count: number, noun: string): string;
export function someOf(names: string[], most?: number): string;
export function verdictName(verdict: string): string;

export function placeLabels<Point extends Label>(
  points: Point[],
  width: number,
  height: number,
  clutter: number[][],
): (Point & {left: number; top: number})[];
export function layOut(
  scenario: {nodes: Site[]; links: Ends[]},
  world: null,
  width: number,
): {places: Map<string, [number, number]>};
export function linkLoads(design: Design): Map<string, number>;
export function linkName(link: Ends & {id: string}): string;
export function worstStandings(cases: SimulatedCase[]): Map<string, Map<string, {pair: SimulatedPair; period: string}>>;

export function textColumn<Row>(title: string, value: (row: Row) => string | undefined): Column<Row>;
export function numberColumn<Row>(title: string, value: (row: Row) => number | undefined, format?: Format): Column<Row>;
export function table<Row>(
  rows: Row[],
  columns: Column<NoInfer<Row>>[],
  options?: {sortBy?: string; limit?: number; onChoose?: (row: Row) => void; marked?: (row: Row) => boolean},
): HTMLElement;
