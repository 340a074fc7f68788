package dev.geobridge.recipes.starter;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** An application on a free loopback port, without the zones service's database and settings. */
final class RunningApp implements AutoCloseable {
  static final boolean BOOT_3 = SpringBootVersion.getVersion().startsWith("3.");
  static final String NO_DATABASE =
      "spring.autoconfigure.exclude="
          + "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration,"
          + "org.springframework.boot.autoconfigure.data.redis.RedisAutoConfiguration,"
          + "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration";

  private final HttpClient client =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();
  private final ConfigurableApplicationContext context;

  RunningApp(Class<?> application, String... properties) {
    context =
        new SpringApplicationBuilder(application)
            .properties(
                NO_DATABASE,
                "spring.config.name=none",
                "server.address=127.0.0.1",
                "server.port=0",
                "spring.main.banner-mode=off",
                "logging.level.root=off")
            .properties(properties)
            .run();
  }

  <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  URI uri(String target) {
    String port = context.getEnvironment().getRequiredProperty("local.server.port");
    return URI.create("http://127.0.0.1:" + port + target);
  }

  HttpResponse<String> get(String target, String... headers)
      throws IOException, InterruptedException {
    return send(HttpRequest.newBuilder(uri(target)), headers);
  }

  /** Single quotes in the body stand for double ones. */
  HttpResponse<String> post(String target, String body, String... headers)
      throws IOException, InterruptedException {
    return post(target, BodyPublishers.ofString(body.replace('\'', '"')), headers);
  }

  HttpResponse<String> post(String target, BodyPublisher body, String... headers)
      throws IOException, InterruptedException {
    return send(
        HttpRequest.newBuilder(uri(target))
            .header("Content-Type", "application/geo+json")
            .POST(body),
        headers);
  }

  @Override
  public void close() {
    context.close();
  }

  private HttpResponse<String> send(HttpRequest.Builder request, String... headers)
      throws IOException, InterruptedException {
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    return client.send(request.build(), BodyHandlers.ofString());
  }
}
