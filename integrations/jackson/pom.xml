<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.geobridge</groupId>
    <artifactId>geobridge-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>geobridge-jackson</artifactId>
  <name>GeoBridge for Jackson</name>
  <description>A Jackson 3 module that binds JTS geometries and the model as GeoJSON.</description>

  <dependencies>
    <dependency>
      <groupId>dev.geobridge</groupId>
      <artifactId>geobridge-jts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
    </dependency>
  </dependencies>
</project>
