// Points and directions in a plane.

/** @typedef {number[]} Point x, then y */

export const TURN = 2 * Math.PI;

/** @type {(a: Point, b: Point) => number} */
export const distance = (a, b) => Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);

/** @type {(from: Point, to: Point) => number} */
export const direction = (from, to) => Math.atan2(to[1] - from[1], to[0] - from[0]);

/** @type {(from: Point, angle: number, length: number) => Point} */
export const advance = (from, angle, length) => [
  from[0] + length * Math.cos(angle),
  from[1] + length * Math.sin(angle),
];

/** @type {(a: Point, b: Point, fraction: number) => Point} */
export const between = (a, b, fraction) => [a[0] + (b[0] - a[0]) * fraction, a[1] + (b[1] - a[1]) * fraction];

/**
 * The values of a function at equal steps from 0 to 1, both included.
 * @type {<T>(steps: number, at: (fraction: number) => T) => T[]}
 */
export const spread = (steps, at) => {
  const values = [];
  for (let step = 0; step <= steps; step++) values.push(at(step / steps));
  return values;
};

/** How far it is from one angle to another, turning the positive way. @type {(from: number, to: number) => number} */
export const turnTo = (from, to) => (to - from + 2 * TURN) % TURN;

/**
 * An arc of a circle, or of an ellipse with semi-axes along x and y, as a line of short steps.
 * @type {(centre: Point, first: number, sweep: number, a: number, b?: number) => Point[]}
 */
export const arc = ([x, y], first, sweep, a, b = a) =>
  spread(Math.ceil(Math.abs(sweep) * 9) + 1, (fraction) => {
    const angle = first + sweep * fraction;
    return [x + a * Math.cos(angle), y + b * Math.sin(angle)];
  });

/** The least and the greatest; what is not a number is passed over. @param {number[]} values */
export function extent(values) {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

/** The extents along x and along y. @param {Point[]} points */
export const bounds = (points) => [0, 1].map((axis) => extent(points.map((point) => point[axis])));

/** As `flat()`, which is many times slower. @type {<T>(lists: T[][]) => T[]} */
export const joined = (lists) => (lists[0] ?? []).concat(...lists.slice(1));

/**
 * To pixels, with one scale for both axes and y upwards.
 * @type {(scale: number, from: Point, to: Point) => (point: Point) => Point}
 */
export const projection = (scale, from, to) => (point) => [
  to[0] + scale * (point[0] - from[0]),
  to[1] - scale * (point[1] - from[1]),
];
