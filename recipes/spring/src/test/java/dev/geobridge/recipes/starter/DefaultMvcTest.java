package dev.geobridge.recipes.starter;

import java.util.List;

/** Each Boot as it comes. */
class DefaultMvcTest extends MvcContract {
  @Override
  List<String> properties() {
    return List.of();
  }
}
