package dev.geobridge.jts;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Gives each property all its tries under {@code -Dgeobridge.full}, and otherwise a tenth. */
public final class SampleSize implements AroundPropertyHook {
  public static final int SHARE = Boolean.getBoolean("geobridge.full") ? 1 : 10;

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    context.attributes().setTries(context.attributes().tries().orElseThrow() / SHARE);
    return property.execute();
  }
}
