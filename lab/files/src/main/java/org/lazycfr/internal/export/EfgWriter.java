package org.lazycfr.internal.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.lazycfr.api.State;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.form.LabelledInfoset;
import org.lazycfr.internal.histories.FlatGame;
import org.lazycfr.internal.histories.StateWalk;

/** Streams a game to a Gambit .efg file that reads back to the same bits, keys and labels. */
public final class EfgWriter {
  /** The reader undoes the escapes only in a file whose comment has this one's first sentence. */
  private static final String COMMENT =
      "lazycfr export 2. Infoset names are keys, and <U+XXXX> in a label is that Unicode character.";

  private final FlatGame game;
  private final Writer out;
  private int chanceNodes;
  private int leaves;

  private EfgWriter(FlatGame game, Writer out) {
    this.game = game;
    this.out = out;
  }

  public static void write(FlatGame game, String title, Path file) {
    AtomicFile.write(
        file,
        bytes -> {
          try (Writer out =
              new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
            out.write("EFG 2 R " + quote(title) + " { \"Player 1\" \"Player 2\" }\n");
            out.write('"' + COMMENT + "\"\n\n");
            new EfgWriter(game, out).writeNodes();
          }
        });
  }

  private void writeNodes() throws IOException {
    for (StateWalk walk = new StateWalk(game.root()); walk.advance(); ) {
      State state = walk.state();
      out.write(
          switch (state.kind()) {
            case TERMINAL ->
                "t \"\" "
                    + ++leaves
                    + " \"\" { "
                    + decimal(state.payoff())
                    + ", "
                    + decimal(-state.payoff())
                    + " }\n";
            case CHANCE -> chance(state);
            case DECISION ->
                "p \"\" "
                    + (state.player() + 1)
                    + " "
                    + (game.histories().infoset(walk.history()) + 1)
                    + " "
                    + quote(state.infoset())
                    + moves(state, List.of());
          });
    }
  }

  /** A note on a moved probability has the node's number, since Gambit wants names to differ. */
  private String chance(State state) {
    ExactProbabilities exact = ExactProbabilities.of(state);
    int number = ++chanceNodes;
    String name =
        exact.moved().stream()
            .mapToObj(
                move ->
                    "chance %s, where outcome %s was %s"
                        .formatted(number, move + 1, decimal(state.probability(move))))
            .findAny()
            .orElse("");
    return "c \"\" " + number + " " + quote(name) + moves(state, exact.texts());
  }

  private static String moves(State state, List<String> probabilities) {
    StringJoiner moves = new StringJoiner(" ", " { ", " } 0\n");
    List<String> labels = LabelledInfoset.actionsOf(state);
    for (int move = 0; move < state.moves(); move++) {
      moves.add(quote(labels.get(move)));
      if (!probabilities.isEmpty()) {
        moves.add(probabilities.get(move));
      }
    }
    return moves.toString();
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int character = text.codePointAt(at);
      if (needsEscape(text, at)) {
        quoted.append(String.format(Locale.ROOT, "<U+%04X>", character));
      } else {
        quoted.append(character == '"' ? "\\" : "").append((char) character);
      }
    }
    return quoted.append('"').toString();
  }

  /**
   * Every Gambit takes printable ASCII with single spaces inside it. None reads a backslash back
   * reliably.
   */
  private static boolean needsEscape(String text, int at) {
    char character = text.charAt(at);
    return switch (character) {
      case ' ' -> at == 0 || at == text.length() - 1 || text.charAt(at - 1) == ' ';
      case '<' -> text.startsWith("<U+", at);
      case '\\' -> true;
      default -> character < ' ' || character > '~';
    };
  }

  private static String decimal(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
