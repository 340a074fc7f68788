// Prints large GeoJSON: "collection DATA" or "sequence DATA" for 2 GB, or "SHAPE COUNT".
const { readFileSync } = require('node:fs');
const { Readable } = require('node:stream');
const [kind, argument] = process.argv.slice(2);

function* twoGigabytes() {
  const features = ['countries', 'counties', 'cities']
    .flatMap((name) => JSON.parse(readFileSync(`${argument}/${name}.geojson`)).features)
    .map((feature) => JSON.stringify(feature));
  const isSequence = kind === 'sequence';
  const block = Buffer.from(isSequence ? `\x1e${features.join('\n\x1e')}\n` : features.join(','));
  if (!isSequence) yield '{"type":"FeatureCollection","features":[';
  for (let size = 0; size < 2 ** 31; size += block.length) {
    if (size > 0 && !isSequence) yield ',';
    yield block;
  }
  if (!isSequence) yield ']}';
}

const many = (make) => Array.from({ length: Number(argument) }, (_, i) => make(i));
const inCell = (i, corners) =>
  [...corners, corners[0]].map(([x, y]) => [((i % 1000) * 4 + x) / 100, (Math.floor(i / 1000) * 4 + y) / 100]);
const triangle = (i) => inCell(i, [[1, 1], [3, 1], [3, 3]]);
const bowTie = (i) => inCell(i, [[1, 1], [3, 3], [3, 1], [1, 3]]);
const polygon = (rings) => ({ type: 'Polygon', coordinates: rings });
const shapes = {
  features: () => ({
    type: 'FeatureCollection',
    features: many((i) => ({ type: 'Feature', geometry: polygon([triangle(i)]), properties: { i } })),
  }),
  positions() {
    const ring = many((i) => [Math.cos, Math.sin].map((f) => 50 * f((2 * Math.PI * i) / argument)));
    return polygon([[...ring, ring[0]]]);
  },
  holes: () => polygon([[[0, 0], [50, 0], [50, 50], [0, 50], [0, 0]], ...many((i) => triangle(i).reverse())]),
  parts: () => ({ type: 'MultiPolygon', coordinates: many((i) => [triangle(i)]) }),
  findings: () => ({ type: 'MultiPolygon', coordinates: many((i) => [bowTie(i)]) }),
};

Readable.from(kind in shapes ? [JSON.stringify(shapes[kind]())] : twoGigabytes()).pipe(process.stdout);
