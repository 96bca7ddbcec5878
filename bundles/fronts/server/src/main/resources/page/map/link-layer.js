// The links on a map. Only what has changed is drawn again, so that editing stays smooth on a large one.

import {pairName} from '../views.js';
import {bends, course} from './shapes.js';

/** @import {Places} from './places.js' */
/** @typedef {{line: L.Polyline, target: L.Polyline, title: SVGElement, route?: unknown, shape?: string, look?: string}} Drawn */

const TARGET_WIDTH = 16;

export class LinkLayer {
  /** @type {Map<string, Drawn>} */
  #drawn = new Map();

  /** @param {L.Map} map @param {Places} places @param {(element: MapElement) => void} onClick */
  constructor(map, places, onClick) {
    this.map = map;
    this.places = places;
    this.onClick = onClick;
  }

  /** @param {Link[]} links @param {Look['link']} lookOf */
  draw(links, lookOf) {
    const bendOf = bends(links);
    const gone = new Map(this.#drawn);
    for (const link of links) {
      gone.delete(link.id);
      const drawn = this.#drawn.get(link.id) ?? this.#add(link.id);
      const bend = bendOf.get(link) ?? 0;
      const shape = [this.places.of(link.a), this.places.of(link.b), bend].join();
      if (shape !== drawn.shape || link.route !== drawn.route) {
        const points = course(link, this.places, bend);
        drawn.line.setLatLngs(points);
        drawn.target.setLatLngs(points);
      }
      const {kind = '', weight = 2.5, note} = lookOf?.(link) ?? {};
      const classes = `link ${link.status === 'candidate' || link.status === 'retired' ? link.status : ''} ${kind}`;
      const title = [`${link.id}: ${pairName(link)}`, link.status, note].filter(Boolean).join(', ');
      const look = [classes, weight, title].join();
      if (look !== drawn.look) {
        drawn.line.setStyle({weight}).getElement()?.setAttribute('class', classes);
        drawn.title.textContent = title;
      }
      Object.assign(drawn, {shape, look, route: link.route});
    }
    for (const [id, {line, target}] of gone) {
      line.remove();
      target.remove();
      this.#drawn.delete(id);
    }
  }

  /** @param {string} id */
  #add(id) {
    const line = L.polyline([], {interactive: false}).addTo(this.map);
    const target = L.polyline([], {
      pane: 'targets',
      className: 'link-target',
      weight: TARGET_WIDTH,
      bubblingMouseEvents: false,
    }).addTo(this.map);
    target.on('click', () => this.onClick({part: 'links', id}));
    const title = document.createElementNS('http://www.w3.org/2000/svg', 'title');
    target.getElement()?.append(title);
    target.getElement()?.setAttribute('data-link', id);
    /** @type {Drawn} */
    const drawn = {line, target, title};
    this.#drawn.set(id, drawn);
    return drawn;
  }

  /** @param {string} id */
  middleOf(id) {
    return L.LineUtil.polylineCenter(this.pointsOf(id), L.CRS.EPSG3857);
  }

  /** @param {string} id */
  pointsOf(id) {
    return /** @type {L.LatLng[]} */ (this.#drawn.get(id)?.line.getLatLngs() ?? []);
  }
}
