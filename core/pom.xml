<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.geobridge</groupId>
    <artifactId>geobridge-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>geobridge-core</artifactId>
  <name>GeoBridge core</name>
  <description>The GeoJSON model, findings and codec.</description>

  <properties>
    <!-- A small heap and an awkward locale, so that no test passes by luck. -->
    <argLine>${test.jvm} -Xmx256m -Dfile.encoding=windows-1252 -Duser.language=tr -Duser.country=TR</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
