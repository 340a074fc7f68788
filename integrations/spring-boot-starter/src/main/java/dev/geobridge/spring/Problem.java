package dev.geobridge.spring;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.model.Members;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.ProblemDetail;

/**
 * What is wrong with a request.
 *
 * @param findings the first of the faults, as in the JSON report
 */
record Problem(int status, String detail, List<Members> findings) {
  static final int MOST_FINDINGS = 100;

  /** Each finding repeats its feature's id, which may be as long as the body. */
  private static final int MOST_CHARACTERS = 100_000;

  /**
   * One fault.
   *
   * @param parameter the name of the request parameter, or null for the body
   */
  record Fault(Finding finding, @Nullable String parameter) {
    static Fault ofBox(String parameter, TypeMismatchException mismatch) {
      String message = String.valueOf(mismatch.getMostSpecificCause().getMessage());
      return new Fault(Finding.of(Rule.BAD_BBOX, "", message), parameter);
    }

    private Members toJson() {
      Members json = Members.of(finding.toJson());
      // The application's own demands on a value are in no section of the RFC.
      if (finding.rule() == Rule.BAD_PROPERTIES) {
        json = json.without("section");
      }
      return parameter == null ? json : json.with("parameter", parameter);
    }
  }

  static Problem of(int status, Finding finding) {
    return of(status, List.of(new Fault(finding, null)));
  }

  static Problem of(int status, List<Fault> faults) {
    Fault first = faults.get(0);
    String place = first.parameter() == null ? first.finding().pointer() : first.parameter();
    String detail =
        (place.isEmpty() ? "" : place + ": ")
            + first.finding().message()
            + (faults.size() == 1 ? "" : " (and " + (faults.size() - 1) + " more)");
    List<Members> findings = new ArrayList<>();
    int size = 0;
    for (int i = 0; i < Math.min(faults.size(), MOST_FINDINGS) && size < MOST_CHARACTERS; i++) {
      findings.add(faults.get(i).toJson());
      size += findings.get(i).toString().length();
    }
    return new Problem(status, detail, findings);
  }

  String toJson() {
    return Members.empty()
        .with("title", ProblemDetail.forStatus(status).getTitle())
        .with("status", status)
        .with("detail", detail)
        .with("findings", findings)
        .toString();
  }
}
