<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.geobridge</groupId>
    <artifactId>geobridge-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>geobridge-jts</artifactId>
  <name>GeoBridge for JTS</name>
  <description>GeoJSON to JTS and back, with validation, normalizing and EWKB.</description>

  <dependencies>
    <dependency>
      <groupId>dev.geobridge</groupId>
      <artifactId>geobridge-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
