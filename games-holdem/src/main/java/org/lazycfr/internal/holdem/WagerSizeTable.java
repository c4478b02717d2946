package org.lazycfr.internal.holdem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;

/**
 * The sizes of bets, or of raises, at each kind of spot. A clause replaces them wherever it
 * matches.
 */
final class WagerSizeTable {
  /** Where 1,5 could be one size or two. */
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\d.,])\\d+,\\d+(?![\\d.,])");

  private static final Pattern TOKEN = Pattern.compile(":|[^ ,;:]+");

  /** By the cards that are still to come. */
  private static final List<String> STREETS = List.of("river", "turn", "flop");

  private static final List<String> PLAYERS = List.of("oop", "ip");
  private static final String DONK = "donk";

  private record Spot(int cardsToCome, int player, boolean isDonk) {
    /**
     * A clause matches unless it names only other streets, the other player, or a donk that this is
     * not.
     */
    boolean matches(List<String> words) {
      return allows(words, STREETS, cardsToCome)
          && allows(words, PLAYERS, player)
          && (isDonk || !words.contains(DONK));
    }

    private static boolean allows(List<String> words, List<String> kind, int own) {
      return words.contains(kind.get(own)) || Collections.disjoint(words, kind);
    }
  }

  private record Clause(List<String> words, List<WagerSize> sizes) {}

  private final String name;
  private final boolean ofRaises;
  private final Map<Spot, Clause> bySpot = new HashMap<>();

  /** Reads the list of a game that starts with so many cards to come. */
  WagerSizeTable(
      String name, String text, boolean ofRaises, int cardsToCome, Consumer<String> warnings) {
    this.name = name;
    this.ofRaises = ofRaises;
    List<Clause> clauses = parse(Cards.tidy(text).replace(" %", "%"), warnings);
    for (Clause clause : clauses) {
      spots(cardsToCome)
          .filter(spot -> spot.matches(clause.words()))
          .forEach(spot -> bySpot.put(spot, clause));
    }
    for (Clause clause : clauses.subList(1, clauses.size())) {
      String which = name + ": the clause '" + String.join(" ", clause.words()) + ":' ";
      if (spots(STREETS.size() - 1).noneMatch(spot -> spot.matches(clause.words()))) {
        throw new BadInputException(
            which
                + "can never match. A donk is OOP's first bet of a round, after it closed the last round with a call.");
      }
      if (spots(cardsToCome).noneMatch(spot -> spot.matches(clause.words()))) {
        warnings.accept(
            which + "never matches in a game that starts on the " + STREETS.get(cardsToCome));
      } else if (!bySpot.containsValue(clause)) {
        warnings.accept(
            which + "has no effect, since later clauses replace it wherever it matches");
      }
    }
  }

  List<WagerSize> at(int cardsToCome, int player, boolean isDonk) {
    return Objects.requireNonNull(bySpot.get(new Spot(cardsToCome, player, isDonk))).sizes();
  }

  private Stream<Spot> spots(int atStart) {
    return IntStream.rangeClosed(0, atStart)
        .boxed()
        .flatMap(
            cards ->
                Stream.of(
                    new Spot(cards, 0, false),
                    new Spot(cards, 1, false),
                    new Spot(cards, 0, !ofRaises && cards < atStart)));
  }

  /** The first clause has no words. */
  private List<Clause> parse(String text, Consumer<String> warnings) {
    if (DECIMAL_COMMA.matcher(text).find()) {
      throw new BadInputException(
          "%s: '%s' is unclear. Write a decimal comma as a point, and put spaces between sizes."
              .formatted(name, text));
    }
    List<Clause> clauses = new ArrayList<>(List.of(new Clause(List.of(), new ArrayList<>())));
    List<String> words = new ArrayList<>();
    for (String token : TOKEN.matcher(text).results().map(MatchResult::group).toList()) {
      if (token.equals(":") && !words.isEmpty()) {
        clauses.add(new Clause(List.copyOf(words), new ArrayList<>()));
        words.clear();
      } else if (WagerSize.isMeant(token)) {
        requireNone(words);
        clauses
            .get(clauses.size() - 1)
            .sizes()
            .add(WagerSize.parse(name, token, ofRaises, warnings));
      } else {
        words.add(known(token));
      }
    }
    requireNone(words);
    return clauses;
  }

  private String known(String word) {
    if (!STREETS.contains(word) && !PLAYERS.contains(word) && !word.equals(DONK)) {
      throw new BadInputException(
          "each of %s must be a size, such as 50%%, 2.5x, 100c, 2e, e or a, or a word before a colon: flop, turn, river, oop, ip or donk. '%s' is neither."
              .formatted(name, word));
    }
    return word;
  }

  private void requireNone(List<String> wordsWithoutColon) {
    if (!wordsWithoutColon.isEmpty()) {
      throw new BadInputException(
          "%s: put a colon after '%s'".formatted(name, String.join(" ", wordsWithoutColon)));
    }
  }
}
