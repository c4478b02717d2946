package org.lazycfr.internal.efg;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;

/** What the user has said of a sheet's layout, and the messages about what is left to guesses. */
record SheetLayout(Path file, Set<Word> words, Arguments user) {
  static final Parameter<String> PARAMETER =
      Parameter.text(
          "layout",
          "how to read a sheet, by words such as 'both pairs': bare, header, labels, both or long; single or pairs; joined or first; auto; or as-before");

  static final Parameter<Cells> CELLS =
      Parameter.choice(
          "cells",
          Cells.class,
          "as-before reads a sheet's dashes and error values as release 0.4.0 did");

  /** Whether {@link OddCells} has a say. */
  enum Cells {
    CHECKED,
    AS_BEFORE
  }

  enum Word {
    /** No row and no column has labels. */
    BARE,
    /** The first row has labels. */
    HEADER,
    /** The first column has labels. */
    LABELS,
    BOTH,
    /** Each line has two strategies and their payoff. */
    LONG,
    SINGLE,
    PAIRS,
    /** Blank lines and columns mean nothing. */
    JOINED,
    /** The matrix ends at the first blank line or column. */
    FIRST,
    AUTO,
    /** See {@link EarlySheetParser}. */
    AS_BEFORE
  }

  private static final Set<Word> SHAPES = EnumSet.range(Word.BARE, Word.LONG);
  private static final List<Set<Word>> EXCLUSIVE =
      List.of(SHAPES, EnumSet.of(Word.SINGLE, Word.PAIRS), EnumSet.of(Word.JOINED, Word.FIRST));

  static SheetLayout of(Path file, Arguments arguments) {
    Parameter<Word> word = Parameter.choice("each word of layout", Word.class, "");
    Set<Word> words =
        Pattern.compile("[\\s,+]+")
            .splitAsStream(arguments.find(PARAMETER).orElse("auto"))
            .map(word::parse)
            .collect(Collectors.toSet());
    if (EXCLUSIVE.stream().anyMatch(rivals -> rivals.stream().filter(words::contains).count() > 1)
        || (words.contains(Word.AS_BEFORE) && words.size() > 1)) {
      throw new BadInputException(
          "the words of layout contradict each other: " + arguments.get(PARAMETER));
    }
    return new SheetLayout(file, words, arguments);
  }

  boolean has(Word word) {
    return words.contains(word);
  }

  boolean checksCells() {
    return user.find(CELLS).orElse(Cells.CHECKED) == Cells.CHECKED;
  }

  boolean namesShape() {
    return !Collections.disjoint(words, SHAPES);
  }

  void warn(String doubt) {
    user.warn(file + ": " + doubt);
  }

  /** Warns of a guess, and names the word that confirms it and the word that overrules it. */
  void warnOfGuess(String guess, Word taken, Word other) {
    warn("%s. layout=%s confirms that. If not, %s.".formatted(guess, name(taken), advice(other)));
  }

  String advice(Word word) {
    return "give the game as 'efg(path=%s,layout=%s)'".formatted(file, name(word));
  }

  /** An error whose sentence has the file as its subject. */
  BadInputException error(String problem) {
    return new BadInputException(file + " " + problem);
  }

  BadInputException error(String place, String problem) {
    return new BadInputException(file + ", " + place + ": " + problem);
  }

  /** The error for a cell in the first row of a grid, which only the given word makes a label. */
  BadInputException notANumber(CellGrid grid, int column, Word asLabel) {
    return error(
        grid.placeOf(0, column),
        "the row player's payoff must be a number, not '%s'. If this %s has labels, %s."
            .formatted(grid.cell(0, column), grid.rowWord(), advice(asLabel)));
  }

  private static String name(Word word) {
    return word.name().toLowerCase(Locale.ROOT);
  }
}
