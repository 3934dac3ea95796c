// A chart's curves in a frame: solid inside the method's range, and dashed outside it.

import { circle, group, keyed, path } from "./canvas.js";
import { classOf, drawLabels, keyOf } from "./curve-labels.js";

/**
 * @typedef {import("./geometry.js").Point} Point
 * @typedef {import("./canvas.js").Shape} Shape
 * @typedef {import("./sweep.js").Sample} Sample
 * @typedef {import("./axes.js").Frame} Frame
 * @typedef {{frame: Frame, solid: Point[][], dashed: Point[][], visible: Point[], shapes: Shape[]}} Trace In pixels.
 * @typedef {Trace & {series: import("./curves.js").Series, point?: Point}} Curve
 */

const FURTHEST = 1e4; // pixels; a wild extrapolation would stall the drawing of its dashes

/** @type {WeakMap<Sample[], Trace>} */
const traces = new WeakMap();

/** @param {Sample} sample */
export const hasValue = (sample) => Number.isFinite(sample[0] + sample[1]);

/**
 * The unbroken stretches over which neighbours pass a test.
 * @type {(samples: Sample[], joins: (a: Sample, b: Sample) => unknown) => Sample[][]}
 */
function stretches(samples, joins) {
  /** @type {Sample[][]} */
  const found = [];
  for (let i = 1; i < samples.length; i++) {
    const before = samples[i - 1];
    const sample = samples[i];
    if (!joins(before, sample)) continue;
    if (found.at(-1)?.at(-1) === before) found.at(-1)?.push(sample);
    else found.push([before, sample]);
  }
  return found;
}

/** @type {(samples: Sample[], frame: Frame) => Trace} */
function traceOf(samples, frame) {
  const known = traces.get(samples);
  if (known?.frame === frame) return known;
  const { project, box } = frame;
  const pixel = (/** @type {Sample} */ sample) =>
    project(sample[0], sample[1]).map((value) => Math.max(-FURTHEST, Math.min(FURTHEST, value)));
  const [solid, dashed] = [1, 0].map((inRange) =>
    stretches(samples, (a, b) => hasValue(a) && hasValue(b) && (a[2] & b[2]) === inRange).map((run) =>
      run.map(pixel),
    ),
  );
  const visible = samples
    .filter(hasValue)
    .map(pixel)
    .filter((at) => at[1] > box[1] - 1 && at[1] < box[3] + 1);
  const trace = {
    frame,
    solid,
    dashed,
    visible,
    shapes: [path("curve", solid), path("curve extrapolated", dashed)],
  };
  traces.set(samples, trace);
  return trace;
}

/** @type {(plot: import("./curves.js").Plot, frame: Frame) => Shape[]} */
export function drawPlot({ series, span, family }, frame) {
  const { project, guide } = frame;
  const [left, top, right, bottom] = frame.box;
  const [width, height] = [right - left, bottom - top + 2];
  /** @type {Curve[]} */
  const curves = series.map((each) => ({
    ...traceOf(each.samples, frame),
    series: each,
    point: each.point && hasValue(each.point) ? project(each.point[0], each.point[1]) : undefined,
  }));
  const own = curves.find(({ series }) => series.role === "own");
  const bands = stretches((span && own?.series.samples) || [], (a, b) => !(a[2] & b[2]))
    .map((run) => [run[0], run[run.length - 1]].map(([x]) => project(x, 0)[0]))
    .filter(([a, b]) => b - a > 2);
  const points = curves.flatMap(({ series, point }) =>
    point
      ? [
          circle(
            `${classOf(series)} point${series.point?.[2] ? "" : " outside"}`,
            point,
            series.role === "own" ? 5 : 4,
          ),
        ]
      : [],
  );
  return [
    path(
      "out-of-range",
      bands.map(([a, b]) => [
        [a, top],
        [b, top],
        [b, bottom],
        [a, bottom],
      ]),
    ),
    frame.shape,
    path("guide colour-1", own?.point ? [guide(own.point)] : []),
    [
      "svg",
      { x: left, y: top - 1, width, height, viewBox: `${left} ${top - 1} ${width} ${height}` },
      curves.map(({ series, shapes }) => keyed(keyOf(series), group(classOf(series), shapes))),
    ],
    group("labels", drawLabels(curves, family, bands, frame)),
    group("points", points),
  ];
}
