package org.lazycfr.internal.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.text.Json;

/**
 * What lazycfr.json holds. It marks a folder as ours, and says whose it is.
 *
 * @param baseline the label that speed-ups are measured against, or empty for each game's first
 * @param suite the suite's file, relative to the folder. It is empty for {@code solve}, and in
 *     folders of 0.1.0.
 */
public record Manifest(
    int format,
    String name,
    String baseline,
    String suite,
    List<FigurePlan> figures,
    TuningResult tuning) {
  public static final String FILE = "lazycfr.json";
  private static final int VERSION = 1;

  public Manifest(String name, String baseline) {
    this(VERSION, name, baseline, "", List.of(), TuningResult.NONE);
  }

  public static Optional<Manifest> load(Path folder) {
    Path file = folder.resolve(FILE);
    return Files.exists(file)
        ? Optional.of(
            Json.load(
                file,
                Manifest.class,
                VERSION,
                stored -> {
                  stored.putIfAbsent("suite", stored.textNode(""));
                  stored.putIfAbsent("figures", stored.arrayNode());
                  stored.putIfAbsent("tuning", Json.tree(TuningResult.NONE));
                  for (JsonNode figure : stored.path("figures")) {
                    if (figure instanceof ObjectNode plan) {
                      plan.putIfAbsent("series", plan.arrayNode());
                      plan.putIfAbsent("colors", plan.arrayNode());
                    }
                  }
                }))
        : Optional.empty();
  }

  /** The manifest, unless it is damaged. Whoever opens the folder reports the damage. */
  public static Optional<Manifest> ifReadable(Path folder) {
    try {
      return load(folder);
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  public Manifest withSuite(String file, List<FigurePlan> plans) {
    return new Manifest(format, name, baseline, file, plans, tuning);
  }

  public Manifest withTuning(TuningResult result) {
    return new Manifest(format, name, baseline, suite, figures, result);
  }
}
