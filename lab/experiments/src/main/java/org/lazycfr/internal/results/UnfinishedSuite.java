package org.lazycfr.internal.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.text.Json;

/**
 * What unfinished.json holds: a suite's runs, from its start until its tables are complete. So the
 * runs that had ended can be reported even if it is killed.
 */
public record UnfinishedSuite(int format, List<RunListing> runs) {
  static final String FILE = "unfinished.json";

  private static final int VERSION = 1;

  public static void mark(Path folder, List<Tables.Row> rows) {
    Json.save(
        folder.resolve(FILE),
        new UnfinishedSuite(
            VERSION, rows.stream().map(row -> RunListing.of(row.task(), row.folder())).toList()));
  }

  public static void unmark(Path folder) {
    RunFolder.delete(folder.resolve(FILE));
  }

  /** Whether the folder's runs may be ahead of its tables. */
  public static boolean isBehind(Path folder) {
    return Files.exists(folder.resolve(FILE))
        || (Files.exists(folder.resolve(Manifest.FILE))
            && !Files.exists(folder.resolve(Tables.SUMMARY)));
  }

  /**
   * Writes the tables of the runs that have a record, unless there are none. Returns how many there
   * are.
   */
  public static int writeTables(ResultFolder folder) {
    Map<String, RunRecord> records = new LinkedHashMap<>();
    folder.runs().forEach(run -> run.load().ifPresent(record -> records.put(run.id(), record)));
    Path file = folder.path().resolve(FILE);
    List<RunListing> listings =
        Files.exists(file)
            ? Json.load(file, UnfinishedSuite.class, VERSION).runs()
            : guess(records);
    List<Tables.Listed> listed =
        listings.stream()
            .flatMap(
                listing ->
                    Stream.ofNullable(records.get(listing.run()))
                        .map(record -> new Tables.Listed(listing, record)))
            .toList();
    if (!listed.isEmpty()) {
      Tables.writeListed(folder.path(), listed);
    }
    return listed.size();
  }

  /**
   * Labels the runs of a release that wrote no unfinished.json. A label is the solver's name, with
   * the settings in which that solver's runs on the game differ.
   */
  private static List<RunListing> guess(Map<String, RunRecord> records) {
    List<RunListing> listings = new ArrayList<>();
    records.forEach(
        (id, record) -> {
          Map<String, Object> own = new LinkedHashMap<>(record.settings());
          own.keySet()
              .removeIf(key -> key.equals("seed") || !varies(key, record, records.values()));
          long seed = Long.parseLong(String.valueOf(record.settings().get("seed")));
          listings.add(
              new RunListing(
                  id,
                  record.game(),
                  (record.solver() + " " + Spec.describe(own)).strip(),
                  seed,
                  SweepPosition.NONE,
                  SweepPosition.NONE));
        });
    return listings;
  }

  private static boolean varies(String setting, RunRecord run, Collection<RunRecord> all) {
    return all.stream()
        .filter(other -> other.game().equals(run.game()) && other.solver().equals(run.solver()))
        .anyMatch(
            other -> !Objects.equals(run.settings().get(setting), other.settings().get(setting)));
  }
}
