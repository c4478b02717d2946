package org.lazycfr.internal.efg;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.lazycfr.internal.efg.ConstantSum.Totals;
import org.lazycfr.internal.efg.Lexer.Token;

/** Reads an .nfg file's matrix. */
final class NfgParser {
  private final Lexer lexer;
  private final EfgNumbers numbers;

  private NfgParser(Lexer lexer) {
    this.lexer = lexer;
    numbers = new EfgNumbers(lexer);
  }

  static FileTree parse(Lexer lexer) {
    return new NfgParser(lexer).readMatrix(GambitHeader.read(lexer, "1"));
  }

  private FileTree readMatrix(List<String> players) {
    Token start = lexer.take(Lexer.Type.OPEN, "'{' before the strategies");
    List<String> rows = readStrategies();
    List<String> columns = readStrategies();
    lexer.take(Lexer.Type.CLOSE, "'}' after the strategies of two players");
    if (1 + rows.size() * (columns.size() + 1L) > FileTree.MAX_NODES) {
      throw lexer.error(start, FileTree.TOO_LARGE);
    }
    lexer.optionalString();
    DoubleList payoffs = readCells(rows.size() * columns.size());
    lexer.take(
        Lexer.Type.END,
        "the end of the file, since the matrix is complete (a decimal comma would count as a separator)");

    // In the file, the first player's strategy changes fastest.
    return new MatrixGame(
            players, rows, columns, (row, column) -> payoffs.getDouble(column * rows.size() + row))
        .tree();
  }

  /** One player's strategies: their labels in braces, or only how many there are. */
  private List<String> readStrategies() {
    Token start = lexer.peek();
    if (!lexer.at(Lexer.Type.OPEN)) {
      long count = numbers.whole("a number of strategies, or '{' before their labels");
      if (count == 0) {
        throw lexer.error(start, "a player needs at least one strategy");
      }
      InfosetMoves.checkCount(count, lexer, start);
      return LongStream.rangeClosed(1, count).mapToObj(Long::toString).toList();
    }
    lexer.take(Lexer.Type.OPEN, "'{'");
    List<String> labels = new ArrayList<>();
    do {
      labels.add(lexer.take(Lexer.Type.STRING, "a strategy in quotes").text());
      InfosetMoves.checkCount(labels.size(), lexer, start);
    } while (!lexer.at(Lexer.Type.CLOSE));
    lexer.take(Lexer.Type.CLOSE, "'}'");
    return labels;
  }

  /** The first player's payoffs. The list grows as they come, since the header may overstate. */
  private DoubleList readCells(int cells) {
    Supplier<Totals> nextCell = lexer.at(Lexer.Type.OPEN) ? readOutcomes() : numbers::payoffs;
    ConstantSum sums = new ConstantSum(lexer);
    DoubleList payoffs = new DoubleArrayList();
    while (payoffs.size() < cells) {
      Token start = lexer.peek();
      Totals cell = nextCell.get();
      sums.check(cell, start);
      payoffs.add(cell.first());
    }
    return payoffs;
  }

  /** Reads the list of outcomes, and returns a reader of the numbers that refer to it. */
  private Supplier<Totals> readOutcomes() {
    List<Totals> outcomes = new ArrayList<>(List.of(Totals.NONE));
    lexer.take(Lexer.Type.OPEN, "'{'");
    while (!lexer.at(Lexer.Type.CLOSE)) {
      lexer.take(Lexer.Type.OPEN, "'{' before an outcome, or '}' after the last");
      lexer.optionalString();
      outcomes.add(numbers.payoffs());
      numbers.closePayoffs();
    }
    lexer.take(Lexer.Type.CLOSE, "'}'");
    return () -> {
      Token start = lexer.peek();
      long number = numbers.whole("an outcome number");
      if (number >= outcomes.size()) {
        throw lexer.error(
            start, "there is no outcome " + number + ": the list has " + (outcomes.size() - 1));
      }
      return outcomes.get((int) number);
    };
  }
}
