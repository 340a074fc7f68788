package dev.geobridge.benchmarks;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureReader;
import dev.geobridge.jts.JtsFeatureWriter;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;

/** Bytes to bytes, with one property added to each feature. Both sides stream. */
public class AddProperty {
  @Benchmark
  public int geobridge(Towns towns) throws IOException {
    towns.out.reset();
    try (JtsFeatureReader in = JtsBridge.standard().openReader(towns.bytes);
        JtsFeatureWriter out = JtsBridge.standard().openWriter(towns.out)) {
      for (JtsFeature town : in) {
        out.write(town.withProperties(town.properties().with("checked", true)));
      }
      out.finish();
    }
    return towns.out.size();
  }

  @Benchmark
  public int jackson(Towns towns) throws IOException {
    towns.out.reset();
    ObjectMapper mapper = JacksonPeer.MAPPER;
    try (JsonParser in = mapper.createParser(towns.bytes);
        SequenceWriter out =
            mapper
                .writer()
                .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .writeValuesAsArray(towns.out)) {
      ObjectReader items = mapper.readerFor(JacksonPeer.Item.class);
      JsonToken token;
      do {
        token = in.nextToken();
      } while (token != JsonToken.START_ARRAY);
      while (in.nextToken() == JsonToken.START_OBJECT) {
        JacksonPeer.Item town = items.readValue(in);
        town.properties().put("checked", true);
        out.write(town);
      }
    }
    return towns.out.size();
  }
}
