package dev.geobridge.jts.process;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.format.Container;
import dev.geobridge.format.Specification;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.decode.Piece;
import dev.geobridge.internal.decode.PieceReader;
import dev.geobridge.internal.encode.StreamEncoder;
import dev.geobridge.internal.io.Source;
import dev.geobridge.internal.io.Target;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.Members;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run of the normalizer: it chooses the output's form, and keeps the collection's members. */
final class Normalization implements Pipeline.Job<Normalization.Output>, Closeable {
  /** A piece as text, with what it covers. */
  @SuppressWarnings("ArrayRecordComponent")
  record Output(byte[] text, Extent extent) {}

  private static final Output NOTHING = new Output(new byte[0], Extent.empty());
  private static final FeatureCollection BARE = FeatureCollection.of(List.of());

  private final Options options;
  private final Target target;
  private final Tally tally;

  // Chosen at the first object, before any worker looks.
  private @Nullable StreamEncoder encoder;
  private Container container = Container.COLLECTION;
  private boolean standsAlone;

  private Extent extent = Extent.empty();

  private byte @Nullable [] loneText;

  /** The input collection whose members the output has, while it is being read. */
  private @Nullable FeatureCollection leading;

  private boolean crsChecked;
  private Members written = Members.empty();
  private FeatureCollection closing = BARE;
  private @Nullable Piece boxed;

  Normalization(Options options, Target target) {
    this.options = options;
    this.target = target;
    tally = new Tally(options);
  }

  Report run(Source source) throws IOException {
    try (Normalization job = this) {
      Pipeline.run(
          source, options.codec.withSpecification(Specification.RFC_7946), options.threads, job);
      finish();
      return tally.report();
    }
  }

  @Override
  public void prepare(Piece piece, PieceReader reader) throws IOException {
    if (encoder != null) {
      return;
    }
    PieceReader.Framing framing = reader.framing();
    container = options.container != null ? options.container : containerLike(framing);
    if (piece.kind() != Piece.Kind.NOTE) {
      standsAlone =
          options.container == null
              && framing == PieceReader.Framing.SINGLE
              && piece.kind() == Piece.Kind.OBJECT;
      encoder = new StreamEncoder(target, container, options.codec.pretty());
    }
  }

  @Override
  public Output work(Piece piece) throws IOException {
    GeoJsonObject source = piece.object();
    if (piece.kind() != Piece.Kind.OBJECT || source == null || piece.findings().isRefused()) {
      return NOTHING;
    }
    ObjectSteps steps = new ObjectSteps(options, piece.findings());
    try {
      GeoJsonObject result =
          steps.normalize(source, container == Container.COLLECTION && !standsAlone);
      Container layout = standsAlone ? Container.SEQUENCE : container;
      return new Output(
          StreamEncoder.encode(result, layout, options.codec.pretty(), piece.size()),
          steps.extent());
    } catch (GeoJsonException e) {
      piece.findings().refuse(e.finding());
      return NOTHING;
    } finally {
      piece.locate();
    }
  }

  @Override
  public void accept(Piece piece, Output output) throws IOException {
    if (piece.object() instanceof FeatureCollection collection && !piece.findings().isRefused()) {
      try {
        acceptCollection(piece, collection);
      } catch (GeoJsonException e) {
        piece.findings().refuse(e.finding());
      }
    }
    if (tally.admit(piece) && piece.kind() == Piece.Kind.OBJECT) {
      extent = extent.merge(output.extent());

      if (standsAlone) {
        loneText = output.text();
      } else {
        encoder().writeEncoded(output.text());
      }
    }
  }

  /** Whether the output is one object, as opposed to a sequence of them. */
  boolean wroteOneObject() {
    return container == Container.COLLECTION;
  }

  private void acceptCollection(Piece piece, FeatureCollection collection) throws IOException {
    MemberSteps members = new MemberSteps(options, piece.findings());
    if (piece.kind() == Piece.Kind.COLLECTION_START) {
      members.checkCrs(collection, "");
      crsChecked = collection.crs() != null;
      if (container == Container.COLLECTION && !encoder().isStarted()) {
        leading = collection;
        written = members.foreign(collection.type(), collection.foreignMembers(), Set.of(), "");
        encoder().start(BARE.withForeignMembers(written));
      }
      return;
    }
    if (!crsChecked) {
      members.checkCrs(collection, "");
    }
    if (leading != null) {
      Members trailing = trailing(leading.foreignMembers(), collection.foreignMembers());
      closing =
          BARE.withForeignMembers(
              members.foreign(collection.type(), trailing, written.names(), ""));
      boxed = MemberSteps.hadBbox(collection) ? piece : null;
      leading = null;
    } else {
      StreamEncoder.dropped(collection).forEach(piece.findings()::add);
    }
  }

  private void finish() throws IOException {
    if (options.inPlace && skippedEveryFeature(tally.report())) {
      throw new GeoJsonException(
          Finding.of(
                  Rule.FEATURE_SKIPPED,
                  "",
                  "Every feature would be skipped, and the file emptied; mend the cause, or write to another file")
              .withSeverity(Severity.ERROR));
    }
    if (boxed != null || (options.addsBbox && container == Container.COLLECTION && !standsAlone)) {
      Findings findings = new Findings();
      GeoJsonObject source = boxed == null ? BARE : requireNonNull(boxed.object());
      closing = closing.withBbox(new MemberSteps(options, findings).bbox(source, extent, ""));
      (boxed == null ? findings.all() : boxed.locate(findings.all())).forEach(tally::onFinding);
    }
    if (loneText == null) {
      encoder().finish(closing);
    } else {
      target.stream().write(loneText);
      target.stream().write('\n');
      target.commit();
    }
  }

  private static boolean skippedEveryFeature(Report report) {
    return report.counts().getOrDefault(Rule.FEATURE_SKIPPED, -1L) == report.features();
  }

  private StreamEncoder encoder() {
    if (encoder == null) {
      encoder = new StreamEncoder(target, container, options.codec.pretty());
    }
    return encoder;
  }

  @Override
  public void close() throws IOException {
    encoder().close();
  }

  /** The members that the head of a collection did not have, or had with another value. */
  private static Members trailing(Members head, Members all) {
    JsonObject trailing = all.toJson();
    for (String name : head.names()) {
      if (String.valueOf(head.get(name)).equals(String.valueOf(trailing.get(name)))) {
        trailing.remove(name);
      }
    }
    return Members.of(trailing);
  }

  private static Container containerLike(PieceReader.Framing framing) {
    return switch (framing) {
      case SEQUENCE -> Container.SEQUENCE;
      case LINES -> Container.LINES;
      case SINGLE, ARRAY -> Container.COLLECTION;
    };
  }
}
