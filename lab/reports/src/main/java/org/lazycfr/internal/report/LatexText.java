package org.lazycfr.internal.report;

import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.lazycfr.internal.text.Display;

/** Turns any text into LaTeX that prints it, with no package and under any engine. */
final class LatexText {
  private static final Map<Integer, String> SYMBOLS = symbols();

  private static final Map<Character, String> ACCENTS =
      Map.of(
          '\u0300', "`", '\u0301', "'", '\u0302', "^", '\u0303', "~", '\u0308', "\"", '\u030a', "r",
          '\u030c', "v", '\u0327', "c");

  private LatexText() {}

  static String escape(String text) {
    return Normalizer.normalize(Display.oneLine(text), Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(LatexText::escape)
        .collect(Collectors.joining());
  }

  private static String escape(int point) {
    String character = Character.toString(point);
    if (point < 0x80 || SYMBOLS.containsKey(point)) {
      return SYMBOLS.getOrDefault(point, character);
    }
    String parts = Normalizer.normalize(character, Normalizer.Form.NFD);
    if (parts.matches("[A-Za-z].") && ACCENTS.containsKey(parts.charAt(1))) {
      return "\\" + ACCENTS.get(parts.charAt(1)) + "{" + parts.charAt(0) + "}";
    }
    // pdfLaTeX stops at a character that it has not been taught. The newer engines take any.
    String code = String.format(Locale.ROOT, "{[U+%04X]}", point);
    return Character.isLetterOrDigit(point)
        ? "\\ifdefined\\Umathchar{}" + character + "\\else{}" + code + "\\fi{}"
        : code;
  }

  private static Map<Integer, String> symbols() {
    Map<Integer, String> symbols = new HashMap<>();
    "#$%&_{}".chars().forEach(special -> symbols.put(special, "\\" + (char) special));
    // In braces, these form no ligature and start no argument.
    "-`'[]*".chars().forEach(plain -> symbols.put(plain, "{" + (char) plain + "}"));
    add(
        symbols,
        "\\~^<>|–—ßøØæÆłŁ",
        "textbackslash textasciitilde textasciicircum textless textgreater textbar textendash textemdash ss o O ae AE l L",
        "\\%s{}");
    add(
        symbols,
        "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ×·±≤≥≈→∞√",
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega"
            + " Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega times cdot pm leq geq approx to infty surd",
        "$\\%s$");
    symbols.putAll(
        Map.of(
            (int) '−',
            "$-$",
            (int) '²',
            "$^2$",
            (int) '⁺',
            "$^+$",
            0xA0,
            "~",
            (int) '"',
            "\\texttt{\\char34}"));
    return symbols;
  }

  private static void add(
      Map<Integer, String> symbols, String characters, String names, String pattern) {
    List<String> commands = Splitter.on(' ').splitToList(names);
    for (int i = 0; i < characters.length(); i++) {
      symbols.put((int) characters.charAt(i), pattern.replace("%s", commands.get(i)));
    }
  }
}
