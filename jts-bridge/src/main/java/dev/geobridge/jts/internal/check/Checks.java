package dev.geobridge.jts.internal.check;

import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.MemberChecks;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.model.GeoJsonType;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Checks one feature or geometry: its boxes and collections here, and each figure in turn. */
public final class Checks {
  private Checks() {}

  /**
   * Checks a shape whose members have been checked.
   *
   * @param measured whether a bbox further up may ask what the shape covers
   */
  public static BoxContent check(Context here, boolean measured) {
    if (here.shape.isFigure()) {
      BoxContent content = new FigureChecks(here).check(measured || here.box != null);
      content.check(here);
      return content;
    }
    List<Context> children = here.children();
    // In a refused object, the children that could not be read pose as points.
    if (!here.shape.isFeature() && here.options.codec.judgesByRfc() && !here.findings.isRefused()) {
      checkComposition(here, children);
    }
    BoxContent content = BoxContent.NONE;
    for (Context child : children) {
      content = content.merge(check(child, measured));
    }
    content.check(here);
    return content;
  }

  /** Reports what reading would find in the members of a shape that was never read. */
  public static void checkMembers(Context here) {
    MemberChecks checks = new MemberChecks(here.options.codec, here.findings, here.pointer());
    checks.id(here.shape.id());
    if (!here.shape.isBare()) {
      here.children().forEach(Checks::checkMembers);
    }
    checks.properties(here.shape.properties());
    checks.foreign(here.shape.type(), here.shape.foreign());
  }

  private static void checkComposition(Context collection, List<Context> children) {
    Set<GeoJsonType> types = EnumSet.noneOf(GeoJsonType.class);
    for (Context child : children) {
      types.add(child.shape.type());
      if (!child.shape.isFigure()) {
        child.report(
            Rule.NESTED_COLLECTION, "Many readers refuse nested collections; move the members up");
      }
    }
    if (types.size() == 1 && !types.contains(GeoJsonType.GEOMETRY_COLLECTION)) {
      collection.report(
          Rule.SINGLE_TYPE_COLLECTION,
          "This collection holds only the type "
              + types.iterator().next()
              + "; use that type or its Multi form");
    }
  }
}
