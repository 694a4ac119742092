<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dc1520</groupId>
    <artifactId>dc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>web-ui</artifactId>
  <description>The control centre in the browser</description>

  <properties>
    <ui.skip>false</ui.skip>
    <ui.bundle.skip>${ui.skip}</ui.bundle.skip>
  </properties>

  <build>
    <resources>
      <!-- The server words its exports with the screens' own texts. -->
      <resource>
        <directory>src</directory>
        <targetPath>texts</targetPath>
        <includes>
          <include>**/locales/*.json</include>
        </includes>
      </resource>
      <!-- It embeds the screens' Georgian and Armenian fonts in its PDFs. Their licences go with them. -->
      <resource>
        <directory>node_modules/@fontsource</directory>
        <targetPath>fonts</targetPath>
        <includes>
          <include>*/files/*-georgian-400-normal.woff</include>
          <include>*/files/*-armenian-400-normal.woff</include>
          <include>*/LICENSE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>npm</executable>
          <skip>${ui.skip}</skip>
        </configuration>
        <executions>
          <execution>
            <id>bundle</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <skip>${ui.bundle.skip}</skip>
              <commandlineArgs>run --silent bundle</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checks</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>check</id>
                <phase>test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <commandlineArgs>run --silent check</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
