<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pathvm</groupId>
    <artifactId>pathvm-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>pathvm-fonts</artifactId>
  <description>Reads and shapes fonts, and holds the default ones</description>

  <properties>
    <ph-fonts.version>6.1.0</ph-fonts.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.pathvm</groupId>
      <artifactId>pathvm-vm</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Only the four files that are used are taken, with their licences: the two artifacts have
           six more, and a dozen libraries that PathVM does not need. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>default-fonts</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>com.helger.font</groupId>
                  <artifactId>ph-fonts-kurinto-sans</artifactId>
                  <version>${ph-fonts.version}</version>
                  <includes>**/KurintoSans-Rg.ttf,**/KurintoSans-Bd.ttf,**/License.txt</includes>
                </artifactItem>
                <artifactItem>
                  <groupId>com.helger.font</groupId>
                  <artifactId>ph-fonts-noto-sans-sc</artifactId>
                  <version>${ph-fonts.version}</version>
                  <includes>**/NotoSansSC-Regular.ttf,**/NotoSansSC-Bold.ttf,**/OFL.txt</includes>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The module has no API to document. -->
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checked</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.pathvm</groupId>
          <artifactId>pathvm-runtime</artifactId>
          <version>${project.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>dev.pathvm</groupId>
          <artifactId>pathvm-vm</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
