package dev.geobridge.jts.internal.run;

import dev.geobridge.internal.stream.InputRecord;
import dev.geobridge.internal.stream.RecordSource;
import dev.geobridge.jts.internal.shape.Budget;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Runs a job over the records of an input. The calling thread reads, and takes the results in
 * order; only the work in between is shared out. So the outcome never depends on the number of
 * threads.
 */
final class Pipeline<R> {
  /** What is done with each record. */
  interface Job<R> {
    /** Sees each record on the calling thread, before any work on it. */
    default void prepare(InputRecord record, RecordSource input) throws IOException {}

    /** Runs on any thread, and touches nothing but the record. */
    R work(InputRecord record) throws IOException;

    /** Runs on the calling thread, in the order of the input. */
    void accept(InputRecord record, R result) throws IOException;
  }

  private record Batch<R>(List<InputRecord> records, long weight, Future<List<R>> results) {}

  private static final int BATCH_WEIGHT = 128 * 1024;

  /** What a record weighs besides its text. */
  private static final int RECORD_WEIGHT = 128;

  private final RecordSource input;
  private final Job<R> job;
  private final Deque<Batch<R>> inFlight = new ArrayDeque<>();
  private long weightInFlight;

  private Pipeline(RecordSource input, Job<R> job) {
    this.input = input;
    this.job = job;
  }

  /** Runs the job to the end of the input, and closes that. */
  static <R> void run(RecordSource input, int threads, Job<R> job) throws IOException {
    try (input) {
      Pipeline<R> pipeline = new Pipeline<>(input, job);
      if (threads == 1) {
        pipeline.runAlone();
      } else {
        pipeline.runShared(threads);
      }
    } catch (CancellationException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("Interrupted");
      }
      throw e;
    }
  }

  private void runAlone() throws IOException {
    for (InputRecord record = next(); record != null; record = next()) {
      job.accept(record, job.work(record));
    }
  }

  private void runShared(int threads) throws IOException {
    // Decoded, with results and findings, text takes some ten times its size.
    long mostWeight = Math.min(Runtime.getRuntime().maxMemory() / 64, threads * (2L << 20));
    ExecutorService workers = Executors.newFixedThreadPool(threads, Pipeline::worker);
    try {
      for (boolean more = true; more; ) {
        more = submitBatch(workers);
        while (!inFlight.isEmpty()
            && (!more || weightInFlight > mostWeight || inFlight.getFirst().results().isDone())) {
          acceptOldest();
        }
      }
    } finally {
      workers.shutdownNow();
    }
  }

  private boolean submitBatch(ExecutorService workers) throws IOException {
    List<InputRecord> records = new ArrayList<>();
    long weight = 0;
    InputRecord record;
    while (weight < BATCH_WEIGHT && (record = next()) != null) {
      records.add(record);
      weight += record.size() + RECORD_WEIGHT;
    }
    inFlight.add(new Batch<>(records, weight, workers.submit(() -> work(records))));
    weightInFlight += weight;
    return weight >= BATCH_WEIGHT;
  }

  private List<R> work(List<InputRecord> records) throws IOException {
    List<R> results = new ArrayList<>(records.size());
    for (InputRecord record : records) {
      results.add(job.work(record));
    }
    return results;
  }

  private void acceptOldest() throws IOException {
    Batch<R> batch = inFlight.remove();
    List<R> results = await(batch.results());
    weightInFlight -= batch.weight();
    for (int i = 0; i < results.size(); i++) {
      Budget.endIfInterrupted();
      job.accept(batch.records().get(i), results.get(i));
    }
  }

  private @Nullable InputRecord next() throws IOException {
    Budget.endIfInterrupted();
    InputRecord record = input.next();
    if (record != null) {
      job.prepare(record, input);
    }
    return record;
  }

  private static <T> T await(Future<T> future) throws IOException {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw new IOException(e.getCause());
    }
  }

  private static Thread worker(Runnable task) {
    Thread thread = new Thread(task, "geobridge-worker");
    thread.setDaemon(true);
    return thread;
  }
}
