package dev.geobridge.recipes.starter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.geobridge.jts.JtsBridge;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.util.ClassUtils;

/** The starter brings no Jackson and no Boot, and does without what an application lacks. */
class ClassPathTest {
  private static final List<Path> JARS =
      List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)).stream()
          .map(Path::of)
          .toList();

  @Test
  void bringsNoJackson3ToBoot3AndNoOtherBoot() {
    assertEquals(!RunningApp.BOOT_3, ClassUtils.isPresent("tools.jackson.core.JsonParser", null));
    assertEquals(
        List.of(SpringBootVersion.getVersion()),
        JARS.stream()
            .filter(jar -> jar.getFileName().toString().startsWith("spring-boot"))
            .map(jar -> jar.getParent().getFileName().toString())
            .distinct()
            .toList());
  }

  @Test
  void servesWithOneJacksonAndNoSpringdoc() throws Exception {
    String jackson2 =
        RunningApp.BOOT_3 ? "" : "|jackson-(?!annotations).*-2\\.|spring-boot-jackson2";

    assertEquals("400 true", callWithout("springdoc|swagger" + jackson2, Web.class));
  }

  @Test
  void startsWithoutTheWebAndWithoutJackson() throws Exception {
    String web = "springdoc|swagger|spring-web|tomcat-embed-(core|web)|jackson-";
    String modules = "spring-boot-(web|servlet|tomcat|http|restclient|jackson|reactor)";

    assertEquals("POINT (1 2)", callWithout(web + "|" + modules, Batch.class));
  }

  public static class Web implements Callable<String> {
    @Override
    public String call() throws Exception {
      // A JVM has room for only one of Tomcat's factories of URL handlers.
      org.apache.catalina.webresources.TomcatURLStreamHandlerFactory.disable();
      try (RunningApp app = new RunningApp(Places.class)) {
        var response = app.post("/tour", "{}");
        return response.statusCode() + " " + response.body().contains("\"pointer\":\"/title\"");
      }
    }
  }

  @EnableAutoConfiguration
  public static class Batch implements Callable<String> {
    @Override
    public String call() {
      try (RunningApp app = new RunningApp(Batch.class)) {
        return app.bean(JtsBridge.class)
            .read("{\"type\":\"Point\",\"coordinates\":[1,2]}")
            .toText();
      }
    }
  }

  private static Object callWithout(String jarNames, Class<?> task) throws Exception {
    List<URL> kept = new ArrayList<>();
    for (Path jar : JARS) {
      if (!jar.getFileName().toString().matches("(" + jarNames + ").*")) {
        kept.add(jar.toUri().toURL());
      }
    }
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(kept.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Thread.currentThread().setContextClassLoader(loader);
      return ((Callable<?>) loader.loadClass(task.getName()).getConstructor().newInstance()).call();
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }
}
