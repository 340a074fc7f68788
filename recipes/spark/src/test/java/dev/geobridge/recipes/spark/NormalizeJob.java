package dev.geobridge.recipes.spark;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Report;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.jts.process.Normalizer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.locationtech.jts.geom.Geometry;

/** Normalizes one feature a line across partitions. */
final class NormalizeJob {
  record Row(String json, List<Finding> findings, Extent extent) implements Serializable {}

  record Summary(Report report, Extent extent) implements Serializable {
    Summary merge(Summary other) {
      return new Summary(report.merge(other.report), extent.merge(other.extent));
    }
  }

  private NormalizeJob() {}

  static Summary run(JavaRDD<String> lines, Normalizer normalizer, String target) {
    JavaRDD<Row> rows =
        lines
            .filter(line -> !line.isBlank())
            .map(line -> normalize(normalizer, line))
            .persist(StorageLevel.MEMORY_AND_DISK());
    try {
      rows.map(Row::json).saveAsTextFile(target);
      return rows.mapPartitions(partition -> List.of(summarize(partition)).iterator())
          .fold(new Summary(Report.empty(), Extent.empty()), Summary::merge);
    } finally {
      rows.unpersist();
    }
  }

  private static Row normalize(Normalizer normalizer, String line) {
    List<Finding> findings = new ArrayList<>();
    String json = normalizer.withListener(findings::add).normalize(line);
    Geometry geometry = JtsBridge.standard().readFeature(json).geometry();
    return new Row(json, findings, geometry == null ? Extent.empty() : Extent.of(geometry));
  }

  // One builder for a partition: merging a report for each row would copy its findings each time.
  private static Summary summarize(Iterator<Row> rows) {
    Report.Builder report = Report.builder();
    Extent extent = Extent.empty();
    while (rows.hasNext()) {
      Row row = rows.next();
      row.findings().forEach(report::add);
      report.addFeatures(1);
      extent = extent.merge(row.extent());
    }
    return new Summary(report.build(), extent);
  }
}
