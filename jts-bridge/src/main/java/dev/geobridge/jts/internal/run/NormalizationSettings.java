package dev.geobridge.jts.internal.run;

import dev.geobridge.format.Container;
import dev.geobridge.internal.spi.CodecView;
import dev.geobridge.jts.internal.normalize.StepSettings;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** All that a normalizer has been told. */
public final class NormalizationSettings implements Serializable {
  public static final NormalizationSettings STANDARD =
      new NormalizationSettings(RunSettings.STANDARD, StepSettings.STANDARD, null, false);

  private final RunSettings run;
  private final StepSettings steps;
  final @Nullable Container container;
  final boolean failsOnWarning;

  private NormalizationSettings(
      RunSettings run, StepSettings steps, @Nullable Container container, boolean failsOnWarning) {
    this.run = run;
    this.steps = steps;
    this.container = container;
    this.failsOnWarning = failsOnWarning;
  }

  public NormalizationSettings with(RunSettings changed) {
    return new NormalizationSettings(changed, steps, container, failsOnWarning);
  }

  public NormalizationSettings with(StepSettings changed) {
    return new NormalizationSettings(run, changed, container, failsOnWarning);
  }

  /** Null stands for the input's own form. */
  public NormalizationSettings withContainer(@Nullable Container changed) {
    return new NormalizationSettings(run, steps, changed, failsOnWarning);
  }

  public NormalizationSettings failingOnWarning() {
    return new NormalizationSettings(run, steps, container, true);
  }

  public RunSettings run() {
    return run;
  }

  public StepSettings steps() {
    return steps;
  }

  /** The settings to read the input with. */
  public CodecView reading() {
    return steps.has(StepSettings.Option.REPAIR) ? run.codec().forRepair() : run.codec();
  }
}
