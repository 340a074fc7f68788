package dev.geobridge.jts.process;

import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.decode.Piece;
import dev.geobridge.internal.decode.PieceReader;
import dev.geobridge.internal.decode.Purpose;
import dev.geobridge.internal.io.Source;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Runs a job over the pieces of an input. The calling thread reads, and takes the results in order;
 * only the work in between is shared out. So the outcome never depends on the number of threads.
 */
final class Pipeline<R> {
  /** What is done with each piece. */
  interface Job<R> {
    /** Sees each piece on the calling thread, before any work on it. */
    default void prepare(Piece piece, PieceReader reader) throws IOException {}

    /** Runs on any thread, and touches nothing but the piece. */
    R work(Piece piece) throws IOException;

    /** Runs on the calling thread, in the order of the input. */
    void accept(Piece piece, R result) throws IOException;
  }

  private record Batch<R>(List<Piece> pieces, long weight, Future<List<R>> results) {}

  private static final int BATCH_WEIGHT = 128 * 1024;

  /** What a piece weighs besides its text. */
  private static final int PIECE_WEIGHT = 128;

  private final PieceReader reader;
  private final Job<R> job;
  private final Deque<Batch<R>> inFlight = new ArrayDeque<>();
  private long weightInFlight;

  private Pipeline(PieceReader reader, Job<R> job) {
    this.reader = reader;
    this.job = job;
  }

  static <R> void run(Source source, CodecSettings settings, int threads, Job<R> job)
      throws IOException {
    try (PieceReader reader = PieceReader.open(source, settings, Purpose.INSPECTION)) {
      Pipeline<R> pipeline = new Pipeline<>(reader, job);
      if (threads == 1) {
        pipeline.runAlone();
      } else {
        pipeline.runShared(threads);
      }
    }
  }

  private void runAlone() throws IOException {
    for (Piece piece = next(); piece != null; piece = next()) {
      job.accept(piece, job.work(piece));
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
    List<Piece> pieces = new ArrayList<>();
    long weight = 0;
    Piece piece;
    while (weight < BATCH_WEIGHT && (piece = next()) != null) {
      pieces.add(piece);
      weight += piece.size() + PIECE_WEIGHT;
    }
    inFlight.add(new Batch<>(pieces, weight, workers.submit(() -> work(pieces))));
    weightInFlight += weight;
    return weight >= BATCH_WEIGHT;
  }

  private List<R> work(List<Piece> pieces) throws IOException {
    List<R> results = new ArrayList<>(pieces.size());
    for (Piece piece : pieces) {
      results.add(job.work(piece));
    }
    return results;
  }

  private void acceptOldest() throws IOException {
    Batch<R> batch = inFlight.remove();
    List<R> results = await(batch.results());
    weightInFlight -= batch.weight();
    for (int i = 0; i < results.size(); i++) {
      job.accept(batch.pieces().get(i), results.get(i));
    }
  }

  private @Nullable Piece next() throws IOException {
    Piece piece = reader.next();
    if (piece != null) {
      job.prepare(piece, reader);
    }
    return piece;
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
