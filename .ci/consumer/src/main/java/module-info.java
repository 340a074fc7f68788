module example {
  requires dev.geobridge.jackson;
  requires dev.geobridge.jts;
  requires dev.geobridge.proj4j;
}
