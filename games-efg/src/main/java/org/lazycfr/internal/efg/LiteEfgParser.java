package org.lazycfr.internal.efg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lazycfr.api.HistoryTree;
import org.lazycfr.internal.efg.ConstantSum.Totals;
import org.lazycfr.internal.efg.Lexer.Token;

/** Reads the lines of LiteEFG's .game format: comments, nodes in any order, and then infosets. */
final class LiteEfgParser {
  private final Lexer lexer;
  private final EfgNumbers numbers;
  private final ConstantSum sums;
  private int line;

  private LiteEfgParser(Lexer lexer) {
    this.lexer = lexer;
    numbers = new EfgNumbers(lexer);
    sums = new ConstantSum(lexer);
  }

  /** Empty if no node follows the opening comments, as in the many other files that have some. */
  static Optional<FileTree> parse(Lexer lexer) {
    lexer.readWordsOnly();
    return new LiteEfgParser(lexer).readLines();
  }

  private static boolean startsComment(Token token) {
    return token.type() == Lexer.Type.WORD && token.text().startsWith("#");
  }

  private Optional<FileTree> readLines() {
    List<Token> header = readComments();
    if (!lexer.peek().is("node")) {
      return Optional.empty();
    }
    checkPlayers(header);
    LiteEfgNodes nodes =
        new LiteEfgNodes(lexer, header.stream().anyMatch(word -> word.is("openspiel,")));
    for (; !lexer.at(Lexer.Type.END); readComments()) {
      Token start = lexer.takeWord("'node' or 'infoset'", "node", "infoset");
      line = start.line();
      if (start.is("node")) {
        readNode(nodes, word("the node's name"));
      } else {
        readInfoset(nodes, word("the infoset's name"));
      }
    }
    return Optional.of(nodes.link());
  }

  /** Skips comment lines, and returns the words of those that hold a setting, as "# key: 2,". */
  private List<Token> readComments() {
    List<Token> settings = new ArrayList<>();
    while (startsComment(lexer.peek())) {
      line = lexer.take(Lexer.Type.WORD, "a comment").line();
      List<Token> words = moreOnLine() ? restOfLine("a word") : List.of();
      if (words.size() <= 2) {
        settings.addAll(words);
      }
    }
    return settings;
  }

  private void checkPlayers(List<Token> header) {
    for (int i = 1; i < header.size(); i++) {
      Token key = header.get(i - 1);
      String count = header.get(i).text().replace(",", "");
      if ((key.is("num_players:") || key.is("players:"))
          && count.matches("\\d+")
          && !count.equals("2")) {
        throw lexer.error(key, GambitHeader.TWO_PLAYERS + count);
      }
    }
  }

  private void readNode(LiteEfgNodes nodes, Token name) {
    Token kind = keyword("'chance', 'player' or 'leaf'", "chance", "player", "leaf");
    if (kind.is("leaf")) {
      keyword("'payoffs'", "payoffs");
      Totals totals = readPayoffs();
      sums.check(totals, name);
      nodes.addLeaf(name, totals.first());
      return;
    }
    int actor = kind.is("chance") ? HistoryTree.CHANCE : player(word("the player, 1 or 2"));
    keyword("'actions'", "actions");
    List<Token> actions = restOfLine("an action");
    InfosetMoves.checkCount(actions.size(), lexer, name);
    nodes.addInner(
        name,
        actor,
        kind.is("chance")
            ? chanceMoves(actions)
            : InfosetMoves.ofPlayer(actions.stream().map(Token::text).toList()));
  }

  private InfosetMoves chanceMoves(List<Token> actions) {
    List<String> labels = new ArrayList<>();
    ChanceProbabilities probabilities = new ChanceProbabilities(lexer, numbers);
    for (Token action : actions) {
      Pair pair = pair(action, "an action and its probability, as in a=0.5");
      labels.add(pair.key().text());
      probabilities.add(pair.value());
    }
    return new InfosetMoves(labels, probabilities.normalized(actions.get(0)));
  }

  /** A player who is left out gets 0, as in LiteEFG. */
  private Totals readPayoffs() {
    String expected = "a player and its payoff, as in 1=-2";
    double[] payoffs = new double[2];
    boolean[] given = new boolean[2];
    for (Token word : restOfLine(expected)) {
      Pair pair = pair(word, expected);
      int player = player(pair.key());
      if (given[player]) {
        throw lexer.error(word, "player " + (player + 1) + " has a second payoff");
      }
      given[player] = true;
      payoffs[player] = numbers.real(pair.value(), "a payoff");
    }
    return Totals.NONE.plus(payoffs[0], payoffs[1]);
  }

  private void readInfoset(LiteEfgNodes nodes, Token name) {
    keyword("'nodes'", "nodes");
    nodes.addInfoset(name.text(), restOfLine("a node's name"));
  }

  private int player(Token token) {
    long number = numbers.whole(token, "the player, 1 or 2");
    if (number != 1 && number != 2) {
      throw lexer.error(
          token, GambitHeader.TWO_PLAYERS + "a player " + number + " besides 1 and 2");
    }
    return (int) number - 1;
  }

  private record Pair(Token key, Token value) {}

  private Pair pair(Token word, String expected) {
    int equals = word.text().lastIndexOf('=');
    if (equals < 0) {
      throw lexer.unexpected(word, expected);
    }
    return new Pair(word.slice(0, equals), word.slice(equals + 1, word.text().length()));
  }

  private List<Token> restOfLine(String expected) {
    List<Token> words = new ArrayList<>();
    do {
      words.add(word(expected));
    } while (moreOnLine());
    return words;
  }

  private Token word(String expected) {
    requireMore(expected);
    return lexer.take(Lexer.Type.WORD, expected);
  }

  private Token keyword(String expected, String... alternatives) {
    requireMore(expected);
    return lexer.takeWord(expected, alternatives);
  }

  private void requireMore(String expected) {
    if (!moreOnLine()) {
      throw lexer.error(lexer.peek(), "expected " + expected + " before the end of line " + line);
    }
  }

  private boolean moreOnLine() {
    return lexer.at(Lexer.Type.WORD) && lexer.peek().line() == line;
  }
}
