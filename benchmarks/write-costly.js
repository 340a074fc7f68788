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
  multipoint: () => JSON.stringify({ type: 'MultiPoint', coordinates: many(count, anywhere) }),
};

process.stdout.write(shapes[shape]());
