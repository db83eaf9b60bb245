<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.mcptt</groupId>
  <artifactId>mcptt-xml</artifactId>
  <version>0.3.0</version>
  <name>mcptt-xml</name>
  <description>Reads, validates and writes the XML bodies of Mission Critical Push To Talk (3GPP TS 24.379).</description>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <properties>
    <!-- The tests that fill a small heap take minutes, so .ci/run starts them on their own. -->
    <excludedGroups>heap</excludedGroups>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-24T00:00:00Z</project.build.outputTimestamp>
    <jaxb.version>4.0.9</jaxb.version>
    <junit.version>5.14.5</junit.version>
    <bound.sources>${project.build.directory}/generated-sources/xjc</bound.sources>
    <key.sources>${project.build.directory}/generated-sources/keys</key.sources>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>${junit.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>jakarta.xml.bind</groupId>
      <artifactId>jakarta.xml.bind-api</artifactId>
      <version>4.0.5</version>
    </dependency>
    <dependency>
      <groupId>org.glassfish.jaxb</groupId>
      <artifactId>jaxb-runtime</artifactId>
      <version>${jaxb.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.woodstox</groupId>
      <artifactId>woodstox-core</artifactId>
      <version>7.3.0</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>

    <!-- For the command line. Optional, so that they go into its jar and reach no user of the library. -->
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.j2html</groupId>
      <artifactId>j2html</artifactId>
      <version>1.6.0</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.20.0</version>
      <optional>true</optional>
    </dependency>

    <!-- For the fixtures jar, whose users bring their own. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.xmlunit</groupId>
      <artifactId>xmlunit-core</artifactId>
      <version>2.14.0</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>jakarta.xml.bind</groupId>
          <artifactId>jakarta.xml.bind-api</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.santuario</groupId>
      <artifactId>xmlsec</artifactId>
      <version>4.0.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>javax.sip</groupId>
      <artifactId>jain-sip-ri</artifactId>
      <version>1.3.0-91</version>
      <scope>test</scope>
    </dependency>
    <!-- To compile the example of the server guide. -->
    <dependency>
      <groupId>org.mobicents.servlet.sip</groupId>
      <artifactId>sip-servlets-spec</artifactId>
      <version>4.0.128</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>javax.servlet</groupId>
      <artifactId>javax.servlet-api</artifactId>
      <version>3.1.0</version>
      <scope>test</scope>
    </dependency>
    <!-- JAIN-SIP needs the log4j 1 API at run time. -->
    <dependency>
      <groupId>ch.qos.reload4j</groupId>
      <artifactId>reload4j</artifactId>
      <version>1.2.27</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${project.build.directory}/generator/dev/mcptt/xml/xsd</directory>
        <includes><include>*.xsd</include></includes>
        <targetPath>dev/mcptt/xml/xsd</targetPath>
      </resource>
      <resource>
        <directory>${project.build.directory}/generator/dev/mcptt/xml/xsd</directory>
        <includes><include>*.xsd</include></includes>
        <targetPath>dev/mcptt/xml/testing/xsd</targetPath>
      </resource>
      <resource>
        <directory>docs</directory>
        <includes><include>findings.md</include></includes>
        <targetPath>dev/mcptt/xml/cli/report</targetPath>
      </resource>
      <resource>
        <directory>.</directory>
        <includes><include>LICENSE</include></includes>
        <targetPath>META-INF</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>xjc</id>
            <phase>generate-sources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target xmlns:unless="ant:unless">
                <property name="bindable" value="${project.build.directory}/bindable-schemas"/>
                <uptodate property="bound.current" targetfile="${bindable}/done">
                  <srcfiles dir="${project.basedir}" includes="xsd/* src/build/** src/main/java/**/schema/* src/main/java/**/xml/*/*Info.java src/main/java/**/affiliation/* src/main/java/**/regroup/*"/>
                </uptodate>
                <sequential unless:set="bound.current">
                  <delete dir="${bindable}"/>
                  <delete dir="${bound.sources}"/>
                  <mkdir dir="${bound.sources}"/>
                  <macrodef name="bind">
                    <attribute name="folder"/>
                    <attribute name="includes"/>
                    <attribute name="excludes" default="none"/>
                    <sequential>
                      <xslt basedir="${project.basedir}/xsd" destdir="${bindable}/@{folder}" includes="@{includes}" excludes="@{excludes}"
                          extension=".xsd" style="${project.basedir}/src/build/bindable-schema.xsl"/>
                      <java classname="com.sun.tools.xjc.Driver" classpathref="maven.plugin.classpath" fork="true" failonerror="true">
                        <jvmarg value="-Duser.language=en"/>
                        <arg line="-quiet -extension -no-header -encoding UTF-8"/>
                        <arg value="-b"/>
                        <arg file="${project.basedir}/src/build/bindings.xjb"/>
                        <arg value="-d"/>
                        <arg file="${bound.sources}"/>
                        <arg file="${bindable}/@{folder}"/>
                      </java>
                    </sequential>
                  </macrodef>
                  <!-- One run gives a namespace one package, and the group document fills two IETF namespaces in its own way. -->
                  <bind folder="bodies" includes="*.xsd" excludes="group-document*"/>
                  <bind folder="group" includes="group-document* xml-lang.xsd"/>
                  <!-- No property needs an object factory, and a package without classes needs no description. -->
                  <delete includeEmptyDirs="true">
                    <fileset dir="${bound.sources}" includes="**/ObjectFactory.java **/lists/copy/** **/lists/alias/** **/lang/** **/pidf/*/mcvideo/** **/pidf/*/mcdata/** **/conference/mcptt/** **/conference/mcvideo/**"/>
                  </delete>
                  <!-- The generator of keys reads the schemas with the library's own loader. -->
                  <property name="generator" value="${project.build.directory}/generator"/>
                  <delete dir="${key.sources}"/>
                  <delete dir="${generator}"/>
                  <copy todir="${generator}/dev/mcptt/xml/xsd"><fileset dir="${project.basedir}/xsd"/></copy>
                  <javac destdir="${generator}" classpathref="maven.compile.classpath" sourcepath="" encoding="UTF-8" includeantruntime="false"
                      srcdir="${project.basedir}/src/build/java:${project.build.sourceDirectory}"
                      includes="**/generator/* **/finding/* **/limit/* **/syntax/* **/declaration/* **/tree/* **/uri/* **/secrecy/* **/internal/report/* **/io/* **/schema/*"/>
                  <java classname="dev.mcptt.xml.generator.Generator" fork="true" failonerror="true">
                    <classpath><pathelement location="${generator}"/><path refid="maven.compile.classpath"/></classpath>
                    <arg file="${generator}/dev/mcptt/xml/xsd"/>
                    <arg file="${key.sources}"/>
                    <arg file="${project.build.sourceDirectory}"/>
                  </java>
                  <touch file="${bindable}/done"/>
                </sequential>
              </target>
            </configuration>
          </execution>
          <!-- The Javadoc plugin insists on the module descriptor, which hides the fixtures' package. -->
          <execution>
            <id>javadoc</id>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="${project.build.directory}/javadoc"/>
                <javadoc destdir="${project.build.directory}/javadoc" classpathref="maven.compile.classpath" access="protected"
                    windowtitle="${project.name} ${project.version}" encoding="UTF-8" locale="en_US" useexternalfile="true" failonerror="true"
                    additionalparam="-quiet -notimestamp -Xdoclint:all,-missing">
                  <fileset dir="${project.build.sourceDirectory}" excludes="module-info.java **/internal/** **/cli/**"/>
                  <fileset dir="${bound.sources}"/>
                  <fileset dir="${key.sources}" excludes="**/internal/**"/>
                </javadoc>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>org.glassfish.jaxb</groupId>
            <artifactId>jaxb-xjc</artifactId>
            <version>${jaxb.version}</version>
          </dependency>
          <dependency>
            <groupId>org.glassfish.jaxb</groupId>
            <artifactId>jaxb-runtime</artifactId>
            <version>${jaxb.version}</version>
          </dependency>
        </dependencies>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <id>bound-sources</id>
            <goals><goal>add-source</goal></goals>
            <configuration><sources><source>${bound.sources}</source><source>${key.sources}</source></sources></configuration>
          </execution>
          <!-- So that the linter sees the generator too. -->
          <execution>
            <id>generator-sources</id>
            <goals><goal>add-test-source</goal></goals>
            <configuration><sources><source>src/build/java</source></sources></configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <!-- The cli and testing packages compile here but ship in jars of their own. -->
                <arg>--add-reads=dev.mcptt.xml=ALL-UNNAMED</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration><useModulePath>false</useModulePath></configuration>
          </execution>
        </executions>
        <configuration>
          <compilerArgs>
            <arg>-Xlint:all,-exports,-missing-explicit-ctor,-module,-processing,-path,-classfile,-options</arg>
            <!-- Linking each concatenation at its first use would slow the first call. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <useModulePath>false</useModulePath>
          <forkCount>2</forkCount>
          <!-- The tests are too short for the optimising compiler to pay for the core that it takes. -->
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <executions>
          <execution>
            <id>default-jar</id>
            <configuration>
              <excludes>
                <exclude>dev/mcptt/xml/cli/**</exclude>
                <exclude>dev/mcptt/xml/testing/**</exclude>
              </excludes>
            </configuration>
          </execution>
          <execution>
            <id>javadoc</id>
            <goals><goal>jar</goal></goals>
            <configuration>
              <classifier>javadoc</classifier>
              <classesDirectory>${project.build.directory}/javadoc</classesDirectory>
            </configuration>
          </execution>
          <execution>
            <id>test-fixtures</id>
            <goals><goal>jar</goal></goals>
            <configuration>
              <classifier>test-fixtures</classifier>
              <includes>
                <include>dev/mcptt/xml/testing/**</include>
                <include>META-INF/LICENSE</include>
              </includes>
              <archive>
                <manifestEntries><Automatic-Module-Name>dev.mcptt.xml.testing</Automatic-Module-Name></manifestEntries>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.3.1</version>
        <executions>
          <execution>
            <goals><goal>jar-no-fork</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <id>cli</id>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <descriptors><descriptor>src/build/cli-jar.xml</descriptor></descriptors>
              <finalName>mcptt-xml</finalName>
              <attach>false</attach>
              <archive>
                <manifest>
                  <mainClass>dev.mcptt.xml.cli.Main</mainClass>
                  <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
                </manifest>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- For hosts with a JAXB of their own: ours under other names, and no service that they could pick up. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <id>standalone</id>
            <goals><goal>shade</goal></goals>
            <configuration>
              <shadedArtifactAttached>true</shadedArtifactAttached>
              <shadedClassifierName>standalone</shadedClassifierName>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <includes>
                  <include>jakarta.*:*</include>
                  <include>org.glassfish.jaxb:*</include>
                  <include>com.sun.istack:*</include>
                  <include>*.woodstox:*</include>
                </includes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/services/**</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/jakarta.*</exclude>
                  </excludes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>jakarta.xml.bind.</pattern>
                  <shadedPattern>dev.mcptt.xml.internal.shaded.bind.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>jakarta.activation.</pattern>
                  <shadedPattern>dev.mcptt.xml.internal.shaded.activation.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.glassfish.jaxb.</pattern>
                  <shadedPattern>dev.mcptt.xml.internal.shaded.jaxb.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.sun.istack.</pattern>
                  <shadedPattern>dev.mcptt.xml.internal.shaded.istack.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.sun.xml.txw2.</pattern>
                  <shadedPattern>dev.mcptt.xml.internal.shaded.txw2.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.ctc.wstx.</pattern>
                  <shadedPattern>dev.mcptt.xml.internal.shaded.wstx.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.codehaus.stax2.</pattern>
                  <shadedPattern>dev.mcptt.xml.internal.shaded.stax2.</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <manifestEntries><Automatic-Module-Name>dev.mcptt.xml</Automatic-Module-Name></manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.md</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.md</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.1.4</version>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <includes><include>src/**/*.java</include><include>.ci/consumer/src/**/*.java</include></includes>
            <excludes><exclude>**/target/**</exclude></excludes>
            <googleJavaFormat><version>1.28.0</version></googleJavaFormat>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>lint</id>
      <properties>
        <errorprone>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-(test-)?sources/.*</errorprone>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <failOnWarning>true</failOnWarning>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.mcptt.xml</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:OFF -XepOpt:NullAway:OnlyNullMarked=true</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- For .ci/check-compatibility, which builds the release and gives the stem of its jars' names. -->
    <profile>
      <id>compatibility</id>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <oldVersion><file><path>${released.stem}${jar.suffix}.jar</path></file></oldVersion>
              <newVersion><file><path>${project.build.directory}/${project.build.finalName}${jar.suffix}.jar</path></file></newVersion>
              <parameter>
                <excludes><exclude>dev.mcptt.xml.internal</exclude></excludes>
                <onlyModified>true</onlyModified>
                <ignoreMissingClasses>true</ignoreMissingClasses>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>benchmarks</id>
      <dependencies>
        <dependency>
          <groupId>org.openjdk.jmh</groupId>
          <artifactId>jmh-core</artifactId>
          <version>1.37</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>com.fasterxml.jackson.dataformat</groupId>
          <artifactId>jackson-dataformat-xml</artifactId>
          <version>2.23.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <directory>${project.basedir}/target/benchmarks</directory>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>benchmarks-sources</id>
                <goals><goal>add-test-source</goal></goals>
                <configuration><sources><source>src/jmh/java</source></sources></configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>1.37</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.2</version>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>test</classpathScope>
              <commandlineArgs>-classpath %classpath dev.mcptt.xml.benchmarks.Targets</commandlineArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>fuzz</id>
      <properties>
        <fuzz.seconds>600</fuzz.seconds>
        <fuzz.targets>LenientPassFuzzer SipFuzzer EncryptedUriFuzzer ValueFuzzer LogFuzzer</fuzz.targets>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <directory>${project.basedir}/target/fuzz</directory>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>fuzz-sources</id>
                <goals><goal>add-test-source</goal></goals>
                <configuration><sources><source>src/fuzz/java</source></sources></configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.2</version>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>test</classpathScope>
              <commandlineArgs>-classpath %classpath dev.mcptt.xml.fuzz.Campaign ${project.build.directory} ${fuzz.seconds} ${fuzz.targets}</commandlineArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
