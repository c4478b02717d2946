package org.lazycfr.internal.holdem;

import com.google.common.io.ByteStreams;
import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.TextFiles;
import org.lazycfr.internal.typed.Names;

/** Reads a game in the ACPC's format: a key on each line, between GAMEDEF and END GAMEDEF. */
final class GameDefFile {
  private static final int SNIFFED = 1 << 14;
  private static final int MOST_ROUNDS = 4;
  private static final int MOST_CARDS_SHOWN = 7;
  private static final int ANY_RAISES = 255;
  private static final Pattern OWN_LINE =
      Pattern.compile("(?im)^\\h*(gamedef\\h*(#.*)?$|numHoleCards[\\h=:]+\\d)");
  private static final Pattern ENTRY = Pattern.compile("(\\p{Alpha}[\\p{Alpha}_-]*)[\\h=:]*(.*)");
  private static final List<String> KEYS =
      List.of(
          "numPlayers",
          "numRounds",
          "stack",
          "blind",
          "raiseSize",
          "firstPlayer",
          "maxRaises",
          "numSuits",
          "numRanks",
          "numHoleCards",
          "numBoardCards");

  /** The ACPC's dealer needs two numbers for these keys, and OpenSpiel takes one for both. */
  private static final List<String> ONE_FOR_BOTH = List.of("stack", "raiseSize");

  private static final String BETTING = "betting";

  private record Entry(int line, List<String> items) {}

  private final Path file;
  private final Consumer<String> warnings;
  private final Map<String, Entry> entries = new HashMap<>();

  private GameDefFile(Path file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  static boolean isOne(String name) {
    try {
      if (!Files.isRegularFile(Path.of(name))) {
        return false;
      }
      try (InputStream bytes = Files.newInputStream(Path.of(name))) {
        return OWN_LINE
            .matcher(CharStreams.toString(TextFiles.decode(ByteStreams.limit(bytes, SNIFFED))))
            .find();
      }
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  static GameDef read(Path file, Consumer<String> warnings) {
    GameDefFile reader = new GameDefFile(file, warnings);
    List<String> lines =
        SmallFile.read(file)
            .lines()
            .map(line -> Names.tidy(line.replaceFirst("[#\\u001A].*", "")))
            .toList();
    for (int i = 0; i < lines.size() && !lines.get(i).matches("(?i)end ?gamedef"); i++) {
      reader.add(i + 1, lines.get(i));
    }
    return reader.rules();
  }

  private void add(int line, String text) {
    if (text.isEmpty() || text.equalsIgnoreCase("gamedef")) {
      return;
    }
    Matcher entry = ENTRY.matcher(text.replaceFirst("(?i)^(no[ _-]?)?limit$", BETTING + " $0"));
    if (!entry.matches()) {
      throw error(line, "'" + RangeText.quoted(text) + "' does not start with a key");
    }
    Optional<String> key =
        Stream.concat(KEYS.stream(), Stream.of(BETTING))
            .filter(known -> entry.group(1).replace("_", "").matches("(?i)" + known + "s?"))
            .findFirst();
    if (key.isEmpty()) {
      String why =
          entry.group(1).replace("_", "").equalsIgnoreCase("bettingAbstraction")
              ? "bettingAbstraction is OpenSpiel's key. "
                  + AcpcBetting.ADVICE_ON_SIZES
                  + " That is its fcpa."
              : Names.unknown("key", entry.group(1), KEYS).getMessage();
      warnings.accept("%s, line %s is passed over: %s".formatted(file, line, why));
      return;
    }
    Entry added = new Entry(line, Pattern.compile("[ ,;]+").splitAsStream(entry.group(2)).toList());
    Entry earlier = entries.put(key.get(), added);
    if (earlier != null && !earlier.items.equals(added.items)) {
      throw error(line, key.get() + " has another value on line " + earlier.line);
    }
  }

  private GameDef rules() {
    if (one("numPlayers", 1, 1000) != 2) {
      throw refusal(
          "numPlayers",
          "lazycfr solves games of two players, and this one has " + one("numPlayers", 1, 1000));
    }
    if (one("numHoleCards", 1, 1000) > 2) {
      throw refusal(
          "numHoleCards",
          "lazycfr solves games with one or two hole cards, and this one has "
              + one("numHoleCards", 1, 1000));
    }
    boolean isLimit = isLimit();
    int count = one("numRounds", 1, MOST_ROUNDS);
    List<Long> boards = numbers("numBoardCards", count, 0, MOST_CARDS_SHOWN);
    List<Long> firsts = byRound("firstPlayer", count, 1, 2, 1);
    List<Long> sizes =
        isLimit ? numbers("raiseSize", count, 1, GameDef.DEEP) : Collections.nCopies(count, 0L);
    List<Long> raises = byRound("maxRaises", count, 0, ANY_RAISES, ANY_RAISES);
    return checked(
        new GameDef(
            isLimit,
            numbers("blind", 2, 0, GameDef.DEEP),
            isLimit && !entries.containsKey("stack")
                ? List.of(GameDef.DEEP, GameDef.DEEP)
                : numbers("stack", 2, 1, GameDef.DEEP),
            IntStream.range(0, count)
                .mapToObj(
                    i ->
                        new GameDef.Round(
                            boards.get(i).intValue(),
                            firsts.get(i).intValue() - 1,
                            sizes.get(i),
                            raises.get(i).intValue()))
                .toList(),
            one("numSuits", 1, Cards.SUITS.length()),
            one("numRanks", 1, Cards.RANKS.length()),
            one("numHoleCards", 1, 2)));
  }

  private boolean isLimit() {
    String betting =
        String.join("", entries.getOrDefault(BETTING, new Entry(0, List.of("limit"))).items);
    if (!betting.matches("(?i)(no[_-]?)?limit")) {
      throw refusal(BETTING, "the betting must be limit or nolimit");
    }
    return betting.equalsIgnoreCase("limit");
  }

  private GameDef checked(GameDef rules) {
    if (rules.cardsShown() + rules.holeCards() > rules.suits() * rules.ranks()) {
      throw refusal(
          "numBoardCards",
          "the hole and board cards are more than the deck's " + rules.suits() * rules.ranks());
    }
    if (rules.cardsShown() > MOST_CARDS_SHOWN) {
      throw refusal(
          "numBoardCards",
          "a hand and the board may have "
              + MOST_CARDS_SHOWN
              + " cards together, not "
              + rules.cardsShown());
    }
    if (rules.blinds().get(0) > rules.stacks().get(0)
        || rules.blinds().get(1) > rules.stacks().get(1)) {
      throw refusal("blind", "a blind is more than its player's stack");
    }
    return rules;
  }

  private int one(String key, int least, int most) {
    return numbers(key, 1, least, most).get(0).intValue();
  }

  /** A number for each round, where the rounds that the key does not list get its default. */
  private List<Long> byRound(String key, int rounds, long least, long most, long usual) {
    List<Long> numbers =
        new ArrayList<>(numbers(key, Math.min(rounds, items(key).size()), least, most));
    int listed = numbers.size();
    if (listed > 0 && listed < rounds && numbers.get(listed - 1) != usual) {
      warnings.accept(
          "%s: %s lists only %s of the %s rounds. The others get %s, as the ACPC's dealer reads it%s. List every round to be sure."
              .formatted(
                  file,
                  key,
                  listed,
                  rounds,
                  usual == ANY_RAISES ? "no limit" : usual,
                  listed == 1 ? ", while OpenSpiel repeats the number for round 2" : ""));
    }
    numbers.addAll(Collections.nCopies(rounds - listed, usual));
    return numbers;
  }

  /**
   * The first {@code count} numbers of a key. Files often list four rounds, however many they have.
   */
  private List<Long> numbers(String key, int count, long least, long most) {
    List<String> items = items(key);
    if (count == 2 && items.size() == 1 && ONE_FOR_BOTH.contains(key)) {
      items = Collections.nCopies(2, items.get(0));
    }
    if (items.size() < count) {
      throw refusal(
          key,
          "%s needs %s, and has %s"
              .formatted(
                  key,
                  count == 1 ? "a number" : count + " numbers",
                  items.isEmpty() ? "none" : items.size()));
    }
    try {
      return items.stream().limit(count).map(Parameter.count(key, least, most, "")::parse).toList();
    } catch (BadInputException e) {
      throw refusal(key, String.valueOf(e.getMessage()));
    }
  }

  private List<String> items(String key) {
    return entries.getOrDefault(key, new Entry(0, List.of())).items;
  }

  private BadInputException refusal(String key, String problem) {
    Entry entry = entries.get(key);
    return entry == null
        ? new BadInputException(file + ": " + problem)
        : error(entry.line, problem);
  }

  private BadInputException error(int line, String problem) {
    return new BadInputException(file + ", line " + line + ": " + problem);
  }
}
