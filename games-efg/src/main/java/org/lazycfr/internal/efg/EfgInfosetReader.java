package org.lazycfr.internal.efg;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.List;
import org.lazycfr.api.HistoryTree;

/** Reads the infosets of an .efg file's nodes. Each player has its own numbers for them. */
final class EfgInfosetReader {
  private final Lexer lexer;
  private final EfgNumbers numbers;
  private final FileInfosets infosets;
  private final boolean exported;
  private final FileNumbering[] known = {
    new FileNumbering(), new FileNumbering(), new FileNumbering()
  };

  EfgInfosetReader(Lexer lexer, EfgNumbers numbers, FileInfosets infosets, String comment) {
    this.lexer = lexer;
    this.numbers = numbers;
    this.infosets = infosets;
    exported = comment.contains(ExportedFiles.MARK);
    if (exported) {
      infosets.takeNamesAsKeys();
    }
  }

  /** Reads a node's infoset, whose description may be left out if it came before. */
  int read(int actor) {
    Lexer.Token start = lexer.peek();
    long number = numbers.whole("an infoset number");
    int infoset = known[actor].get(number);
    String name = label(lexer.optionalString().orElse(""));
    if (!lexer.at(Lexer.Type.OPEN)) {
      if (infoset == FileNumbering.ABSENT) {
        throw lexer.error(start, "infoset " + number + " is used before its actions are given");
      }
      return infoset;
    }
    InfosetMoves given = readMoves(actor, name);
    if (infoset == FileNumbering.ABSENT) {
      infoset = infosets.add(actor, number, name, given);
      known[actor].put(number, infoset);
      return infoset;
    }
    // Actions go by position, so a repeat may label them otherwise.
    if (given.labels().size() != infosets.actions(infoset)) {
      throw lexer.error(
          start,
          "infoset %s has %s actions here, but had %s before"
              .formatted(number, given.labels().size(), infosets.actions(infoset)));
    }
    if (!given.probabilities().equals(infosets.moves(infoset).probabilities())) {
      throw lexer.error(start, "chance's infoset " + number + " had other probabilities before");
    }
    given.warnIfReordered(infosets.moves(infoset), lexer, start);
    return infoset;
  }

  private InfosetMoves readMoves(int actor, String name) {
    Lexer.Token start = lexer.take(Lexer.Type.OPEN, "'{'");
    List<String> labels = new ArrayList<>();
    ChanceProbabilities probabilities = new ChanceProbabilities(lexer, numbers);
    do {
      String expected = labels.isEmpty() ? "an action in quotes" : "an action in quotes or '}'";
      labels.add(label(lexer.take(Lexer.Type.STRING, expected).text()));
      if (actor == HistoryTree.CHANCE) {
        probabilities.add(lexer.take(Lexer.Type.WORD, "a probability"));
      }
      InfosetMoves.checkCount(labels.size(), lexer, start);
    } while (!lexer.at(Lexer.Type.CLOSE));
    lexer.take(Lexer.Type.CLOSE, "'}'");
    if (actor != HistoryTree.CHANCE) {
      return InfosetMoves.ofPlayer(labels);
    }
    DoubleList rescaled = probabilities.rescaled(start);
    if (exported) {
      ExportedFiles.restore(rescaled, name);
    }
    return new InfosetMoves(labels, rescaled);
  }

  private String label(String written) {
    return exported ? ExportedFiles.unescape(written) : written;
  }
}
