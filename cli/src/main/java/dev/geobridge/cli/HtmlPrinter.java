package dev.geobridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonPrimitive;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.finding.TextLocation;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.Position;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The report as one page that needs no other file and runs no script. Its size is bounded. */
final class HtmlPrinter implements ReportPrinter {
  private static final int MOST_ERROR_CARDS = 100;
  private static final int CARDS_PER_WARNING = 2;
  private static final int FINDINGS_PER_CARD = 4;
  private static final int MOST_UNDRAWN = 50;

  private final OutputStream out;
  private final StringBuilder page = new StringBuilder();
  private final List<String> errorCards = new ArrayList<>();
  private final List<String> warningCards = new ArrayList<>();
  private final Map<Rule, Integer> warningsShown = new EnumMap<>(Rule.class);
  private final Set<Finding> undrawn = new LinkedHashSet<>();
  private int errorCardsLeft = MOST_ERROR_CARDS;
  private long faultyFeatures;

  HtmlPrinter(OutputStream out) {
    this.out = out;
  }

  @Override
  public Validator begin(String file, Validator validator) {
    errorCards.clear();
    warningCards.clear();
    undrawn.clear();
    faultyFeatures = 0;
    return validator.withListener(this::remember).withFaultListener(this::draw);
  }

  @Override
  public void end(String file, Report report) {
    page.append("<section><h1>").append(escape(FindingLines.nameOf(file))).append("</h1>");
    page.append("<p class=verdict><b class=")
        .append(report.isValid() ? "valid>Valid" : "error>Invalid");
    page.append("</b> ").append(report).append("</p>\n");
    appendSummary(report);
    List<String> aboutText =
        undrawn.stream().limit(MOST_UNDRAWN).map(HtmlPrinter::describe).toList();
    appendGroup(
        "The text and its structure",
        aboutText.isEmpty()
            ? aboutText
            : List.of("<article>" + String.join("", aboutText) + "</article>"));
    String shown =
        errorCards.size() < faultyFeatures ? "The first " + errorCards.size() + " of " : "";
    appendGroup(shown + faultyFeatures + " with errors", errorCards);
    appendGroup("Examples of the warnings", warningCards);
    page.append("</section>\n");
  }

  @Override
  public void sumUp(Total total) {
    page.insert(0, "<p class=verdict>" + total + "</p>\n");
  }

  @Override
  public void finish() throws IOException {
    try (InputStream head = HtmlPrinter.class.getResourceAsStream("report-head.html")) {
      requireNonNull(head).transferTo(out);
    }
    out.write((page + "</body></html>\n").getBytes(UTF_8));
  }

  private void remember(Finding finding) {
    // Room is left for a feature's own findings, which come next and are taken out again.
    if (undrawn.size() < 2 * MOST_UNDRAWN) {
      undrawn.add(finding);
    }
  }

  private void draw(GeoJsonObject object, List<Finding> findings) {
    findings.forEach(undrawn::remove);
    List<Finding> errors =
        findings.stream().filter(finding -> finding.severity() == Severity.ERROR).toList();
    if (!errors.isEmpty()) {
      faultyFeatures++;
      if (errorCardsLeft > 0) {
        errorCardsLeft--;
        errorCards.add(card(object, errors));
      }
      return;
    }
    for (Finding warning : findings) {
      if (warningsShown.getOrDefault(warning.rule(), 0) < CARDS_PER_WARNING) {
        warningsShown.merge(warning.rule(), 1, Integer::sum);
        warningCards.add(card(object, List.of(warning)));
        return;
      }
    }
  }

  private void appendSummary(Report report) {
    if (report.counts().isEmpty()) {
      return;
    }
    page.append("<table><tr><th>Rule<th>Severity<th class=count>Findings<th>Specification\n");
    report.counts().keySet().stream()
        .sorted(Comparator.comparing(Rule::severity))
        .forEach(
            rule ->
                page.append(
                        "<tr><td><code>"
                            + rule
                            + "</code><td class="
                            + rule.severity()
                            + ">"
                            + rule.severity())
                    .append("<td class=count>" + report.counts().get(rule))
                    .append("<td>" + Objects.toString(rule.section(), "") + "\n"));
    page.append("</table>\n");
  }

  private void appendGroup(String heading, List<String> cards) {
    if (!cards.isEmpty()) {
      page.append("<h2>")
          .append(heading)
          .append("</h2><div class=cards>\n")
          .append(String.join("\n", cards))
          .append("</div>\n");
    }
  }

  private static String card(GeoJsonObject object, List<Finding> findings) {
    StringBuilder card =
        new StringBuilder("<article><h3>" + escape(title(object, findings.get(0))) + "</h3>");
    GeoJsonGeometry shape =
        object instanceof Feature feature ? feature.geometry() : (GeoJsonGeometry) object;
    if (shape != null && !shape.isEmpty()) {
      List<Position> marks =
          findings.stream().map(Finding::position).filter(Objects::nonNull).toList();
      card.append(Sketch.figures(JtsBridge.standard().toJts(shape), marks));
    }
    findings.stream().limit(FINDINGS_PER_CARD).forEach(finding -> card.append(describe(finding)));
    if (findings.size() > FINDINGS_PER_CARD) {
      card.append("<p class=place>and ")
          .append(findings.size() - FINDINGS_PER_CARD)
          .append(" more</p>");
    }
    return card.append("</article>").toString();
  }

  private static String title(GeoJsonObject object, Finding finding) {
    if (!(object instanceof Feature feature)) {
      return object.type().toString();
    }
    String name =
        feature.properties().names().stream()
            .filter("name"::equalsIgnoreCase)
            .map(
                key ->
                    feature.properties().get(key) instanceof JsonPrimitive value
                        ? Quoting.excerpt(value.getAsString()) + ", "
                        : "")
            .findFirst()
            .orElse("");
    return name + FindingLines.feature(finding);
  }

  private static String describe(Finding finding) {
    TextLocation location = finding.location();
    String place =
        (location == null ? "" : "line " + location.line() + ", column " + location.column() + " ")
            + Quoting.excerpt(finding.pointer());
    String excerpt =
        location == null || finding.position() != null
            ? ""
            : "<pre>"
                + escape(location.before())
                + "<mark>"
                + escape(location.after())
                + "</mark></pre>";
    return "<p><code class="
        + finding.severity()
        + ">"
        + finding.rule()
        + "</code> "
        + escape(FlagHints.message(finding))
        + "<br><span class=place>"
        + escape(place)
        + "</span></p>"
        + excerpt;
  }

  private static String escape(String text) {
    return Quoting.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
