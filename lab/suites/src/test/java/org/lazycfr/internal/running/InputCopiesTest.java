package org.lazycfr.internal.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.match.MatchRequest;

/** A result folder holds what it was made from. */
class InputCopiesTest {
  @TempDir Path folder;
  private final TestCommands commands = new TestCommands();

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private double valueIn(Path results) {
    return new MatchRequest(
            commands.context(),
            TestCommands.CATALOG,
            results.toString(),
            List.of(),
            Locks.NONE,
            false)
        .read(MatchRequest.From.WHAT_IS_CHEAPER)
        .profile()
        .evaluate()
        .value();
  }

  @Test
  void aSuitesFolderOpensAndRunsWithoutTheOriginals() throws IOException {
    write("work/games/m.csv", "3,-1\n-2,1");
    Path suite = write("work/s.yaml", "games: [games/m.csv]\nsolvers: [cfr+]");
    commands.run(suite, folder.resolve("out"));
    MoreFiles.deleteRecursively(folder.resolve("work"), RecursiveDeleteOption.ALLOW_INSECURE);
    Path moved = Files.move(folder.resolve("out"), folder.resolve("moved"));
    assertThat(valueIn(moved)).isCloseTo(1.0 / 7, within(1e-3));
    commands.run(moved.resolve("lazycfr-inputs/s.yaml"), folder.resolve("again"));
  }

  @Test
  void aRunKeepsItsInputWhenALaterRunHasAnother() throws IOException {
    Path suite = write("s.yaml", "games: [m.csv]\nsolvers: [cfr+]");
    Path out = folder.resolve("out");
    write("m.csv", "3,-1\n-2,1");
    commands.run(suite, out);
    Path first = TestCommands.find(out, "run.json").getParent();
    write("m.csv", "9,8\n7,6");
    commands.run(suite, out);
    assertThat(valueIn(first)).isCloseTo(1.0 / 7, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../../games/m.csv", "../suites/../m.csv", "empty/../m.csv"})
  void aCopiedSuiteRunsWhereverItsRelativePathsLead(String game) throws IOException {
    Path home = Files.createDirectories(folder.resolve("work/paper/suites/empty")).getParent();
    Files.createDirectory(folder.resolve("work/games"));
    Files.writeString(home.resolve(game), "3,-1\n-2,1");
    Files.writeString(home.resolve("../lock.csv"), "player,infoset,action,probability\n0,Row,1,1");
    Path suite =
        Files.writeString(
            home.resolve("s.yaml"),
            "{games: {game: %s, lock: ../lock.csv}, solvers: cfr+}".formatted(game));
    commands.run(suite, folder.resolve("out"));
    MoreFiles.deleteRecursively(folder.resolve("work"), RecursiveDeleteOption.ALLOW_INSECURE);
    commands.run(TestCommands.find(folder.resolve("out"), "s.yaml"), folder.resolve("again"));
    assertThat(valueIn(folder.resolve("again")))
        .isEqualTo(valueIn(folder.resolve("out")))
        .isCloseTo(-1, within(1e-3));
  }
}
