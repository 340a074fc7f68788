package dev.geobridge.conformance.peers;

@EnabledIfSystemProperty(named = Postgis.URL, matches = ".+", disabledReason = Postgis.WITHOUT)
class PostgisJudgeTest extends Postgis {
  private final Random random = new Random(7946);

  @Test
  void verdictEqualsStIsValidOnTwelveThousandGeneratedPolygons() throws SQLException {
    List<String> shapes = Stream.generate(this::scribble).limit(12_000).toList();
    List<Object> verdicts = judge("ST_IsValid(g, 0)", shapes);
    for (int i = 0; i < shapes.size(); i++) {
      assertThat(shapes.get(i), Validator.standard().validate(shapes.get(i)).isValid(), is(verdicts.get(i)));
    }
    assertThat(Collections.frequency(verdicts, true), allOf(greaterThan(2000), lessThan(10_000)));
  }

  @Test
  void repairedAndRoundedPolygonsAreValidAndCounterclockwise() throws SQLException {
    Normalizer normalizer = Normalizer.standard().withRepair().withDecimals(1);
    List<String> shapes = Stream.generate(this::scribble).limit(3000).map(normalizer::normalize).toList();
    assertThat(judge("ST_IsValid(g, 0) and (ST_IsEmpty(g) or ST_IsPolygonCCW(g))", shapes), everyItem(is((Object) true)));
    assertThat(shapes.stream().map(normalizer::normalize).toList(), is(shapes));
  }

  @ParameterizedTest
  @CsvSource({
    "3857, -20000000, -15000000, 20000000, 15000000",
    "25832, 200000, 4300000, 900000, 7900000",
    "2154, 100000, 6050000, 1200000, 7100000",
    "27700, 100000, 10000, 650000, 1200000",
    "32618, 200000, 100000, 800000, 8000000"
  })
  void reprojectionAgreesWithStTransform(int srid, double west, double south, double east, double north) throws SQLException {
    Coordinate[] places =
        Stream.generate(() -> new Coordinate(random.nextDouble(west, east), random.nextDouble(south, north))).limit(500).toArray(Coordinate[]::new);
    Geometry points = new GeometryFactory(new PrecisionModel(), srid).createMultiPointFromCoords(places);
    if (srid == 27700) {
      // Out at sea, beyond the datum's area of use, PROJ applies no shift at all.
      points = Ewkb.readHex((String) value("select ST_Intersection(?::geometry, ST_MakeEnvelope(200000, 50000, 600000, 950000, 27700))::text", Ewkb.writeHex(points)));
    }
    Coordinate[] theirs = Ewkb.read((byte[]) value("select ST_AsEWKB(ST_Transform(ST_GeomFromEWKB(?), 4326))", Ewkb.write(points))).getCoordinates();
    Coordinate[] ours = Normalizer.standard().withReprojection(Proj4jReprojection.standard()).normalize(points).getCoordinates();
    assertThat(ours.length, allOf(is(theirs.length), greaterThan(200)));
    double worst = IntStream.range(0, ours.length).mapToDouble(i -> ours[i].distance(theirs[i])).max().orElseThrow();
    System.out.println("EPSG:" + srid + " differs from ST_Transform by at most " + worst + " degrees");
    assertThat(worst, lessThan(1e-7));
  }

  /** One or two polygons on a coarse grid, where rings often touch, cross, nest and collapse. */
  private String scribble() {
    List<String> polygons = new ArrayList<>();
    for (int part = random.nextInt(4) / 3; part >= 0; part--) {
      List<String> rings = new ArrayList<>(List.of(random.nextInt(3) == 0 ? "[[0,0],[12,0],[12,12],[0,12],[0,0]]" : ring(12)));
      for (int hole = random.nextInt(6) - 2; hole > 0; hole--) {
        rings.add(ring(5));
      }
      polygons.add(rings.toString());
    }
    return polygons.size() == 1
        ? "{\"type\":\"Polygon\",\"coordinates\":" + polygons.get(0) + "}"
        : "{\"type\":\"MultiPolygon\",\"coordinates\":" + polygons + "}";
  }

  private String ring(int size) {
    int x = random.nextInt(13 - size);
    int y = random.nextInt(13 - size);
    List<String> corners =
        Stream.generate(() -> "[" + (x + random.nextInt(size + 1)) + "," + (y + random.nextInt(size + 1)) + "]").limit(3 + random.nextInt(3) * random.nextInt(3)).toList();
    return "[" + String.join(",", corners) + "," + corners.get(0) + "]";
  }
}
