package dev.geobridge.recipes.spring;

import dev.geobridge.jts.JtsFeature;

/** Stands for a database cursor. */
interface ParcelStore {
  Iterable<JtsFeature> all();
}
