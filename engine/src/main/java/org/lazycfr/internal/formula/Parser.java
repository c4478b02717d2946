package org.lazycfr.internal.formula;

import static org.lazycfr.internal.formula.Operator.ADD;
import static org.lazycfr.internal.formula.Operator.AT_MOST;
import static org.lazycfr.internal.formula.Operator.EQUAL;
import static org.lazycfr.internal.formula.Operator.IF;
import static org.lazycfr.internal.formula.Operator.LESS;
import static org.lazycfr.internal.formula.Operator.MULTIPLY;
import static org.lazycfr.internal.formula.Operator.SQRT;
import static org.lazycfr.internal.formula.Operator.SUBTRACT;
import static org.lazycfr.internal.formula.Operator.SUM;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.typed.Names;

/** Reads one formula by recursive descent, with Python's precedence. */
final class Parser {
  static final List<String> FUNCTIONS =
      List.of("min", "max", "abs", "sqrt", "exp", "log", "floor", "sum", "norm");
  static final List<String> KEYWORDS = List.of("and", "or", "not", "if", "else", "true", "false");

  private static final int LONGEST = 1000;
  private static final int DEEPEST = 30;

  /**
   * With the steps of {@code let} written out. The JIT passes over a method that is much longer.
   */
  private static final int MOST_PARTS = 400;

  private static final Pattern NUMBER =
      Pattern.compile("(\\d[\\d_]*\\.?[\\d_]*|\\.\\d[\\d_]*)([eE][-+]?\\d+)?");
  private static final Pattern TOKEN =
      Pattern.compile(NUMBER + "|\\w+|\\*\\*|//|[<>=!]=|&&|\\|\\||\\S|\\z");
  private static final Map<String, String> MEANT =
      Map.of(
          "^",
          "**",
          "&&",
          "and",
          "&",
          "and",
          "||",
          "or",
          "|",
          "or",
          "!",
          "not",
          "=",
          "==",
          "//",
          "floor(a / b)",
          "?",
          "a if c else b",
          "−",
          "-");
  private static final Term FALSE = new Term.Constant(0);
  private static final Term TRUE = new Term.Constant(1);

  private final String text;
  private final Map<String, Term> names;
  private final Matcher token;
  private int depth;

  /** Where a name with a number for each action stands outside every sum, or -1. */
  private int perActionAt = -1;

  private Parser(String formula, Map<String, Term> names) {
    if (formula.length() > LONGEST) {
      throw new BadInputException("a formula may have at most " + LONGEST + " characters");
    }
    text = formula.replaceAll("[\\s\\h]", " ");
    this.names = names;
    token = TOKEN.matcher(text);
    token.find();
  }

  /** A formula that may have a number for each action. */
  static Term parse(String formula, Map<String, Term> names) {
    return new Parser(formula, names).whole();
  }

  /** A formula that must have one number for the whole infoset. */
  static Term parseForInfoset(String formula, Map<String, Term> names) {
    Parser parser = new Parser(formula, names);
    Term term = parser.whole();
    if (term.isPerAction()) {
      parser.token.find(parser.perActionAt);
      throw parser.error(
          "'%1$s' has a number for each action, and one for the infoset is needed here. Write sum(%1$s), min(%1$s), max(%1$s) or norm(%1$s)."
              .formatted(parser.token.group()));
    }
    return term;
  }

  private Term whole() {
    Term term = conditional();
    expect("");
    return term;
  }

  private Term conditional() {
    return nested(
        () -> {
          Term chosen = disjunction();
          if (!takes("if")) {
            return chosen;
          }
          Term condition = disjunction();
          expect("else");
          return apply(IF, condition, chosen, conditional());
        });
  }

  private Term disjunction() {
    Term term = conjunction();
    while (takes("or")) {
      term = apply(IF, term, isTruth(term) ? TRUE : term, conjunction());
    }
    return term;
  }

  private Term conjunction() {
    Term term = negation();
    while (takes("and")) {
      term = apply(IF, term, negation(), FALSE);
    }
    return term;
  }

  private Term negation() {
    return takes("not") ? apply(EQUAL, nested(this::negation), FALSE) : comparison();
  }

  /** As in Python, {@code a < b < c} compares b with both. */
  private Term comparison() {
    Term left = sum();
    Term all = null;
    while (List.of("<", "<=", ">", ">=", "==", "!=").contains(token.group())) {
      String sign = take();
      Term right = sum();
      Term one =
          switch (sign) {
            case "<" -> apply(LESS, left, right);
            case ">" -> apply(LESS, right, left);
            case "<=" -> apply(AT_MOST, left, right);
            case ">=" -> apply(AT_MOST, right, left);
            case "==" -> apply(EQUAL, left, right);
            default -> apply(EQUAL, apply(EQUAL, left, right), FALSE);
          };
      all = all == null ? one : apply(IF, all, one, FALSE);
      left = right;
    }
    return all == null ? left : all;
  }

  private Term sum() {
    return chain(this::product, Map.of("+", ADD, "-", SUBTRACT));
  }

  private Term product() {
    return chain(
        this::signed, Map.of("*", MULTIPLY, "/", Operator.DIVIDE, "%", Operator.REMAINDER));
  }

  private Term chain(Supplier<Term> operand, Map<String, Operator> signs) {
    Term term = operand.get();
    while (signs.containsKey(token.group())) {
      term = apply(Objects.requireNonNull(signs.get(take())), term, operand.get());
    }
    return term;
  }

  private Term signed() {
    if (takes("-")) {
      return apply(SUBTRACT, FALSE, nested(this::signed));
    }
    if (takes("+")) {
      return nested(this::signed);
    }
    Term base = atom();
    if (!takes("**")) {
      return base;
    }
    Term exponent = nested(this::signed);
    return exponent.equals(new Term.Constant(2))
        ? apply(MULTIPLY, base, base)
        : apply(Operator.POWER, base, exponent);
  }

  private Term atom() {
    String word = Names.key(token.group());
    if (takes("(")) {
      Term inner = conditional();
      expect(")");
      return inner;
    }
    if (NUMBER.matcher(token.group()).matches()) {
      return new Term.Constant(Double.parseDouble(take().replace("_", "")));
    }
    if (takes("true") || takes("false")) {
      return word.equals("true") ? TRUE : FALSE;
    }
    if (FUNCTIONS.contains(word)) {
      return call(word);
    }
    if (!token.group().matches("\\w+") || KEYWORDS.contains(word)) {
      throw unexpected("a number or a name");
    }
    Term named = names.get(word);
    if (named == null) {
      boolean isCalled = text.substring(token.end()).strip().startsWith("(");
      throw error(
          String.valueOf(
              Names.unknown(
                      isCalled ? "function" : "name",
                      token.group(),
                      isCalled ? FUNCTIONS : names.keySet())
                  .getMessage()));
    }
    perActionAt = perActionAt < 0 && named.isPerAction() ? token.start() : perActionAt;
    take();
    return named;
  }

  private Term call(String function) {
    int before = perActionAt;
    take();
    expect("(");
    Term term = conditional();
    if (token.group().equals(",") && (function.equals("min") || function.equals("max"))) {
      while (takes(",")) {
        term = apply(function.equals("min") ? Operator.MIN : Operator.MAX, term, conditional());
      }
    } else {
      term =
          switch (function) {
            case "min" -> apply(Operator.LEAST, term);
            case "max" -> apply(Operator.GREATEST, term);
            case "norm" -> apply(SQRT, apply(SUM, apply(MULTIPLY, term, term)));
            default -> apply(Operator.valueOf(function.toUpperCase(Locale.ROOT)), term);
          };
    }
    expect(")");
    perActionAt = term.isPerAction() ? perActionAt : before;
    return term;
  }

  private static boolean isTruth(Term term) {
    return term instanceof Term.Apply apply
        ? List.of(LESS, AT_MOST, EQUAL).contains(apply.operator())
            || (apply.operator() == IF
                && apply.operands().stream().skip(1).allMatch(Parser::isTruth))
        : term.equals(TRUE) || term.equals(FALSE);
  }

  private Term apply(Operator operator, Term... operands) {
    Term term = Term.of(operator, operands);
    if (term.parts().size() > MOST_PARTS) {
      throw error(
          "with its steps written out, a formula may have at most "
              + MOST_PARTS
              + " numbers, names and operations");
    }
    return term;
  }

  private Term nested(Supplier<Term> part) {
    if (++depth > DEEPEST) {
      throw error("a formula may be nested at most " + DEEPEST + " deep");
    }
    Term term = part.get();
    depth--;
    return term;
  }

  private String take() {
    String taken = token.group();
    token.find();
    return taken;
  }

  private boolean takes(String word) {
    return token.group().equalsIgnoreCase(word) && !take().isEmpty();
  }

  /** The empty word is the formula's end. */
  private void expect(String word) {
    if (word.isEmpty() ? !token.group().isEmpty() : !takes(word)) {
      throw unexpected(word.isEmpty() ? "an operator" : "'" + word + "'");
    }
  }

  private BadInputException unexpected(String wanted) {
    String found = token.group();
    return error(
        MEANT.containsKey(found)
            ? "write %s in place of %s".formatted(MEANT.get(found), found)
            : "%s is needed %s"
                .formatted(wanted, found.isEmpty() ? "at the end" : "in place of '" + found + "'"));
  }

  private BadInputException error(String problem) {
    return new BadInputException(
        problem + "\n  " + text + "\n  " + " ".repeat(token.start()) + "^");
  }
}
