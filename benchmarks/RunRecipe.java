import dev.geobridge.conformance.peers.PostgisRecipes;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;

/** Runs a recipe of docs/postgis.md as a process of its own, for benchmarks/process. */
final class RunRecipe {
  private RunRecipe() {}

  /** Takes "table", "load FILE" or "export FILE". The database is in POSTGIS_URL. */
  public static void main(String[] args) throws Exception {
    try (Connection db = DriverManager.getConnection(System.getenv("POSTGIS_URL"))) {
      switch (args[0]) {
        case "table" -> db.createStatement().execute(PostgisRecipes.TABLE);
        case "load" -> PostgisRecipes.load(Path.of(args[1]), db);
        case "export" -> PostgisRecipes.export(db, Path.of(args[1]));
        default -> throw new IllegalArgumentException(args[0]);
      }
    }
  }
}
