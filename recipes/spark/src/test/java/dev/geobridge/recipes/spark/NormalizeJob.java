package dev.geobridge.recipes.spark;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Report;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.jts.process.Normalized;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonGeometry;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/** Normalizes one feature a line across partitions. */
final class NormalizeJob {
  private NormalizeJob() {}

  // Row and Summary are classes, since Spark's Kryo cannot rebuild a record.
  static final class Row implements Serializable {
    final String json;
    final List<Finding> findings = new ArrayList<>();
    final Extent extent;

    Row(String line, Normalizer normalizer) {
      GeoJsonCodec codec = GeoJsonCodec.standard().withListener(findings::add);
      Normalized<Feature> result = normalizer.normalizeWithReport(codec.read(line, Feature.class));
      findings.addAll(result.report().findings().stream().filter(this::isNew).toList());
      json = GeoJsonCodec.standard().write(result.value());
      GeoJsonGeometry geometry = result.value().geometry();
      extent = geometry == null ? Extent.empty() : Extent.of(JtsBridge.standard().toJts(geometry));
    }

    // Reading and normalizing both report a fault that the feature keeps, such as a crs.
    private boolean isNew(Finding finding) {
      return findings.stream()
          .noneMatch(
              old -> old.rule() == finding.rule() && old.pointer().equals(finding.pointer()));
    }
  }

  static final class Summary implements Serializable {
    final Report report;
    final Extent extent;

    Summary(Report report, Extent extent) {
      this.report = report;
      this.extent = extent;
    }

    Summary merge(Summary other) {
      return new Summary(report.merge(other.report), extent.merge(other.extent));
    }
  }

  static Summary run(JavaRDD<String> lines, Normalizer normalizer, String target) {
    JavaRDD<Row> rows =
        lines
            .filter(line -> !line.isBlank())
            .map(line -> new Row(line, normalizer))
            .persist(StorageLevel.MEMORY_AND_DISK_SER());
    try {
      rows.map(row -> row.json).saveAsTextFile(target);
      return rows.mapPartitions(partition -> List.of(summarize(partition)).iterator())
          .fold(new Summary(Report.empty(), Extent.empty()), Summary::merge);
    } finally {
      rows.unpersist();
    }
  }

  // One builder for a partition: merging a report for each row would copy its findings each time.
  private static Summary summarize(Iterator<Row> rows) {
    Report.Builder report = Report.builder();
    Extent extent = Extent.empty();
    while (rows.hasNext()) {
      Row row = rows.next();
      row.findings.forEach(report::add);
      report.addFeatures(1);
      extent = extent.merge(row.extent);
    }
    return new Summary(report.build(), extent);
  }
}
