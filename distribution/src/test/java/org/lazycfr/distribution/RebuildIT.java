package org.lazycfr.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When the launcher builds a checkout. Scripts stand in for Maven and Java. */
class RebuildIT {
  private static final String RULE = "lab/rules/src/main/java/Rule.java";
  private static final String NESTED_POM = "runner-spark/spark-jars/pom.xml";

  @TempDir Path checkout;

  @BeforeEach
  void buildOnce() throws IOException {
    Files.copy(
        Workspace.CHECKOUT.resolve("lazycfr"),
        checkout.resolve("lazycfr"),
        StandardCopyOption.COPY_ATTRIBUTES);
    for (String name :
        List.of(
            "pom.xml", NESTED_POM, RULE, "games/src/main/Game.java", "runner/target/lazycfr.jar")) {
      write(name, "");
    }
    // The pause keeps the build's start and a later edit apart on the file system's clock.
    assertThat(write("bin/mvn", "#!/bin/sh\nsleep 0.05\n").toFile().setExecutable(true)).isTrue();
    assertThat(write("bin/java", "#!/bin/sh\n").toFile().setExecutable(true)).isTrue();
    assertThat(builds()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"pom.xml", NESTED_POM, RULE})
  void anEditIsNoticedThoughTheFileKeepsAnOldDate(String name) throws IOException {
    assertThat(builds()).isFalse();
    Files.setLastModifiedTime(write(name, "edited"), FileTime.fromMillis(0));
    assertThat(builds()).isTrue();
    assertThat(builds()).isFalse();
  }

  @Test
  void anEditIsNoticedByAFindThatKnowsOnlyDates() throws IOException {
    String find =
        "#!/bin/sh\ncase \"$*\" in *-cnewer* | *-quit*) exit 1 ;; esac\nPATH=${PATH#*:} exec find \"$@\"\n";
    assertThat(write("bin/find", find).toFile().setExecutable(true)).isTrue();
    assertThat(builds()).isFalse();
    write(RULE, "edited");
    assertThat(builds()).isTrue();
  }

  @Test
  void whatWasBuiltFromADeletedSourceGoes() throws IOException {
    Path entry = write("lab/rules/target/classes/META-INF/services/Policy", "Rule");
    Path untouched = write("games/target/classes/Game.class", "");
    Files.delete(checkout.resolve(RULE));
    assertThat(builds()).isTrue();
    assertThat(entry).doesNotExist();
    assertThat(untouched).exists();
  }

  private boolean builds() throws IOException {
    String path = checkout.resolve("bin") + File.pathSeparator + System.getenv("PATH");
    Map<String, String> environment = Map.of("JAVA_HOME", checkout.toString(), "PATH", path);
    return new Program(checkout, environment, checkout.resolve("lazycfr"))
        .exitsWith(0)
        .err()
        .contains("building");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(checkout.resolve(name).getParent());
    return Files.writeString(checkout.resolve(name), text);
  }
}
