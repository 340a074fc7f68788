package dev.geobridge.internal.decode;

import dev.geobridge.internal.json.JsonSlice;
import dev.geobridge.internal.json.PropertyBinder;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonType;
import dev.geobridge.model.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known so far of an object whose members come in any order. */
public final class PartialObject {
  /** The place of an object, which limits its type. */
  public enum Slot {
    ANY,
    FEATURE,
    GEOMETRY
  }

  /** A member held as text: foreign, or waiting for the type that gives it a meaning. */
  record RawMember(String name, JsonSlice value) {}

  final Slot slot;

  /** The type by which members are read: stated, seen ahead, or implied by the place. */
  @Nullable GeoJsonType type;

  /** The text of the type member. */
  @Nullable String statedType;

  boolean lookedAhead;
  boolean typeRefused;
  boolean streamsFeatures;

  /** The decoded coordinates, geometries or geometry. */
  @Nullable GeoJsonGeometry geometry;

  @Nullable Members properties;
  @Nullable FeatureId id;
  @Nullable BoundingBox bbox;
  @Nullable Crs crs;

  // Where a host binds the properties: that host, the feature's index in its collection, the
  // result.
  public @Nullable PropertyBinder binder;
  public long element = -1;
  public @Nullable Object bound;

  /** The compact text of each foreign member. */
  @Nullable Map<String, byte[]> foreign;

  private List<RawMember> held = List.of();
  private int seen;

  public PartialObject(Slot slot) {
    this.slot = slot;
    type = slot == Slot.FEATURE ? GeoJsonType.FEATURE : null;
  }

  public boolean isFeature() {
    return type == GeoJsonType.FEATURE;
  }

  public @Nullable FeatureId id() {
    return id;
  }

  /** Whether the object has had no member at all. */
  boolean isBlank() {
    return seen == 0 && held.isEmpty();
  }

  /** Notes a member that the type defines, and says whether this is its first time. */
  boolean see(MemberName member) {
    boolean first = !has(member);
    seen |= bit(member);
    return first;
  }

  boolean has(MemberName member) {
    return (seen & bit(member)) != 0;
  }

  void hold(RawMember member) {
    if (held.isEmpty()) {
      held = new ArrayList<>();
    }
    held.add(member);
  }

  List<RawMember> held() {
    return held;
  }

  List<RawMember> takeHeld() {
    List<RawMember> taken = held;
    held = List.of();
    return taken;
  }

  boolean holds(String name) {
    return held.stream().anyMatch(member -> member.name().equalsIgnoreCase(name))
        || (foreign != null && foreign.containsKey(name));
  }

  /** Takes out the first held member that has this name in any letter case. */
  @Nullable RawMember take(String name) {
    for (int i = 0; i < held.size(); i++) {
      if (held.get(i).name().equalsIgnoreCase(name)) {
        return held.remove(i);
      }
    }
    return null;
  }

  @SuppressWarnings("EnumOrdinal")
  private static int bit(MemberName member) {
    return 1 << member.ordinal();
  }
}
