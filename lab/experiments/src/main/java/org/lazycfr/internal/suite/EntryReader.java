package org.lazycfr.internal.suite;

import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.form.Locks;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.GameSpecs;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.results.SweepPosition;
import org.lazycfr.internal.run.SolvingMethod;
import org.lazycfr.internal.strategy.LockFile;
import org.lazycfr.internal.suite.SweepLabels.Choice;
import org.lazycfr.internal.wiring.Wiring;
import org.lazycfr.internal.yaml.Yaml;

/** Expands a suite's game and solver entries, with every list in them swept. */
final class EntryReader {
  /** One game or one solver setup, with its name in the report and its own limits. */
  record Entry<T>(T value, String label, SweepPosition swept, Optional<Yaml> stop, Yaml source) {}

  /** A game, with the strategies that are locked in it. */
  record LockedGame(Configured<Game> game, Locks locks) {
    /** What is equal for two ways to write the same game. */
    Object identity() {
      return List.of(game.fullSpec(), locks.digest());
    }
  }

  /** A solver setup. If it has spans, the method has their lower ends. */
  record SolverSetup(
      SolvingMethod method, List<Span> spans, Function<Map<String, Double>, SolvingMethod> at) {}

  private static final List<String> ENTRY_KEYS = List.of("label", "stop");

  private final Catalog catalog;
  private final Path folder;
  private final MethodTemplate blank;
  private final SweepExpansion expansion;

  /** Reads entries whose files are relative to the given folder. */
  EntryReader(Catalog catalog, Path folder, boolean maySpan) {
    this.catalog = catalog;
    this.folder = folder;
    blank = new MethodTemplate(catalog, Map.of(), maySpan);
    expansion = new SweepExpansion(catalog, blank::lowest);
  }

  /** An item is a spec, a plugin as a map, or a map with the key {@code game}. */
  List<Entry<LockedGame>> games(Yaml item) {
    Yaml.Mapping entry = asEntry(item, "game");
    entry.allowOnly(List.of("game", Locks.SETTING, "label", "stop"));
    List<Yaml> specs = expansion.specs(entry.find("game").orElseThrow());
    List<Variant<LockedGame>> variants = new ArrayList<>();
    for (Yaml spec : specs) {
      Configured<Game> game = spec.parse(this::game);
      variants.add(
          Variant.first(
              "game", new LockedGame(game, Locks.NONE), game.fullSpec(), spec, specs.size() > 1));
    }
    return entries(
        entry, entry.find(Locks.SETTING).map(files -> locked(variants, files)).orElse(variants));
  }

  private List<Variant<LockedGame>> locked(List<Variant<LockedGame>> games, Yaml files) {
    Suite.checkCount((long) games.size() * files.items().size(), files);
    List<Variant<LockedGame>> locked = new ArrayList<>();
    for (Yaml file : files.items()) {
      Locks locks =
          file.parse(
              text -> LockFile.read(existingFile(Parameter.file(Locks.SETTING, "").parse(text))));
      Choice choice =
          new Choice(
              "game.lock",
              "locked by " + file.text(),
              files.items().size() > 1 ? Map.of("game.lock", file.text()) : Map.of());
      games.forEach(
          game -> locked.add(game.with(new LockedGame(game.value().game(), locks), choice)));
    }
    return locked;
  }

  /** An item is a spec, or a map with the key {@code solver} or {@code name} and any settings. */
  List<Entry<SolverSetup>> solvers(Yaml item) {
    Yaml.Mapping entry = solverEntry(item);
    List<Yaml> specs = expansion.specs(entry.find("solver").orElseThrow());
    List<Variant<SolverSetup>> solvers = new ArrayList<>();
    for (Yaml spec : specs) {
      MethodTemplate named = blank.with("solver", spec.text());
      SolvingMethod preset = spec.parse(text -> named.lowest());
      entry.allowOnly(
          Stream.of(List.of("solver"), preset.keys(), ENTRY_KEYS).flatMap(List::stream).toList());
      List<Variant<MethodTemplate>> variants =
          List.of(
              Variant.first(
                  "solver",
                  named,
                  Objects.requireNonNull(preset.specs().get("solver")),
                  spec,
                  specs.size() > 1));
      for (Map.Entry<String, Yaml> setting : entry.entries().entrySet()) {
        if (preset.keys().contains(setting.getKey())) {
          variants = sweep(variants, setting.getKey(), setting.getValue());
        }
      }
      variants.forEach(variant -> solvers.add(variant.source().check(() -> resolved(variant))));
      Suite.checkCount(solvers.size(), item);
    }
    return entries(entry, solvers);
  }

  /** A span's value is not known yet, so it is in no swept column. */
  private Variant<SolverSetup> resolved(Variant<MethodTemplate> variant) {
    Function<Map<String, Double>, SolvingMethod> at =
        values -> variant.value().at(values).withFiles(this::existingFile);
    List<Span> spans = variant.value().spans();
    List<String> open = spans.stream().map(Span::column).toList();
    return new Variant<>(
        new SolverSetup(at.apply(Map.of()), spans, at),
        variant.source(),
        variant.choices().stream()
            .map(
                choice ->
                    new Choice(
                        choice.key(),
                        choice.words(),
                        Maps.filterKeys(choice.values(), column -> !open.contains(column))))
            .toList());
  }

  /** A game or a setup, with the choices that made it. */
  private record Variant<T>(T value, Yaml source, List<Choice> choices) {
    static <T> Variant<T> first(String key, T value, Spec full, Yaml spec, boolean swept) {
      return new Variant<>(
          value,
          spec,
          List.of(swept ? Choice.of(key, spec.text(), full) : Choice.fixed(key, spec.text())));
    }

    Variant<T> with(T changed, Choice choice) {
      return new Variant<>(
          changed, source, Stream.concat(choices.stream(), Stream.of(choice)).toList());
    }
  }

  private static <T> List<Entry<T>> entries(Yaml.Mapping entry, List<Variant<T>> variants) {
    Optional<Yaml> written = entry.find("label");
    Optional<LabelTemplate> label = written.map(Yaml::text).map(LabelTemplate::new);
    List<List<Choice>> choices = variants.stream().map(Variant::choices).toList();
    List<String> labels = written.orElse(entry).check(() -> SweepLabels.labels(choices, label));
    List<SweepPosition> places = SweepLabels.positions(choices, label);
    return IntStream.range(0, variants.size())
        .mapToObj(
            i ->
                new Entry<>(
                    variants.get(i).value(),
                    labels.get(i),
                    places.get(i),
                    entry.find("stop"),
                    variants.get(i).source()))
        .toList();
  }

  private List<Variant<MethodTemplate>> sweep(
      List<Variant<MethodTemplate>> variants, String key, Yaml values) {
    List<Yaml> specs =
        key.equals("segmentation") ? expansion.policies(values) : expansion.specs(values);
    Suite.checkCount((long) variants.size() * specs.size(), values);
    boolean speaksForItself = List.of("minimizer", "segmentation", "updates").contains(key);
    List<Variant<MethodTemplate>> more = new ArrayList<>();
    for (Variant<MethodTemplate> variant : variants) {
      for (Yaml spec : specs) {
        MethodTemplate setup = variant.value().with(key, spec.text());
        SolvingMethod method = spec.parse(text -> setup.lowest());
        String words = (speaksForItself ? "" : key + "=") + spec.text();
        more.add(
            variant.with(
                setup, specs.size() > 1 ? choice(method, key, words) : Choice.fixed(key, words)));
      }
    }
    return more;
  }

  /** What the setup has for a key, which is a setting or one of the solver's own parameters. */
  private static Choice choice(SolvingMethod setup, String key, String words) {

    if (key.equals("form")) {
      return Choice.of(key, words, new Spec(setup.form().orElseThrow().name(), Map.of()));
    }
    String own = MethodTemplate.columns(setup, "solver").get("solver." + key);
    return own == null
        ? new Choice(key, words, MethodTemplate.columns(setup, key))
        : new Choice("solver." + key, words, Map.of("solver." + key, own));
  }

  Configured<Game> game(String spec) {
    return Wiring.game(
        catalog, new GameSpecs(catalog, folder).resolve(spec).withFiles(this::existingFile));
  }

  private Path existingFile(Path relative) {
    Path file = folder.resolve(relative);
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          "there is no file "
              + file
              + (folder.equals(Path.of("")) ? "" : " (files are relative to the suite)"));
    }
    return file;
  }

  private static Yaml.Mapping asEntry(Yaml item, String key) {
    return item instanceof Yaml.Mapping map && map.find(key).isPresent()
        ? map
        : new Yaml.Mapping(item.place(), Map.of(key, item));
  }

  private static Yaml.Mapping solverEntry(Yaml item) {
    if (!(item instanceof Yaml.Mapping map) || map.find("solver").isPresent()) {
      return asEntry(item, "solver");
    }
    Map<String, Yaml> entries = new LinkedHashMap<>(map.entries());
    Yaml name = entries.remove("name");
    if (name == null) {
      map.allowOnly(
          Stream.of(List.of("solver"), SolvingMethod.KEYS, ENTRY_KEYS)
              .flatMap(List::stream)
              .toList());
      throw item.place().error("the entry needs the key 'solver'");
    }
    entries.put("solver", name);
    return new Yaml.Mapping(item.place(), entries);
  }
}
