package org.lazycfr.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lazycfr.api.BadInputException;

class GroupedNumbersTest {
  @TempDir Path folder;

  private List<Double> column(String table) throws IOException {
    return column(Files.writeString(folder.resolve("table.csv"), table.replace('~', '\n')));
  }

  private static List<Double> column(Path file) {
    List<Double> numbers = new ArrayList<>();
    CsvReader.read(file, List.of("n"), row -> numbers.add(row.number("n")));
    return numbers;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      n;x~1,234,567           | 1234567
      n;x~1.234.567           | 1234567
      n;x~-1,234.5            | -1234.5
      n;x~1.234,5             | 1234.5
      n;x~12,34,567           | 1234567
      n;x~9 400               | 9400
      n;x~9\u202F400,5        | 9400.5
      n;x~9'400.5             | 9400.5
      n;x~0,125               | 0.125
      n;x~1234,567            | 1234.567
      n;x~1,234E+03           | 1234
      n,x~"9,400",0.03        | 9400
      n,x~"9,400",1~1,0.5     | 9400
      n,x~9.400,"0,03"        | 9400
      n;x~9.400;0,03          | 9400
      n;x~9,400;0,03          | 9.4
      n;x~9,400;0,5~1,000,000 | 9400
      n;x~9,400;0.5~0,25      | 9.4
      n;x~12,500%;0,5         | 0.125
      n,x~1.234,2             | 1.234
      """)
  void readsWhatTheNumberOrItsFileSettles(String table, double first) throws IOException {
    assertThat(column(table).get(0)).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      n,x~86,1~"9,400",2     | line 3: n is '9,400'
      n;x~1.234;2            | Write 1234 for thousands, or 1.2340 for decimals
      n;x~9,400~0.5~0,5      | decimals or thousands
      n;x;y~9,400;0.5;0,5    | decimals or thousands
      n;x~9,400;0,5~1;fold   | decimals or thousands
      n,x~9,400,1            | thousands separator
      n;x~1,23,4             | must be a number
      n;x~1 234.567.890      | must be a number
      """)
  void refusesTheRest(String table, String message) {
    assertThatThrownBy(() -> column(table))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void ourOwnFilesReadExactlyWhateverTheirText() throws IOException {
    Path file = folder.resolve("own.csv");
    try (CsvWriter csv = new CsvWriter(Files.newOutputStream(file), List.of("label", "n"))) {
      csv.row(List.of("0,5", 1.234));
      csv.row(List.of("-1,25", -999.125));
    }
    assertThat(column(file)).containsExactly(1.234, -999.125);
  }
}
