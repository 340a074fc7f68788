package dev.geobridge.internal.bind;

import java.util.stream.Stream;

/** The supertypes of a class, by which we know types that we do not depend on. */
final class Ancestry {
  private Ancestry() {}

  /** The class, and all that it extends or implements. */
  static Stream<Class<?>> of(Class<?> type) {
    Stream<Class<?>> parents =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
    return Stream.concat(Stream.of(type), parents.flatMap(Ancestry::of));
  }

  static boolean includes(Class<?> type, String name) {
    return of(type).anyMatch(ancestor -> ancestor.getName().equals(name));
  }

  static boolean isOfTheJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
  }
}
