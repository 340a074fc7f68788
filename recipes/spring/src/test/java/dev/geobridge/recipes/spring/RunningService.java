package dev.geobridge.recipes.spring;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.ConfigurableApplicationContext;

/** The service on a free loopback port, with a schema of its own in a shared database. */
final class RunningService implements AutoCloseable {
  private static final String SCHEMA = "zones_boot" + SpringBootVersion.getVersion().charAt(0);

  private final HttpClient client =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private final Connection db;
  private final ConfigurableApplicationContext server;

  RunningService(String database) throws SQLException {
    String url =
        database + (database.contains("?") ? "&" : "?") + "currentSchema=" + SCHEMA + ",public";
    db = DriverManager.getConnection(url);
    execute("drop schema if exists " + SCHEMA + " cascade; create schema " + SCHEMA);
    server =
        SpringApplication.run(
            ZonesApplication.class,
            "--POSTGIS_URL=" + url,
            "--server.port=0",
            "--spring.main.banner-mode=off",
            "--logging.level.root=error");
  }

  HttpResponse<String> get(String target) throws IOException, InterruptedException {
    return get(target, BodyHandlers.ofString());
  }

  HttpResponse<String> getAs(String type, String target) throws IOException, InterruptedException {
    return client.send(request(target).setHeader("Accept", type).build(), BodyHandlers.ofString());
  }

  /** The target is a path, or a link that the service gave. */
  <T> HttpResponse<T> get(String target, BodyHandler<T> body)
      throws IOException, InterruptedException {
    return client.send(request(target).build(), body);
  }

  HttpResponse<String> post(String target, String body) throws IOException, InterruptedException {
    return post(target, "application/geo+json", body);
  }

  HttpResponse<String> post(String target, String contentType, String body)
      throws IOException, InterruptedException {
    return post(target, contentType, BodyPublishers.ofString(body));
  }

  HttpResponse<String> post(String target, String contentType, BodyPublisher body)
      throws IOException, InterruptedException {
    return client.send(
        request(target).header("Content-Type", contentType).POST(body).build(),
        BodyHandlers.ofString());
  }

  void execute(String sql) throws SQLException {
    try (Statement statement = db.createStatement()) {
      statement.execute(sql);
    }
  }

  /** The first value of a query's result, as text. */
  String select(String sql) throws SQLException {
    try (Statement statement = db.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      rows.next();
      return rows.getString(1);
    }
  }

  @Override
  public void close() throws SQLException {
    try (db) {
      server.close();
      execute("drop schema " + SCHEMA + " cascade");
    }
  }

  private HttpRequest.Builder request(String target) {
    String port = server.getEnvironment().getRequiredProperty("local.server.port");
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port).resolve(target))
        .header("Accept", "application/geo+json");
  }
}
