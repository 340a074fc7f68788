import dev.geobridge.finding.Rule;

/** Prints the id of each rule, with its constant. */
class RuleIds {
  public static void main(String[] args) {
    for (Rule rule : Rule.values()) {
      System.out.println(rule.id() + " " + rule.name());
    }
  }
}
