// Decides where nodes are drawn: at their coordinates, or else by the shape of the graph.

import {layOut} from '../views.js';

const SCHEMATIC_WIDTH = 720;

/** A schematic is drawn this small and on the equator, where the projection does not distort it. */
const DEGREES_PER_PIXEL = 0.01;

/** @param {Site} node @returns {node is Site & Position} */
const isLocated = node =>
  typeof node.lon === 'number' && typeof node.lat === 'number' && Math.abs(node.lon) <= 180 && Math.abs(node.lat) <= 90;

export class Places {
  /** Whether the map is one of the earth. */
  geographic = true;

  /** @type {Map<string, L.LatLng>} */
  #drawn = new Map();
  #meridian = 0;
  /** @type {Site[]} */
  #nodes = [];

  /**
   * Places every node, and every end of a link that names no node. Returns whether the kind of map has changed.
   * @param {Scenario} scenario
   */
  update({nodes, links}) {
    const located = nodes.filter(isLocated);
    const geographic = located.length >= nodes.length / 2;
    const anew = geographic !== this.geographic || this.#drawn.size === 0;
    const changed = geographic !== this.geographic;
    this.geographic = geographic;
    if (anew) this.#begin(nodes, located, links);
    this.#followRenaming(nodes);
    if (geographic) for (const node of located) this.#drawn.set(node.id, this.toMap(node));
    const wanted = new Set([...nodes.map(node => node.id), ...links.flatMap(link => [link.a, link.b])]);
    for (const id of wanted) if (!this.#drawn.has(id)) this.#drawn.set(id, this.#besideNeighbours(id, links));
    return changed;
  }

  /** @param {Site[]} nodes @param {(Site & Position)[]} located @param {Link[]} links */
  #begin(nodes, located, links) {
    this.#drawn.clear();
    this.#meridian =
      d3.geoCentroid({type: 'MultiPoint', coordinates: located.map(node => [node.lon, node.lat])})[0] || 0;
    if (this.geographic) return;
    const known = new Set(nodes.map(node => node.id));
    const graph = {nodes: [...known].map(id => ({id})), links: links.filter(({a, b}) => known.has(a) && known.has(b))};
    for (const [id, [x, y]] of layOut(graph, null, SCHEMATIC_WIDTH).places) {
      this.#drawn.set(id, L.latLng(-y * DEGREES_PER_PIXEL, x * DEGREES_PER_PIXEL));
    }
  }

  /** @param {Site[]} nodes */
  #followRenaming(nodes) {
    for (const [index, {id}] of nodes.length === this.#nodes.length ? nodes.entries() : []) {
      const before = this.#drawn.get(this.#nodes[index].id);
      if (before && !this.#drawn.has(id)) this.#drawn.set(id, before);
    }
    this.#nodes = nodes;
  }

  /** @param {string} id @param {Link[]} links */
  #besideNeighbours(id, links) {
    const all = L.latLngBounds(this.#drawn.size > 0 ? [...this.#drawn.values()] : [L.latLng(0, 0)]);
    const near = links.flatMap(({a, b}) => (a === id || b === id ? (this.#drawn.get(a === id ? b : a) ?? []) : []));
    const centre = (near.length > 0 ? L.latLngBounds(near) : all).getCenter();
    const step = 0.18 * (Math.max(all.getEast() - all.getWest(), all.getNorth() - all.getSouth()) || 5);
    // The golden angle, so that those around one neighbour do not meet.
    const angle = 2.4 * this.#drawn.size;
    return L.latLng(centre.lat + step * Math.sin(angle), centre.lng + step * Math.cos(angle));
  }

  /** @param {string} id */
  of(id) {
    return this.#drawn.get(id) ?? L.latLng(0, 0);
  }

  /** @param {string} id @param {L.LatLng} place */
  put(id, place) {
    this.#drawn.set(id, place);
  }

  /** Keeps a network that spans the date line in one piece. @param {Position} position */
  toMap({lon, lat}) {
    return L.latLng(lat, lon + 360 * Math.round((this.#meridian - lon) / 360));
  }

  /** The coordinates of a place, which a schematic does not have. @param {L.LatLng} place */
  toEarth(place) {
    const {lng, lat} = place.wrap();
    return this.geographic ? {lon: Number(lng.toFixed(4)), lat: Number(lat.toFixed(4))} : undefined;
  }
}
