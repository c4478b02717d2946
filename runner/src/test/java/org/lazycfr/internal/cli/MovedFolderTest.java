package org.lazycfr.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands say of the games and plugins that a result folder holds. */
class MovedFolderTest {
  private static final String COIN =
      """
      import java.util.List;
      import org.lazycfr.api.*;

      public class Coin implements Game {
        static final Parameter<Integer> PRIZE = Parameter.integer("prize", 1, 9, "what heads wins");
        public String name() { return "coin"; }
        public String description() { return "One choice"; }
        public List<Parameter<?>> parameters() { return List.of(PRIZE); }
        public State root(Arguments arguments) {
          int prize = arguments.get(PRIZE);
          return State.decision(0, "call", List.of(prize, 0), won -> State.terminal(won));
        }
      }
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void itsPluginsAreNamedAndNotLoaded() throws IOException {
    Path source = write("Coin.java", COIN);
    Path out = folder.resolve("out");
    Cli.run("solve", "coin(prize=2)", "--plugins", source, "--out", out).succeeded();
    Cli unchecked = Cli.run("check", source);
    assertThat(unchecked.err()).contains("Add --spec 'coin(prize=VALUE)'");
    assertThat(unchecked.out()).doesNotContain("FAIL");
    Files.delete(source);
    Path copy = Cli.find(out, "Coin.java");
    Cli.run("evaluate", out).refused("never loaded unasked", "--plugins " + copy);
    assertThat(Cli.run("evaluate", out, "--plugins", copy, "--json").json().get("value").asDouble())
        .isCloseTo(2, within(1e-3));
  }

  @Test
  void itSuppliesTheGameOfAnotherStrategy() throws IOException {
    Path out = folder.resolve("out");
    Cli.run("solve", write("m.csv", "3,-1\n-2,1"), "--out", out).succeeded();
    Path pure = write("pure.csv", "player,infoset,action,probability\n0,Row,1,1\n1,Column,1,1");
    assertThat(
            Cli.run("evaluate", out, "--strategy", pure, "--json").json().get("value").asDouble())
        .isEqualTo(3);
  }

  /**
   * 0.3.0 read the four lines as a matrix of 4 × 3, whose value is 2. As pairs, the value is 1.5.
   */
  @Test
  void aSheetKeepsTheReadingOfTheReleaseThatSolvedIt() throws IOException {
    StoredSamples.copy("early-sheet", folder);
    Path sheet = folder.resolve("long.csv");
    Path solved = folder.resolve("solved");
    for (Object[] command :
        List.of(
            new Object[] {"evaluate", solved, "--json"},
            new Object[] {"evaluate", sheet, "--strategy", solved, "--json"},
            new Object[] {"solve", sheet, "--out", solved, "--resume", "--json"},
            new Object[] {"solve", sheet, "--out", solved, "--resume", "--json"})) {
      Cli opened = Cli.run(command);
      assertThat(opened.json().get("value").asDouble()).isCloseTo(2, within(1e-3));
      assertThat(opened.err()).contains("that reading is kept", "4 × 3");
    }
    Cli again = Cli.run("run", folder.resolve("suite.yaml"), "--out", folder.resolve("ran"));
    assertThat(again.succeeded().err()).contains("that reading is kept");
    assertThat(Cli.rows(folder.resolve("ran/summary.csv")))
        .singleElement()
        .satisfies(row -> assertThat(row).containsEntry("release", "'0.3.0"));
    assertThat(Cli.run("solve", sheet, "--json").json().get("value").asDouble())
        .isCloseTo(1.5, within(1e-3));
  }

  @Test
  void anExportIsNotGivenAnotherFormatsName() {
    Cli.run("export", "kuhn", "--out", folder.resolve("x.npz")).refused("only Gambit's .efg");
    assertThat(folder).isEmptyDirectory();
  }
}
