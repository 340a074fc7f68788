<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.geobridge</groupId>
    <artifactId>geobridge-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>geobridge-geodesy</artifactId>
  <name>GeoBridge geodesy</name>
  <description>Area, length, distance and buffers in metres, on the WGS 84 ellipsoid.</description>

  <dependencies>
    <dependency>
      <groupId>dev.geobridge</groupId>
      <artifactId>geobridge-jts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.sf.geographiclib</groupId>
      <artifactId>GeographicLib-Java</artifactId>
      <version>2.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- GeographicLib has no module name, so this jar cannot be an explicit module. -->
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>dev.geobridge.geodesy</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
