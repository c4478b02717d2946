package org.lazycfr.internal.efg;

import java.io.IOException;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads a sheet as releases up to 0.3.0 did, for {@code layout=as-before}. Stored results rest on
 * these guesses, so they must never change. There are no comments, headings, long layouts or pairs.
 */
final class EarlySheetParser {
  private EarlySheetParser() {}

  static FileTree parse(String text, SheetLayout layout) throws IOException {
    String cells = text.replaceFirst("(?i)\\A\"?sep=.\"?", "");
    String unquoted = cells.replaceAll("\"[^\"]*\"", "");
    char separator =
        Stream.of('\t', ';', '|')
            .filter(each -> unquoted.indexOf(each) >= 0)
            .findFirst()
            .orElse(',');
    CellGrid table = TableFinder.withoutTitle(CellGrid.split(cells, separator), layout);
    return SheetParser.readMatrix(
        table,
        SheetLabels.byWords(table, CellSyntax::isNumber),
        new SheetLayout(layout.file(), Set.of(SheetLayout.Word.SINGLE), layout.user()));
  }
}
