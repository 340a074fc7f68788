package dev.geobridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.geobridge.finding.Report;
import dev.geobridge.model.Members;
import java.io.IOException;
import java.io.OutputStream;

/** The report for programs: one object a line, one line a file. */
final class JsonPrinter implements ReportPrinter {
  private final OutputStream out;

  JsonPrinter(OutputStream out) {
    this.out = out;
  }

  @Override
  public void end(String file, Report report) throws IOException {
    JsonObject json = report.toJson();
    JsonArray findings = new JsonArray();
    report.findings().forEach(finding -> findings.add(FlagHints.toJson(finding)));
    json.add("findings", findings);
    out.write(withFile(file, json).toString().getBytes(UTF_8));
    out.write('\n');
    out.flush();
  }

  static Members withFile(String file, JsonObject members) {
    JsonObject json = new JsonObject();
    json.addProperty("file", file);
    members.entrySet().forEach(member -> json.add(member.getKey(), member.getValue()));
    return Members.of(json);
  }
}
