package dev.geobridge.internal.spi;

import dev.geobridge.format.Container;
import dev.geobridge.internal.io.Source;
import dev.geobridge.internal.stream.DecodedRecord;
import dev.geobridge.internal.stream.ModelRecords;
import dev.geobridge.internal.stream.ReadingPurpose;
import dev.geobridge.internal.stream.RecordSource;
import dev.geobridge.internal.stream.TextRecords;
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
  private final RecordSource records;

  private RecordInput(RecordSource records) {
    this.records = records;
  }

  private RecordInput(Source source, CodecView codec) throws IOException {
    this(TextRecords.open(source, codec.settings, ReadingPurpose.INSPECTION, GeoJsonObject.class));
  }

  public static RecordInput of(GeoJsonObject object, CodecView codec) {
    return new RecordInput(new ModelRecords(object, codec.settings));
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
    DecodedRecord record = records.next();
    return record == null ? null : new InputRecord(record);
  }

  /** The container that is most like the input, or null if that is one object and no more. */
  public @Nullable Container container() throws IOException {
    return records.container();
  }

  @Override
  public void close() throws IOException {
    records.close();
  }
}
