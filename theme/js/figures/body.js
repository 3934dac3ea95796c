// The part itself: a flat one is tinted, a round one shaded, and one with hidden surfaces shown in section.

import { path } from "./canvas.js";
import { arc, between, direction, distance, joined, spread, TURN } from "./geometry.js";

/**
 * @typedef {import("./geometry.js").Point} Point
 * @typedef {import("./canvas.js").Shape} Shape
 * @typedef {import("./outline.js").Part} Part
 */

/** The paints that `drawBody` refers to. @type {(id: string) => Shape} */
export const paints = (id) => [
  "defs",
  {},
  [
    [
      "linearGradient",
      { id: `${id}-round`, x2: 0, y2: 1 },
      [0, 0.3, 0.65, 1].map((offset, i) => ["stop", { offset, class: `shade-${i}` }]),
    ],
    [
      "pattern",
      {
        id: `${id}-cut`,
        width: 6,
        height: 6,
        patternUnits: "userSpaceOnUse",
        patternTransform: "rotate(45)",
      },
      [
        ["rect", { class: "material", width: 6, height: 6 }],
        ["path", { class: "hatch", d: "M3 0v6" }],
      ],
    ],
  ],
];

/**
 * A hole along y through a round part, shown in a broken-out section.
 * @type {(hole: Point[], outer: number, project: (point: Point) => Point, hatched: Shape[1]) => Shape[]}
 */
function crossHole([centre, rim], outer, project, hatched) {
  const radius = distance(centre, rim);
  const mouths = arc([centre[0], 0], 0, TURN, radius).map(([x, z], i, all) =>
    project([x, (2 * i < all.length ? 1 : -1) * Math.sqrt(outer ** 2 - z ** 2)]),
  );
  /** @type {(half: number, height: number, wave: number) => Point[][]} */
  const band = (half, height, wave) => [
    [1, -1].flatMap((side) =>
      spread(12, (f) =>
        project([centre[0] + side * half + wave * Math.sin(TURN * f), side * height * (2 * f - 1)]),
      ),
    ),
  ];
  return [
    path("break section", band(radius + outer / 2, outer, outer / 12), hatched),
    path("blank", band(radius, 1.03 * outer, 0)),
    path("edge material", [[...mouths, mouths[0]]]),
  ];
}

/**
 * @param {Part} part
 * @param {(point: Point) => Point} project
 * @param {string} id of its paints
 * @param {(lines: Point[][]) => Point[][]} trace is told of each line that labels should avoid
 * @returns {Shape[]}
 */
export function drawBody(part, project, id, trace) {
  const { round, profile, loops, cuts, same } = part;
  const [shaded, hatched] = ["round", "cut"].map((paint) => ({ fill: `url(#${id}-${paint})` }));

  /** A break is wavy across a flat part, and the usual S across a round one. @type {(point: Point, sign?: number) => Point} */
  function displace(point, sign = 1) {
    const pixel = project(point);
    for (let i = 0; i < cuts.length; i++) {
      const { axis, at, span } = cuts[i];
      if (!same(point[axis], at)) continue;
      const along = pixel[1 - axis];
      pixel[axis] +=
        round && !axis
          ? sign *
            Math.min(10, distance(project([0, span[1]]), project([0, 0])) / 6) *
            Math.sin((Math.PI * point[1]) / span[1])
          : 1.6 * Math.sin(along / 9) + 1.4 * Math.sin(along / 21);
    }
    return pixel;
  }
  /** @type {(line: Point[]) => Point[]} */
  function toPixels(line) {
    const pixels = [displace(line[0])];
    for (let i = 1; i < line.length; i++) {
      const from = line[i - 1];
      const to = line[i];
      const broken = cuts.some(({ axis, at }) => same(to[axis], at) && same(from[axis], at));
      const steps = broken ? (round ? 12 : 24) : 1;
      for (let step = 1; step < steps; step++) pixels.push(displace(between(from, to, step / steps)));
      pixels.push(displace(to));
    }
    return pixels;
  }
  const lines = loops.map((loop) => loop.map((edge) => toPixels(edge.points)));
  const roles = joined(loops).map((edge) => edge.role);
  const edges = (/** @type {string} */ role) => trace(joined(lines).filter((_, i) => roles[i] === role));
  const material = lines.map(joined);
  const borders = [path("break", edges("far")), path("edge", edges("free"))];
  if (!round) return [path("material", material), ...borders];

  // The part lies to the left of its edges, so one that runs towards +x faces the axis, and needs a section.
  const inside = profile.filter((line) =>
    line.some((point, i) => i && point[0] > line[i - 1][0] && !same(point[0], line[i - 1][0])),
  );
  // Each edge sweeps a surface, and each corner between two a circle that is seen edge on.
  const surfaces = (inside.length ? inside : profile)
    .filter((line) => !line.every((point) => same(point[0], line[0][0])))
    .map((line) =>
      path(
        "",
        [toPixels(line.concat(line.map((point) => [point[0], -point[1]]).reverse(), [line[0]]))],
        shaded,
      ),
    );
  const rims = profile.flatMap(([[x, y], next]) => {
    const [a, b] = profile.find((line) => same(distance(line[line.length - 1], [x, y]), 0))?.slice(-2) ?? [];
    const seen = !inside.length || inside.some((line) => line.includes(b) || line[1] === next);
    const corner = seen && a && Math.cos(direction(a, b) - direction(b, next)) < 0.95;
    return corner && !cuts.some(({ axis, at }) => !axis && same(at, x))
      ? [[project([x, y]), project([x, -y])]]
      : [];
  });
  if (inside.length) return [...surfaces, path("rim", rims), path("section", material, hatched), ...borders];

  const brokenEnds = cuts.flatMap(({ axis, at, span, side }) =>
    axis
      ? []
      : [
          [1, -1].flatMap((sign) =>
            spread(12, (f) => displace([at, side * span[1] * (sign > 0 ? f : 1 - f)], sign)),
          ),
        ],
  );
  const holes = part.marks
    .filter(({ kind }) => kind === "cross-hole")
    .map(({ points }) => crossHole(points, part.box[1][1], project, hatched));
  return [
    path("material", material),
    ...surfaces,
    path("rim", trace(rims)),
    path("break section", brokenEnds, hatched),
    ...holes.map(([section]) => section),
    ...borders,
    ...holes.flatMap(([, ...bore]) => bore),
  ];
}
