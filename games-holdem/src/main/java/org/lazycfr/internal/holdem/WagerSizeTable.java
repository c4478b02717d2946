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

  private static final List<String> PLAYERS = List.of("oop", "ip");
  private static final String DONK = "donk";

  private record Spot(int laterStreets, int position, boolean isDonk) {}

  /**
   * The streets of a kind of poker.
   *
   * @param names in the order of play
   * @param played the number of them, from the last, that a game has
   */
  record Streets(List<String> names, int played) {
    String before(int laterStreets) {
      return names.get(names.size() - 1 - laterStreets);
    }
  }

  private record Clause(List<String> words, List<WagerSize> sizes) {}

  private final String name;
  private final boolean ofRaises;
  private final Streets streets;
  private final Map<Spot, Clause> bySpot = new HashMap<>();

  /** Reads the text of the parameter with this name. */
  WagerSizeTable(
      String name, String text, boolean ofRaises, Streets streets, Consumer<String> warnings) {
    this.name = name;
    this.ofRaises = ofRaises;
    this.streets = streets;
    List<Clause> clauses = parse(Cards.tidy(text).replace(" %", "%"), warnings);
    for (Clause clause : clauses) {
      spots(streets.played())
          .filter(spot -> matches(clause.words(), spot))
          .forEach(spot -> bySpot.put(spot, clause));
    }
    for (Clause clause : clauses.subList(1, clauses.size())) {
      String which = name + ": the clause '" + String.join(" ", clause.words()) + ":' ";
      if (spots(streets.names().size()).noneMatch(spot -> matches(clause.words(), spot))) {
        throw new BadInputException(
            which
                + "can never match. A donk is OOP's first bet of a round, after it closed the last round with a call.");
      }
      if (spots(streets.played()).noneMatch(spot -> matches(clause.words(), spot))) {
        warnings.accept(
            which
                + "never matches in a game that starts on the "
                + streets.before(streets.played() - 1));
      } else if (!bySpot.containsValue(clause)) {
        warnings.accept(
            which + "has no effect, since later clauses replace it wherever it matches");
      }
    }
  }

  List<WagerSize> at(WagerSpot spot) {
    return Objects.requireNonNull(
            bySpot.get(new Spot(spot.laterStreets(), spot.position(), spot.isDonk())))
        .sizes();
  }

  /**
   * A clause matches unless it names only other streets, the other player, or a donk that this is
   * not.
   */
  private boolean matches(List<String> words, Spot spot) {
    return (words.contains(streets.before(spot.laterStreets()))
            || Collections.disjoint(words, streets.names()))
        && (words.contains(PLAYERS.get(spot.position())) || Collections.disjoint(words, PLAYERS))
        && (spot.isDonk() || !words.contains(DONK));
  }

  private Stream<Spot> spots(int played) {
    return IntStream.range(0, played)
        .boxed()
        .flatMap(
            later ->
                Stream.of(
                    new Spot(later, 0, false),
                    new Spot(later, 1, false),
                    new Spot(later, 0, !ofRaises && later < played - 1)));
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
    if (!streets.names().contains(word) && !PLAYERS.contains(word) && !word.equals(DONK)) {
      throw new BadInputException(
          "each of %s must be a size, such as 50%%, 2.5x, 100c, 2e, e or a, or a word before a colon: %s, oop, ip or donk. '%s' is neither."
              .formatted(name, String.join(", ", streets.names()), word));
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
