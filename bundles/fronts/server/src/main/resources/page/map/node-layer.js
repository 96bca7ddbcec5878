// The nodes on a map, with as many of their names as there is room for.

import {el, placeLabels} from '../views.js';

/** @import {Places} from './places.js' */
/** @typedef {{marker: L.Marker, dot: HTMLElement, label: HTMLElement, rank: number}} Drawn */
/** @typedef {{click: (element: MapElement) => void, drag: () => void, drop: (id: string) => void}} Handlers */

const TARGET_SIZE = 22;
const LONGEST_LABEL = 28;

/** Among more than these, keeping names off the links takes too long. */
const FEW_NODES = 60;

/** Where the map's buttons lie, as points without a name, which names keep clear of. */
const BUTTONS = [27, 59, 102].map(y => ({x: 27, y, radius: 18, size: 0, text: '', label: undefined}));

export class NodeLayer {
  /** @type {Map<string, Drawn>} */
  #drawn = new Map();
  /** @type {Link[]} */
  #links = [];

  /** @param {L.Map} map @param {Places} places @param {Handlers} handlers */
  constructor(map, places, handlers) {
    this.map = map;
    this.places = places;
    this.handlers = handlers;
    map.on('moveend', () => this.#placeLabels());
  }

  /** A link's end that names no node is drawn too, as unknown. @param {Scenario} scenario @param {Look} look */
  draw({nodes, links, switches}, look) {
    const known = new Map(nodes.map(node => [node.id, node]));
    const switchesAt = d3.group(switches, each => each.node);
    const gone = new Map(this.#drawn);
    let moved = links !== this.#links;
    this.#links = links;
    for (const id of new Set([...known.keys(), ...links.flatMap(link => [link.a, link.b])])) {
      moved = !gone.delete(id) || moved;
      const drawn = this.#drawn.get(id) ?? this.#add(id);
      const node = known.get(id);
      const names = switchesAt.get(id)?.map(each => each.id) ?? [];
      const kind = node ? (look.node?.(node) ?? '') : 'unknown';
      const text = !node ? `${id}?` : names.every(name => name === id) ? id : `${id} (${names.join(', ')})`;
      const rank = (kind ? 2 : 0) + (names.length > 0 ? 1 : 0);
      const isElsewhere = !drawn.marker.getLatLng().equals(this.places.of(id));
      moved ||= isElsewhere || rank !== drawn.rank || text !== drawn.dot.title;
      if (isElsewhere) drawn.marker.setLatLng(this.places.of(id));
      if (text !== drawn.dot.title) {
        drawn.dot.title = text;
        drawn.label.textContent = text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL)}…` : text;
      }
      const classes = `node ${names.length > 0 ? 'has-switch' : ''} ${kind}`;
      if (classes !== drawn.dot.className) drawn.dot.className = classes;
      drawn.rank = rank;
      drawn.marker.dragging?.[look.movable && node ? 'enable' : 'disable']();
    }
    for (const [id, {marker}] of gone) {
      marker.remove();
      this.#drawn.delete(id);
    }
    if (moved) this.#placeLabels();
  }

  /** @param {string} id */
  #add(id) {
    const label = el('span', {class: 'node-label'});
    const dot = el('div', {'data-node': id}, label);
    // The tables and lists are the keyboard's way to a node; hundreds of stops on the map would be none.
    const marker = L.marker(this.places.of(id), {
      keyboard: false,
      icon: L.divIcon({html: dot, className: '', iconSize: [TARGET_SIZE, TARGET_SIZE]}),
    }).addTo(this.map);
    marker.on('click', () => this.handlers.click({part: 'nodes', id}));
    marker.on('drag', () => {
      this.places.put(id, marker.getLatLng());
      this.handlers.drag();
    });
    marker.on('dragend', () => {
      this.handlers.drop(id);
      this.#placeLabels();
    });
    const drawn = {marker, dot, label, rank: 0};
    this.#drawn.set(id, drawn);
    return drawn;
  }

  /** Points along the first stretch of each link, which a name should not cover. */
  #linkStarts() {
    return this.#links.flatMap(({a, b}) => {
      const [from, to] = [a, b].map(id => this.map.latLngToContainerPoint(this.places.of(id)));
      const length = from.distanceTo(to) || 1;
      const shares = [14, 26, 42]
        .filter(pixels => pixels < length)
        .flatMap(pixels => [pixels / length, 1 - pixels / length]);
      return shares.map(share => [from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)]);
    });
  }

  #placeLabels() {
    const size = this.map.getSize();
    const points = d3
      .sort(this.#drawn.values(), drawn => -drawn.rank)
      .map(({marker, label}) => ({
        ...this.map.latLngToContainerPoint(marker.getLatLng()),
        radius: 7,
        size: 12,
        text: label.textContent ?? '',
        label,
      }));
    const visible = points.filter(({x, y}) => x > 0 && y > 0 && x < size.x && y < size.y);
    const placed = new Map(
      placeLabels([...visible, ...BUTTONS], size.x, size.y, visible.length > FEW_NODES ? [] : this.#linkStarts()).map(
        point => [point.label, point],
      ),
    );
    for (const {label} of points) {
      const point = placed.get(label);
      label.hidden = !point;
      if (point) label.style.translate = `${Math.round(point.left - point.x)}px ${Math.round(point.top - point.y)}px`;
    }
  }
}
