// Prints GeoJSON that costs far more than its size suggests, unless handled with care: "SHAPE COUNT".
const shape = process.argv[2];
const count = Number(process.argv[3]);

let seed = 7946;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const round = (value) => Number(value.toFixed(6));
const many = (length, make) => Array.from({ length }, (_, i) => make(i));
const anywhere = () => [round(random() * 80), round(random() * 80)];
const closed = (ring) => [...ring, ring[0]];
const box = (west, south, east, north) => closed([[west, south], [west, north], [east, north], [east, south]]);
const polygon = (rings) =>
  JSON.stringify({ type: 'Polygon', coordinates: rings.map((ring) => ring.map((position) => position.map(round))) });

const parts = (coordinates) => JSON.stringify({ type: 'MultiPolygon', coordinates });
const blade = (i) => [[round(i / 500), 50], [round((i + 0.5) / 500), 50]];
const projected = (code, edge) =>
  `{"type":"LineString","crs":{"type":"name","properties":{"name":"EPSG:${code}"}},"coordinates":[${many(count, () => edge)}]}`;

const shapes = {
  scribble: () => polygon([closed(many(count, anywhere))]),
  nesting() {
    const line = JSON.stringify({ coordinates: many(count, anywhere), type: 'LineString' });
    return `${'{"geometries":['.repeat(120)}${line}${'],"type":"GeometryCollection"}'.repeat(120)}`;
  },
  foreign: () => JSON.stringify({ type: 'Point', coordinates: [1, 2], extra: many(count, () => ({})) }),
  members: () => `{${many(count, (i) => `"m${i}":0,`).join('')}${'"type":"Point",'.repeat(count)}"coordinates":[1,2]}`,
  // The back is west of the antimeridian. Each tooth reaches across it, and has its hole there.
  comb() {
    const y = (tooth, fraction) => -80 + (160 * (tooth + fraction)) / count;
    const teeth = many(count, (i) => [[179, y(i, 0)], [-178, y(i, 0)], [-178, y(i, 0.6)], [179, y(i, 0.6)]]);
    const holes = many(count, (i) => box(-179.5, y(i, 0.2), -178.5, y(i, 0.4)));
    return polygon([closed([[178, -80], ...teeth.flat(), [178, 80]]), ...holes]);
  },
  // The shell has ten points for each hole, and the last hole lies outside it.
  holes() {
    const shell = many(10 * count, (i) => [Math.cos, Math.sin].map((f) => 50 * f((2 * Math.PI * i) / (10 * count))));
    const side = Math.ceil(Math.sqrt(count));
    const step = 60 / side;
    const holes = many(count - 1, (i) => {
      const [west, south] = [i % side, Math.floor(i / side)].map((cell) => -30 + cell * step);
      return box(west, south, west + step / 2, south + step / 2);
    });
    return polygon([closed(shell), ...holes, box(60, 60, 61, 61)]);
  },
  repeats: () => polygon([closed(many(count, (i) => [i % 2, i % 2]))]),
  hub: () => polygon([closed(many(count, (i) => [[0, 0], ...blade(i)]).flat())]),
  hatching: () => polygon([closed([...many(count, (i) => [[i / 1000, 0], [80 + i / 1000, 80]]).flat(), [170, -1], [0, -1]])]),
  fan: () => parts(many(count, (i) => [closed([[0, 0], ...blade(i)])])),
  // As the rings of one polygon, the triangles are invalid, and so are the squares.
  fanRings: () => polygon(many(count, (i) => closed([[0, 0], ...blade(i)]))),
  squares: () => polygon(many(count, (i) => box(-(i + 1) / 500, -(i + 1) / 500, (i + 1) / 500, (i + 1) / 500))),
  star() {
    const at = (i) => [Math.cos, Math.sin].map((f) => (i % 2 ? 1 : 80) * f((2 * Math.PI * i) / count));
    return polygon([closed(many(count, at)), box(79, 79, 80, 80)]);
  },
  touching() {
    const x = (i) => 1 + (70 * i) / count;
    const shell = closed([...many(10 * count, (i) => [(8 * i) / count, 0]), [80, 9], [0, 9]]);
    return polygon([shell, ...many(count, (i) => closed([[x(i), 5], [x(i), 6], [x(i + 1), 5]]))]);
  },
  laps: () => polygon([closed(many(count, (i) => [i % 2 ? 719 : -719, i / 1000]))]),
  polar: () => projected(3413, '[-4e6,1],[4e6,9]'),
  mercator: () => projected(3857, '[-19e7,0],[19e7,1e7]'),
  // A spike that rounding breaks calls for snapping, and each hole has every tooth at its latitude.
  teeth() {
    const x = (tooth, fraction) => (tooth + fraction) / 100;
    const teeth = many(count, (i) => [[x(i, 0), 1], [x(i, 0), 9], [x(i, 0.6), 9], [x(i, 0.6), 1]]);
    const holes = many(count, (i) => closed([[x(i, 0.2), 4], [x(i, 0.2), 5], [x(i, 0.4), 5]]));
    return polygon([closed([[-1, 0], [-2, 0.00001], [-1, 0.00002], [-1, 1], ...teeth.flat(), [x(count, 0), 0]]), ...holes]);
  },
};

process.stdout.write(shapes[shape]());
