// Dimensions, leaders, arrows and points, laid out in pixels.

import { circle, group, path } from "./canvas.js";
import { advance, arc, between, direction, distance, spread, TURN, turnTo } from "./geometry.js";
import { LABEL_HEIGHT, widthOf } from "./labels.js";

/**
 * @typedef {import("./geometry.js").Point} Point
 * @typedef {import("./canvas.js").Shape} Shape
 * @typedef {import("./labels.js").Spot} Spot
 * @typedef {import("./outline.js").Mark} Mark
 *
 * @typedef {object} Layout
 * @property {Point[][]} [lines]
 * @property {Point[][]} [heads] of arrows
 * @property {Point} [dot]
 * @property {() => Iterable<Spot>} [spots] where its label may go; the first is mostly free, so they come one by one
 * @property {Point} [anchor] from which a leader runs to a label that finds no room nearby
 * @property {boolean} [pointing] whether that leader is the mark itself, with an arrowhead
 */

export const MOMENT_SWEEP = TURN / 3;
const SQUARE = TURN / 4;
const HALF = TURN / 2;

/** @type {(tip: Point, from: Point) => Point[]} */
function head(tip, from) {
  const back = direction(tip, from);
  return [advance(tip, back - 0.28, 8), tip, advance(tip, back + 0.28, 8)];
}

/** @type {(centre: Point, reach: number, eighths?: number[]) => Iterable<Spot>} */
function* around(centre, reach, eighths = [7, 1, 5, 3, 0, 4, 6, 2]) {
  for (const eighth of eighths) yield [advance(centre, (eighth * TURN) / 8, reach), (eighth * TURN) / 8];
}

/** A line with a head at its end, labelled beside it. @type {(line: Point[]) => Layout} */
function arrow(line) {
  const tip = line[line.length - 1];
  const stem = line.findLast((point) => distance(point, tip) > 6) ?? line[0];
  const middle = line[2] ? line[line.length >> 1] : between(line[0], tip, 0.5);
  return {
    lines: [[...line.filter((point) => distance(point, tip) > 6), advance(tip, direction(tip, stem), 5)]],
    heads: [head(tip, stem)],
    *spots() {
      yield* around(middle, 1, [0, 4, 6, 2]);
      yield* around(tip, 3);
      yield* around(line[0], 2);
    },
    anchor: middle,
  };
}

/** @type {Record<string, (points: Point[], mark: Mark) => Layout>} */
const LAYOUTS = {
  dimension([p, q, through = p], { label }) {
    const [along, length] = [direction(p, q), distance(p, q)];
    const normal = along - SQUARE;
    const offset = distance(p, through) * Math.cos(direction(p, through) - normal);
    const [a, b] = [p, q].map((point) => advance(point, normal, offset));
    const extensions = [p, q].map((point) => [point, advance(point, normal, offset + 4 * Math.sign(offset))]);
    // Where there is no room between the ends, the arrows point in from outside.
    const tail = length < 22 ? 14 : 0;
    const [from, to] = [advance(a, along, -tail), advance(b, along, tail)];
    const covered = Math.abs(Math.cos(along)) > 0.5 && label ? widthOf(label) : LABEL_HEIGHT;
    const stops = [0.5, 0.3, 0.7, 0.15, 0.85];
    return {
      lines: [[from, to], ...(Math.abs(offset) > 1 ? extensions : [])],
      heads: tail ? [head(a, from), head(b, to)] : [head(a, b), head(b, a)],
      *spots() {
        for (const f of stops) if (Math.min(f, 1 - f) * length > covered / 2 + 11) yield [between(a, b, f)];
        for (const f of stops.slice(0, 3))
          for (const side of [normal, normal + HALF]) yield [between(a, b, f), side];
        yield [to, along];
        yield [from, along + HALF];
      },
      anchor: between(a, b, 0.5),
    };
  },
  radius([on, centre]) {
    const inwards = direction(on, centre);
    const reaches = [24, 36, 50, 66, 84, 14];
    return {
      *spots() {
        for (const turn of [0, HALF, 0.5, -0.5])
          for (const reach of reaches) yield [advance(on, inwards + turn, reach), inwards + turn];
      },
      anchor: on,
      pointing: true,
    };
  },
  angle([vertex, p, q]) {
    const reach = Math.max(26, Math.min(distance(vertex, p), distance(vertex, q)));
    const [first, last] = [direction(vertex, q), direction(vertex, p)];
    const sweep = turnTo(first, last);
    const line = arc(vertex, first, sweep, reach);
    const middle = first + sweep / 2;
    const anchor = advance(vertex, middle, reach);
    const [forwards, backwards] = [line, line.toReversed()].map(arrow);
    return {
      lines: [line, [advance(vertex, first, reach + 4), vertex, advance(vertex, last, reach + 4)]],
      heads: sweep * reach < 18 ? [] : [forwards, backwards].flatMap(({ heads }) => heads ?? []),
      spots: () => [[anchor, middle], ...around(line[0], 3), ...around(line[line.length - 1], 3)],
      anchor,
    };
  },
  peak: ([dot]) => ({ dot, spots: () => around(dot, 4), anchor: dot }),
  label: ([dot]) => ({ dot, spots: () => around(dot, 2), anchor: dot }),
  circle: ([centre, rim]) => ({ lines: [arc(centre, 0, TURN, distance(centre, rim))] }),
  "cross-hole": () => ({}),
  force: arrow,
  moment([centre, start], { clockwise }) {
    const [first, sense] = [direction(centre, start), clockwise ? 1 : -1];
    const layout = arrow(arc(centre, first, sense * MOMENT_SWEEP, distance(centre, start)));
    return { ...layout, spots: () => [[start, first + sense * 0.4], ...(layout.spots?.() ?? [])] };
  },
  torque([centre, rim]) {
    const [up, radius] = [direction(centre, rim), distance(centre, rim)];
    // A circle round the axis, seen nearly edge on, and open where it passes behind.
    const ring = arc([0, 0], SQUARE + 0.55, TURN - 1.1, radius, Math.min(12, 0.4 * radius));
    return arrow(ring.map(([x, y]) => advance(advance(centre, up, x), up - SQUARE, y)));
  },
  // A uniform stress is a row of forces, from the first point to the second and as long as the way to the third.
  stress([first, last, tip]) {
    const count = 2 * Math.ceil(distance(first, last) / 70);
    const arrows = spread(count, (fraction) => {
      const tail = between(first, last, fraction);
      return arrow([tail, advance(tail, direction(first, tip), distance(first, tip))]);
    });
    const out = direction(first, tip);
    return {
      lines: arrows.flatMap(({ lines }) => lines ?? []),
      heads: arrows.flatMap(({ heads }) => heads ?? []),
      spots: () => [[advance(between(first, last, 0.5), out, distance(first, tip)), out]],
    };
  },
};

/**
 * @param {Mark[]} marks with their points in pixels
 * @param {import("./labels.js").Sheet} sheet
 * @param {string | null} focused the name of the mark to light up
 * @returns {Shape[]}
 */
export function drawMarks(marks, sheet, focused) {
  const layouts = marks.map((mark, i) => {
    const layout = LAYOUTS[mark.kind]?.(mark.points, mark) ?? { lines: [mark.points] };
    sheet.trace(layout.lines ?? [], mark.kind === "dimension" ? i + 1 : undefined);
    sheet.trace(layout.heads ?? []);
    if (layout.dot) sheet.reserve(layout.dot, 2, 2);
    return layout;
  });
  /** @type {Shape[]} */
  const labels = [];
  const strokes = marks.map(({ kind, name, label }, i) => {
    const { lines = [], heads = [], dot, spots, anchor, pointing } = layouts[i];
    const classes = `mark ${kind}-mark${name === focused ? " lit" : ""}`;
    /** @type {Point[][]} */
    const leaders = [];
    if (label && spots) {
      /** @type {Spot[]} */
      const distant = [];
      const nearThenFar = function* () {
        yield* spots();
        if (anchor) for (const reach of [22, 40, 62]) distant.push(...around(anchor, reach));
        yield* distant;
      };
      const [shape, spot] = sheet.place(label, nearThenFar(), i + 1);
      labels.push(group(classes, [shape], { "data-mark": name }));
      if (anchor && (pointing || distant.includes(spot)))
        leaders.push([anchor, advance(spot[0], spot[1] ?? 0, 3)]);
      if (anchor && pointing) heads.push(head(anchor, spot[0]));
    }
    const tip = dot ? circle("dot", dot, 3.5) : path("head", heads);
    return group(classes, [path("stroke", [...lines, ...sheet.trace(leaders)]), tip]);
  });
  return [...strokes, ...labels];
}
