package org.lazycfr.internal.report;

import com.google.common.base.Splitter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.text.Display;

/** Turns any text into LaTeX that prints it, with no package and under any engine. */
final class LatexText {
  private static final Map<Integer, String> SYMBOLS = symbols();

  private static final Map<Character, String> ACCENTS =
      Map.of(
          '\u0300', "`", '\u0301', "'", '\u0302', "^", '\u0303', "~", '\u0308', "\"", '\u030a', "r",
          '\u030c', "v", '\u0327', "c", '\u0304', "=", '\u030b', "H");

  /**
   * A spec has no spaces, so a line may also break after its punctuation, or inside a long word.
   */
  private static final Pattern UNBROKEN = Pattern.compile("\\X{1,12}?(?:[ (,=_/-]|$)|\\X{8}");

  private LatexText() {}

  /** Saves tables in a folder, in type and with gaps that are small enough for a page. */
  static void save(Path folder, String name, String comment, List<String> tables) {
    String text =
        tables.stream()
            .collect(
                Collectors.joining(
                    "\\par\\bigskip\n\\noindent",
                    comment + "{\\footnotesize\\setlength{\\tabcolsep}{3pt}%\n\\noindent",
                    "\\par}\n"));
    AtomicFile.createFolder(folder);
    AtomicFile.write(folder.resolve(name), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  static String escape(String text) {
    return Normalizer.normalize(Display.oneLine(text), Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(LatexText::escape)
        .collect(Collectors.joining());
  }

  /** The text as a table's cell. A long one goes into a box of so many ems, and wraps there. */
  static String cell(String text, int ems, String place, String alignment) {
    if (text.length() <= 2 * ems - 2) {
      return escape(text);
    }
    String breakable =
        UNBROKEN
            .matcher(text)
            .results()
            .map(
                piece ->
                    escape(piece.group()) + (piece.group().endsWith(" ") ? "" : "\\allowbreak{}"))
            .collect(Collectors.joining());
    return "\\parbox[%s]{%sem}{\\%s\\strut{}%s\\unpenalty\\strut}"
        .formatted(place, ems, alignment, breakable);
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
    // Such as a ligature, an ellipsis or a thin space.
    String plain = Normalizer.normalize(character, Normalizer.Form.NFKC).replaceAll("\\p{Cf}", "");
    if (!plain.equals(character)) {
      return escape(plain);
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
    add(
        symbols,
        "‘’“”§¶†‡•¡¿£©œŒı",
        "textquoteleft textquoteright textquotedblleft textquotedblright S P dag ddag textbullet textexclamdown textquestiondown pounds copyright oe OE i",
        "\\%s{}");
    add(
        symbols,
        "≠←↑↓÷∑∈∇∂′♠♣♥♦",
        "neq gets uparrow downarrow div Sigma in nabla partial prime spadesuit clubsuit heartsuit diamondsuit",
        "$\\%s$");
    add(symbols, "−°²³⁺«»", "- ^\\circ ^2 ^3 ^+ \\ll \\gg", "$%s$");
    add(symbols, "‐⁄„\u00a0\"", "{-} / {,}{,} ~ \\texttt{\\char34}", "%s");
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
