package dev.geobridge.internal.spi;

import dev.geobridge.format.Container;
import dev.geobridge.internal.decode.ModelPieces;
import dev.geobridge.internal.decode.Piece;
import dev.geobridge.internal.decode.PieceReader;
import dev.geobridge.internal.decode.PieceSource;
import dev.geobridge.internal.decode.Purpose;
import dev.geobridge.internal.io.Source;
import dev.geobridge.model.GeoJsonObject;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A text in any container, or an object in memory, as records in their order. Bad input is a
 * refused record.
 */
public final class RecordInput implements Closeable {
  private final PieceSource pieces;

  private RecordInput(PieceSource pieces) {
    this.pieces = pieces;
  }

  private RecordInput(Source source, CodecView codec) throws IOException {
    this(PieceReader.open(source, codec.settings, Purpose.INSPECTION));
  }

  public static RecordInput of(GeoJsonObject object, CodecView codec) {
    return new RecordInput(new ModelPieces(object, codec.settings));
  }

  public static RecordInput of(Path file, CodecView codec) throws IOException {
    return new RecordInput(Source.of(file), codec);
  }

  /** Closing leaves the stream open. */
  public static RecordInput of(InputStream stream, CodecView codec) throws IOException {
    return new RecordInput(Source.borrowing(stream), codec);
  }

  public static RecordInput of(String text, CodecView codec) throws IOException {
    return new RecordInput(Source.of(text), codec);
  }

  /** The next record, or null at the end. */
  public @Nullable InputRecord next() throws IOException {
    Piece piece = pieces.next();
    return piece == null ? null : new InputRecord(piece);
  }

  /** The container that is most like the input, or null if that is one object and no more. */
  public @Nullable Container container() throws IOException {
    return switch (pieces instanceof PieceReader text
        ? text.framing()
        : PieceReader.Framing.SINGLE) {
      case SEQUENCE -> Container.SEQUENCE;
      case LINES -> Container.LINES;
      case ARRAY -> Container.COLLECTION;
      case SINGLE -> null;
    };
  }

  @Override
  public void close() throws IOException {
    if (pieces instanceof PieceReader text) {
      text.close();
    }
  }
}
