package org.lazycfr.internal.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.lazycfr.api.State;
import org.lazycfr.internal.checkpoint.AtomicFile;
import org.lazycfr.internal.compile.FlatGame;
import org.lazycfr.internal.compile.Labels;
import org.lazycfr.internal.compile.StateWalk;

/** Streams a game to a Gambit .efg file that reads back to the same bits. */
public final class EfgWriter {
  private static final long LARGEST_DENOMINATOR = 1_000_000;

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
            out.write("EFG 2 R " + quote(title) + " { \"Player 1\" \"Player 2\" }\n\"\"\n\n");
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
            case CHANCE -> "c \"\" " + ++chanceNodes + " \"\"" + moves(state);
            case DECISION ->
                "p \"\" "
                    + (state.player() + 1)
                    + " "
                    + (game.histories().infoset(walk.history()) + 1)
                    + " "
                    + quote(state.infoset())
                    + moves(state);
          });
    }
  }

  private static String moves(State state) {
    StringJoiner moves = new StringJoiner(" ", " { ", " } 0\n");
    List<String> labels = Labels.actionsOf(state);
    for (int move = 0; move < state.moves(); move++) {
      moves.add(quote(labels.get(move)));
      if (state.kind() == State.Kind.CHANCE) {
        moves.add(fraction(state.probability(move)));
      }
    }
    return moves.toString();
  }

  /** The format cannot escape a backslash, so one at the end is kept from the quote by a space. */
  private static String quote(String text) {
    return '"' + text.replace("\"", "\\\"") + (text.endsWith("\\") ? " \"" : "\"");
  }

  private static String decimal(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Gambit adds probabilities exactly, so a double that is a simple fraction is written as one. */
  private static String fraction(double value) {
    long earlierDenominator = 0;
    long denominator = 1;
    for (double rest = value; denominator <= LARGEST_DENOMINATOR; ) {
      long numerator = Math.round(value * denominator);
      if ((double) numerator / denominator == value) {
        return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
      }
      // The next convergent of the continued fraction.
      rest = 1 / (rest - Math.floor(rest));
      long next =
          ((long) Math.min(rest, LARGEST_DENOMINATOR + 1.0)) * denominator + earlierDenominator;
      earlierDenominator = denominator;
      denominator = next;
    }
    return decimal(value);
  }
}
