// A network on a Leaflet map. It has no tiles: the coastlines come from this server.

import {world} from '../core/api.js';
import {el} from '../views.js';
import {LinkLayer} from './link-layer.js';
import {NodeLayer} from './node-layer.js';
import {Places} from './places.js';
import {curve} from './shapes.js';

/**
 * @typedef {object} Handlers
 * @property {(element: MapElement) => void} [onClick]
 * @property {(place: L.LatLng) => void} [onBlank] a click beside every node and link
 * @property {(id: string, position: Position) => void} [onMove] not called on a schematic, where only the picture changes
 */

const ARC_BEND = 0.16;

/** In a smaller frame, as while the page is laid out, the margins would leave a network no room. */
const LEAST_SIZE = 160;

/** The lower one leaves room for a key of two lines. @type {L.FitBoundsOptions} */
const MARGINS = {paddingTopLeft: [60, 44], paddingBottomRight: [60, 68]};

export class NetworkMap {
  places = new Places();
  /** @type {Scenario | undefined} */
  #scenario;
  /** @type {Look} */
  #look = {};
  #fitted = false;
  /** Until the planner pans or zooms away from this, the network follows the size of its frame. */
  #fittedView = '';
  #overlay = L.layerGroup();
  #land = L.layerGroup();
  #scale = L.control.scale();

  /** @param {string} name @param {AbortSignal} signal @param {Handlers} handlers */
  constructor(name, signal, {onClick = () => {}, onBlank, onMove} = {}) {
    this.node = el('div', {class: 'network-map', role: 'region', 'aria-label': name});
    const options = {
      attributionControl: false,
      zoomSnap: 0.25,
      zoomAnimation: false,
      maxZoom: 17,
      doubleClickZoom: false,
      trackResize: false,
    };
    this.map = L.map(this.node, options).setView([30, 0], 2);
    for (const [pane, level] of Object.entries({land: 300, traces: 420, targets: 440}))
      this.map.createPane(pane).style.zIndex = String(level);
    this.#overlay.addTo(this.map);
    this.#addFitButton();
    this.links = new LinkLayer(this.map, this.places, onClick);
    this.nodes = new NodeLayer(this.map, this.places, {
      click: onClick,
      drag: () => this.links.draw(this.#scenario?.links ?? [], this.#look.link),
      drop: id => {
        const position = this.places.toEarth(this.places.of(id));
        if (position) onMove?.(id, position);
      },
    });
    // Dropping a node under another makes a click on the pane that holds both.
    this.map.on('click', ({latlng, originalEvent}) => {
      if (originalEvent.target !== this.map.getPane('markerPane')) onBlank?.(latlng);
    });
    const sizes = new ResizeObserver(() => this.#resize());
    sizes.observe(this.node);
    // The observer reports only before the next paint, and until then a click would find the nodes in the wrong places.
    queueMicrotask(() => this.#resize());
    signal.addEventListener('abort', () => {
      sizes.disconnect();
      // After the click or drag that led away, which Leaflet is still handling.
      setTimeout(() => this.map.remove());
    });
    world().then(countries => countries && !signal.aborted && this.#addLand(countries));
  }

  #addFitButton() {
    const control = new L.Control({position: 'topleft'});
    const fit = el('button', {
      type: 'button',
      class: 'fit',
      title: 'Show the whole network',
      'aria-label': 'Show the whole network',
      onclick: () => this.#fit(),
    });
    L.DomEvent.disableClickPropagation(fit);
    control.onAdd = () => fit;
    control.addTo(this.map);
  }

  /** @param {World} countries */
  #addLand(countries) {
    const style = {
      renderer: L.canvas({pane: 'land', padding: 0.3}),
      interactive: false,
      color: '#c2cad1',
      weight: 0.8,
      fillColor: '#fbfaf7',
      fillOpacity: 1,
    };
    // The file's features do not say that they are such, which Leaflet asks of them.
    const outlines = countries.features.map(feature => feature.geometry);
    const longitudes = this.#nodePlaces().map(place => place.lng);
    const turns = new Set([0, ...longitudes.filter(lon => Math.abs(lon) > 150).map(Math.sign)]);
    for (const turn of turns) {
      L.geoJSON(outlines, {...style, style, coordsToLatLng: ([lon, lat]) => L.latLng(lat, lon + 360 * turn)}).addTo(
        this.#land,
      );
    }
  }

  #resize() {
    if (Math.min(this.node.clientWidth, this.node.clientHeight) < LEAST_SIZE) return;
    const isUnmoved = !this.#fitted || this.#fittedView === this.#view();
    this.map.invalidateSize();
    if (isUnmoved) this.#fit();
    this.#fitted = true;
  }

  #view() {
    return `${this.map.getZoom()} ${this.map.getCenter()}`;
  }

  #nodePlaces() {
    return this.#scenario?.nodes.map(node => this.places.of(node.id)) ?? [];
  }

  #fit() {
    const places = this.#nodePlaces();
    if (places.length < 2) return;
    this.map.fitBounds(L.latLngBounds(places), {...MARGINS, animate: false});
    this.#fittedView = this.#view();
  }

  /** Pans to these nodes if they are out of sight. @param {string[]} ids */
  reveal(ids) {
    const bounds = L.latLngBounds(ids.map(id => this.places.of(id)));
    if (!this.map.getBounds().intersects(bounds)) this.map.panTo(bounds.getCenter(), {animate: false});
  }

  /** @param {Scenario} scenario @param {Look} look */
  show(scenario, look = {}) {
    this.#scenario = scenario;
    this.#look = look;
    if (this.places.update(scenario) && this.#fitted) this.#fit();
    if (this.places.geographic !== this.map.hasLayer(this.#land)) {
      this.node.classList.toggle('sea', this.places.geographic);
      for (const part of [this.#land, this.#scale]) this.places.geographic ? part.addTo(this.map) : part.remove();
    }
    this.links.draw(scenario.links, look.link);
    this.nodes.draw(scenario, look);
    this.#overlay.clearLayers();
    const over = {pane: 'traces', interactive: false};
    for (const {a, b, kind} of look.arcs ?? []) {
      L.polyline(curve(this.places.of(a), this.places.of(b), ARC_BEND), {...over, className: `arc ${kind}`}).addTo(
        this.#overlay,
      );
    }
    for (const id of look.crosses ?? []) {
      const icon = L.divIcon({html: el('div', {class: 'node down'}), className: '', iconSize: [22, 22]});
      L.marker(this.links.middleOf(id), {icon, interactive: false, keyboard: false}).addTo(this.#overlay);
    }
    for (const {links, kind, weight} of look.traces ?? []) {
      L.polyline(
        links.map(id => this.links.pointsOf(id)),
        {...over, weight, className: `way ${kind}`},
      ).addTo(this.#overlay);
    }
  }
}

/** A key to a map's lines and nodes. @param {[kind: string, text: string][]} items */
export const mapKey = items =>
  el(
    'ul',
    {class: 'map-key'},
    items.map(([kind, text]) => el('li', {}, el('span', {class: `sample ${kind}`}), text)),
  );
