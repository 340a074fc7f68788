package dev.geobridge.spring;

import org.jspecify.annotations.Nullable;

/** What only one Jackson or the other can tell about a request body. */
interface JsonMapping {
  /** The name of the class from which Spring's converters for this Jackson descend. */
  String converterName();

  /** What this exception says, or null if it is not from this Jackson. */
  @Nullable MappingFault faultOf(Throwable thrown);

  /** The member from which the application's mapper reads a property of this class. */
  String memberName(Class<?> owner, String property);
}
