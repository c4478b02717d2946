package org.lazycfr.internal.holdem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lazycfr.api.BadInputException;

/** The 52 cards. A card is 4 × rank + suit, with ranks from 2 to A and the suits s, h, d, c. */
final class Cards {
  static final String RANKS = "23456789TJQKA";
  static final String SUITS = "shdc";
  static final int COUNT = 52;

  /** A rank and a card as they stand in {@link #tidy} text. */
  static final String RANK = "[2-9tjqka]";

  static final String CARD = RANK + "[shdc]";

  static final List<String> DECK =
      IntStream.range(0, COUNT)
          .mapToObj(card -> "" + RANKS.charAt(card / 4) + SUITS.charAt(card % 4))
          .toList();

  static final List<IntUnaryOperator> SUIT_SWAPS =
      new ShortDeck(SUITS.length(), RANKS.length()).suitSwaps();

  private Cards() {}

  /** Text in lower case, with letters for suit symbols, and plain spaces and dashes. */
  static String tidy(String text) {
    return plain(text).toLowerCase(Locale.ROOT);
  }

  /** Like {@link #tidy}, but keeps the letter case. */
  static String plain(String text) {
    return text.replaceAll("[♠♤]", "s")
        .replaceAll("[♥♡]", "h")
        .replaceAll("[♦♢]", "d")
        .replaceAll("[♣♧]", "c")
        .replaceAll("[\\uFE0E\\uFE0F\\u200B]", "")
        .replaceAll("[\\p{Pd}−]", "-")
        .replaceAll("[\\h\\v]+", " ")
        .strip();
  }

  static int rank(char letter) {
    return RANKS.indexOf(Character.toUpperCase(letter));
  }

  /** The card whose two letters start at this index of the text. */
  static int card(String tidy, int at) {
    return 4 * rank(tidy.charAt(at)) + SUITS.indexOf(tidy.charAt(at + 1));
  }

  /** Reads 3, 4 or 5 different cards. */
  static List<Integer> board(String text) {
    String letters = tidy(text).replace("10", "t").replaceAll("[ ,;\\[\\]]", "");
    if (!letters.matches("(" + CARD + "){3,5}")) {
      throw new BadInputException(
          "the board must be 3, 4 or 5 cards, as in Td9d6hQc, not '" + text + "'");
    }
    List<Integer> board = new ArrayList<>();
    for (int at = 0; at < letters.length(); at += 2) {
      int card = card(letters, at);
      if (board.contains(card)) {
        throw new BadInputException("the board has " + DECK.get(card) + " twice");
      }
      board.add(card);
    }
    return board;
  }
}
