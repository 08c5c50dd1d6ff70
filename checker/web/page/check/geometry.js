// Points, sides and polygons of the plan, in metres. A polygon runs anticlockwise, so each side has it on its left.

// Positions are written to the centimetre.
export const TOLERANCE = 0.0101;

export const plus = (a, b, times = 1) => [a[0] + times * b[0], a[1] + times * b[1]];
export const minus = (a, b) => plus(a, b, -1);
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
export const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
export const distance = (a, b) => Math.hypot(...minus(a, b));
export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

export function turned([x, y], degrees) {
  const [cosine, sine] = [Math.cos, Math.sin].map((ratio) => ratio((degrees * Math.PI) / 180));
  return [x * cosine - y * sine, x * sine + y * cosine];
}

/** The south-west corner of the least upright rectangle round some points, and then its north-east one. */
export const boxOf = (points) =>
  [Math.min, Math.max].flatMap((pick) => [0, 1].map((axis) => points.reduce((best, point) => pick(best, point[axis]), points[0][axis])));

export const cornersOf = ([west, south, east, north]) => [[west, south], [east, south], [east, north], [west, north]];
export const segmentsOf = (points) => points.map((point, at) => [point, points[(at + 1) % points.length]]);
export const isAnticlockwise = (points) => segmentsOf(points).reduce((sum, [a, b]) => sum + cross(a, b), 0) > 0;

export const directionOf = ([start, end]) => minus(end, start).map((part) => part / distance(start, end));
export const outwardOf = (side) => turned(directionOf(side), -90);
export const alongSide = (side, point) => dot(minus(point, side[0]), directionOf(side));
export const beyondSide = (side, point) => dot(minus(point, side[0]), outwardOf(side));
export const pointOf = (side, along, out = 0) => plus(plus(side[0], directionOf(side), along), outwardOf(side), out);
export const middleOf = ([start, end]) => plus(start, minus(end, start), 0.5);
export const nearestOn = (side, point) => pointOf(side, clamp(alongSide(side, point), 0, distance(...side)));
export const distanceTo = (side, point) => distance(point, nearestOn(side, point));

export function contains(points, [x, y]) {
  const crossed = segmentsOf(points).filter(
    ([a, b]) => a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]),
  );
  return crossed.length % 2 === 1;
}

/** How far along the first segment, as a share of it, the second crosses. Null if it does not. */
export function crossing([a, b], [c, d]) {
  const [ours, theirs, between] = [minus(b, a), minus(d, c), minus(c, a)];
  const turn = cross(ours, theirs);
  if (Math.abs(turn) < 1e-12) return null;
  const shares = [cross(between, theirs) / turn, cross(between, ours) / turn];
  return shares.every((share) => share >= 0 && share <= 1) ? shares[0] : null;
}

function shrunk(points, by) {
  const outwards = segmentsOf(points).map(outwardOf);
  return points.map((point, at) => {
    const [before, after] = [outwards.at(at - 1), outwards[at]];
    return plus(point, plus(before, after), -by / Math.max(1 + dot(before, after), 0.1));
  });
}

/** Whether two polygons share more than their sides. */
export function overlap(first, second) {
  // By different amounts, so that the sides of two equal polygons do not coincide.
  const [ours, theirs] = [shrunk(first, 0.55 * TOLERANCE), shrunk(second, 0.45 * TOLERANCE)];
  if (contains(theirs, ours[0]) || contains(ours, theirs[0])) return true;
  return segmentsOf(ours).some((side) => segmentsOf(theirs).some((other) => crossing(side, other) !== null));
}

/** The stretch of a side that another faces, back to back, and the gap between them. Null if there is none. */
export function facing(side, other) {
  if (!(dot(directionOf(side), directionOf(other)) < -0.9999)) return null;
  const from = Math.max(0, alongSide(side, other[1]));
  const to = Math.min(distance(...side), alongSide(side, other[0]));
  const gap = beyondSide(other, pointOf(side, (from + to) / 2));
  const touches = Math.abs(gap) <= Math.SQRT2 * TOLERANCE;
  return to - from > TOLERANCE && (touches || gap > 0) ? { from, to, gap: touches ? 0 : gap } : null;
}

/** The pairs of slabs whose boxes come within `reach` of each other. */
export function* nearPairs(shapes, reach) {
  const sorted = shapes.toSorted((a, b) => a.box[0] - b.box[0]);
  for (const [at, first] of sorted.entries()) {
    for (let next = at + 1; next < sorted.length && sorted[next].box[0] <= first.box[2] + reach; next += 1) {
      const { box } = sorted[next];
      if (box[1] <= first.box[3] + reach && first.box[1] <= box[3] + reach) yield [first, sorted[next]];
    }
  }
}

/** Each stretch along which a side of one slab faces a side of another, across no more than `reach`. */
export function* facingSides(shapes, reach) {
  for (const pair of nearPairs(shapes, reach + 2 * TOLERANCE)) {
    for (const ours of pair[0].sides) {
      for (const theirs of pair[1].sides) {
        const stretch = facing(ours[1], theirs[1]);
        if (stretch && stretch.gap <= reach) yield { pair, edges: [ours[0], theirs[0]], sides: [ours[1], theirs[1]], ...stretch };
      }
    }
  }
}
