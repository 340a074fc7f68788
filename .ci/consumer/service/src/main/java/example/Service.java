package example;

import dev.geobridge.validation.ValidGeometry;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.locationtech.jts.geom.Polygon;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Starts on loopback, posts a triangle and a bow-tie to itself, and prints the two statuses. */
@SpringBootApplication
@RestController
public class Service {
  @PostMapping("/area")
  double area(@RequestBody @ValidGeometry Polygon polygon) {
    return polygon.getArea();
  }

  public static void main(String[] args) throws Exception {
    try (var app =
        SpringApplication.run(
            Service.class,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--logging.level.root=off",
            "--spring.main.banner-mode=off")) {
      String port = app.getEnvironment().getProperty("local.server.port");
      for (String corners : new String[] {"[2,0],[2,2]", "[2,2],[2,0],[0,2]"}) {
        String body = "{\"type\":\"Polygon\",\"coordinates\":[[[0,0]," + corners + ",[0,0]]]}";
        HttpRequest request =
            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/area"))
                .header("Content-Type", "application/geo+json")
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        var response =
            HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.discarding());
        System.out.println(response.statusCode());
      }
    }
  }
}
