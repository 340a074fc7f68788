package dev.geobridge.jts.internal.normalize;

import dev.geobridge.jts.internal.antimeridian.CoordinateSpace;
import dev.geobridge.jts.internal.topology.Direction;
import dev.geobridge.jts.ops.Reprojection;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which steps a normalizer takes, and how. */
public final class StepSettings implements Serializable {
  /** What is off unless it is asked for. */
  public enum Option {
    SWAP_AXES,
    REPAIR,
    FORCE_2D,
    DROP_REPEATS,
    MULTI,
    BBOX,
    PLAIN_BBOX,
    KEEP_NAMES
  }

  public static final StepSettings STANDARD =
      new StepSettings(
          EnumSet.noneOf(Option.class),
          CoordinateSpace.STANDARD,
          Direction.COUNTERCLOCKWISE,
          null,
          null);

  private final Set<Option> options;
  final Direction shells;
  final @Nullable Integer decimals;
  final @Nullable Reprojection reprojection;
  private final CoordinateSpace space;

  private StepSettings(
      Set<Option> options,
      CoordinateSpace space,
      Direction shells,
      @Nullable Integer decimals,
      @Nullable Reprojection reprojection) {
    this.options = options;
    this.space = space;
    this.shells = shells;
    this.decimals = decimals;
    this.reprojection = reprojection;
  }

  public StepSettings with(Option option) {
    Set<Option> more = EnumSet.of(option);
    more.addAll(options);
    return new StepSettings(more, space, shells, decimals, reprojection);
  }

  public StepSettings withSpace(CoordinateSpace changed) {
    return new StepSettings(options, changed, shells, decimals, reprojection);
  }

  public StepSettings withShells(Direction changed) {
    return new StepSettings(options, space, changed, decimals, reprojection);
  }

  public StepSettings withDecimals(int changed) {
    return new StepSettings(options, space, shells, changed, reprojection);
  }

  public StepSettings withReprojection(Reprojection changed) {
    return new StepSettings(options, space, shells, decimals, changed);
  }

  public boolean has(Option option) {
    return options.contains(option);
  }

  public CoordinateSpace space() {
    return space;
  }
}
