package dev.geobridge.jts.internal.run;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.FindingListener;
import dev.geobridge.internal.spi.CodecView;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** How any run reads, and whom it tells. */
public final class RunSettings implements Serializable {
  /** The public {@code ProgressListener}, which this package cannot import. */
  public interface Progress extends Serializable {
    void onProgress(long features, long bytes);
  }

  public static final RunSettings STANDARD = new RunSettings(CodecView.STANDARD, 1, null, null);

  private final CodecView codec;
  final int threads;
  final @Nullable FindingListener listener;
  final @Nullable Progress progress;

  private RunSettings(
      CodecView codec,
      int threads,
      @Nullable FindingListener listener,
      @Nullable Progress progress) {
    this.codec = codec;
    this.threads = threads;
    this.listener = listener;
    this.progress = progress;
  }

  public RunSettings withCodec(CodecView changed) {
    return new RunSettings(changed, threads, listener, progress);
  }

  public RunSettings withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("Expected one thread or more, found " + count);
    }
    return new RunSettings(codec, count, listener, progress);
  }

  public RunSettings withListener(FindingListener changed) {
    return new RunSettings(codec, threads, requireNonNull(changed), progress);
  }

  public RunSettings withProgress(Progress changed) {
    return new RunSettings(codec, threads, listener, changed);
  }

  public CodecView codec() {
    return codec;
  }
}
