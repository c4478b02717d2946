package org.lazycfr.internal.histories;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeyTableTest {
  @Test
  void keysWithOneHashOrOneUtf8FormStayApart() {
    List<String> keys =
        List.of(
            "Aa", "BB", "AaAa", "BBBB", "AaBB", "?", "\uD800", "\uD801", "", "\0", "\u0080",
            "\u00FF");
    KeyTable table = new KeyTable();
    keys.forEach(table::intern);
    assertThat(keys.stream().map(table::find))
        .isEqualTo(IntStream.range(0, keys.size()).boxed().toList());
    assertThat(table.find("absent")).isEqualTo(KeyTable.ABSENT);
  }

  @Test
  void agreesWithAMap() {
    SplittableRandom random = new SplittableRandom(1);
    KeyTable table = new KeyTable();
    Map<String, Integer> expected = new HashMap<>();
    for (int i = 0; i < 100_000; i++) {
      String key = "k".repeat(random.nextInt(20)) + random.nextInt(2000);
      expected.putIfAbsent(key, expected.size());
      assertThat(table.intern(key)).isEqualTo(expected.get(key));
    }
  }
}
