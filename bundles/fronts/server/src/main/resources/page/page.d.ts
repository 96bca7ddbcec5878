// What the page's modules pass to each other.

type Child = Node | string | number | false | null | undefined | readonly Child[];
type Listeners = {[Name in keyof HTMLElementEventMap as `on${Name}`]?: (event: HTMLElementEventMap[Name]) => unknown};
type Attributes = Listeners & Record<string, unknown>;

/** A value, the words for it, and perhaps a longer explanation. */
type Choice = [value: string, text?: string, title?: string];

/** What the address names, after the scenario or job. */
type Visit = {job?: Job; tab?: string; rest: string[]};
type View = {title: string; node: HTMLElement; show?: (visit: Visit) => Promise<void>};

/** What a view within a workspace gets. The signal aborts when the planner leaves that view. */
type Context = {version: Version; scenario: Scenario; work: import('./workspace/work.js').Work; signal: AbortSignal};

type Path = (string | number)[];
type Part =
  'nodes' | 'links' | 'switches' | 'destinations' | 'classes' | 'demands' | 'trunkGroups' | 'riskGroups' | 'surges';
type List = Part | 'periods';
type Entry = {id?: string; [field: string]: unknown};

/** One of the editor's tables: a list, or those of its entries that it `holds`. Its `title` is else `many`. */
type Table = {part: Part; one: string; many: string; title?: string; help?: string; holds?: (entry: Entry) => boolean};

/** Where an entry is in one scenario. */
type Selected = {part: Part; index: number};

/** One value of a scenario that can be edited, at a path below an entry or below the scenario. */
type Field = {
  title: string;
  path: Path;
  type: 'text' | 'number' | 'load' | 'percent' | 'list' | 'choice';
  /** The first is what an absent value means. */
  choices?: [value: string | number | boolean, text: string][];
  /** Whether it is there even when empty. */
  required?: boolean;
  suggests?: 'nodes' | 'switches' | 'ends' | 'classes';
  placeholder?: string;
  /** For a value that is not simply at the path. */
  show?: (scenario: Scenario, index: number) => string;
  /** For a change that has consequences elsewhere. */
  apply?: (scenario: Scenario, index: number, text: string) => Scenario;
};

/** A fault with its path in the draft, and the entry that it is in, which stays the same object until it is edited. */
type PlacedFault = {path: Path; entry?: object; title?: string; text: string};

/** What is down in a failure. */
type Cut = {links: string[]; nodes: string[]; switches: string[]; groups: Ends[]};

/** A failure as --failures names it, or none, in a surge or not. */
type WhatIf = {failure?: string; surge?: string};

type MapElement = {part: 'nodes' | 'links'; id: string};
type Trace = {links: string[]; kind: string; weight: number};

/** How a map shows its network. A kind is a class of style/map.css. */
type Look = {
  link?: (link: Link) => {kind?: string; weight?: number; note?: string};
  node?: (node: Site) => string | undefined;
  /** Curves between two nodes, which follow no fibre. */
  arcs?: (Ends & {kind: string})[];
  traces?: Trace[];
  /** Links to mark as cut. */
  crosses?: string[];
  movable?: boolean;
};
