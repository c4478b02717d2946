package org.lazycfr.internal.efg;

import com.google.auto.service.AutoService;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.State;
import org.lazycfr.api.TextFiles;

/**
 * Any two-player constant-sum game in a file of Gambit or LiteEFG, or in a spreadsheet. The file's
 * content shows its format.
 */
@AutoService(Game.class)
public final class EfgGame implements Game {
  private static final Parameter<Path> PATH = Parameter.file("path", "the file to read");
  private static final List<String> EXTENSIONS = List.of(".efg", ".nfg", ".game", ".csv", ".tsv");
  private static final int SNIFFED = 1 << 16;
  private static final Pattern NOT_A_SHEET =
      Pattern.compile("(?i)[\\h\\v]*(efg\\b|nfg\\b|node\\b|[{<])");
  private static final Pattern COMMENT = Pattern.compile("(?m)^\\h*#.*");
  private static final Pattern CELL_WITH_NUMBER =
      Pattern.compile("(?m)[,;|\\t][\\h\"'(+-]*[.,]?\\d[^\\p{Alpha}\\v]*([eE,;|\\t].*)?$");
  private static final Pattern NUMBER_ALONE =
      Pattern.compile("(?m)^[\\h\"'(+-]*+\\.?\\d[\\d.eE+/%)\"\\h-]*+$");

  private static final Pattern SPACED_NUMBERS =
      Pattern.compile("(?m)^ *+(\\S++ ++)?(\\(?[-+]?[\\d.][\\d.,eE+/)-]*+( ++|$)){2}");

  @Override
  public String name() {
    return "efg";
  }

  @Override
  public String description() {
    return "An .efg, .nfg or .game file, or a matrix as .csv; its path alone is short for it";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(PATH, SheetLayout.PARAMETER, SheetLayout.CELLS);
  }

  @Override
  public Optional<Map<String, String>> recognize(String shortForm) {
    return EXTENSIONS.stream().anyMatch(shortForm.toLowerCase(Locale.ROOT)::endsWith)
            || isFile(shortForm)
        ? Optional.of(Map.of(PATH.name(), shortForm))
        : Optional.empty();
  }

  @Override
  public State root(Arguments arguments) {
    Path file = arguments.get(PATH);
    try (InputStream bytes = Files.newInputStream(file)) {
      BufferedReader text = new BufferedReader(TextFiles.decode(bytes));
      return (isSheet(text)
              ? SheetParser.parse(text, SheetLayout.of(file, arguments))
              : parse(file, text, arguments))
          .root();
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": no such file", e);
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(file + " cannot be read: " + e.getMessage(), e);
    }
  }

  /**
   * A sheet has no first word to know it by, and on a cluster no name either. It has a line with a
   * number among its cells.
   */
  private static boolean isSheet(BufferedReader text) throws IOException {
    char[] start = new char[SNIFFED];
    text.mark(SNIFFED);
    String begun =
        COMMENT.matcher(new String(start, 0, Math.max(0, text.read(start)))).replaceAll("");
    text.reset();
    String plain = OddCells.plain(begun);
    return !NOT_A_SHEET.matcher(begun).lookingAt()
        && Stream.of(CELL_WITH_NUMBER, SPACED_NUMBERS, NUMBER_ALONE)
            .anyMatch(line -> line.matcher(plain).find());
  }

  private static FileTree parse(Path file, Reader text, Arguments arguments) {
    String notAGame =
        file
            + " is not a game file. Gambit's .efg files start with EFG and its .nfg files with NFG,"
            + " and LiteEFG's .game files with 'node' after any # comments. An ACPC poker game has a line GAMEDEF. A matrix has a line of numbers for each row, parted by commas, semicolons, tabs or spaces";
    Lexer lexer;
    try {
      lexer = new Lexer(file.toString(), text, arguments::warn);
    } catch (BadInputException e) {
      throw new BadInputException(notAGame, e);
    }
    Lexer.Token first = lexer.peek();
    if (first.is("EFG")) {
      return EfgParser.parse(lexer);
    }
    if (first.is("NFG")) {
      return NfgParser.parse(lexer);
    }
    return LiteEfgParser.parse(lexer).orElseThrow(() -> new BadInputException(notAGame));
  }

  private static boolean isFile(String text) {
    try {
      return Files.isRegularFile(Path.of(text));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
