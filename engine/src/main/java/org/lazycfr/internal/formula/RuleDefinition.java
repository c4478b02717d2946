package org.lazycfr.internal.formula;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.Storage;
import org.lazycfr.internal.yaml.Yaml;
import org.lazycfr.internal.yaml.YamlFile;

/** A policy or a minimizer that is written as formulas, with all of them parsed. */
public final class RuleDefinition {
  private static final List<String> SHARED_KEYS =
      List.of("description", "parameters", "let", "remember");
  private static final int MOST_NAMES = 30;
  private static final String EXAMPLE = "{name: formula}";

  final boolean isPolicy;
  final List<Parameter<Double>> parameters = new ArrayList<>();

  /** Each name of {@code remember}, with what it is set to. */
  final Map<Term.Memory, Term> memories = new LinkedHashMap<>();

  /** {@code due} and {@code open}, or {@code regret} and {@code play}. */
  private final Map<String, Term> formulas = new HashMap<>();

  private final Yaml.Mapping yaml;
  private final String description;

  /** Reads and checks the map of one rule. */
  public RuleDefinition(Yaml.Mapping yaml) {
    this.yaml = yaml;
    isPolicy = yaml.find("policy").isPresent();
    if (isPolicy == yaml.find("minimizer").isPresent()) {
      throw yaml.place().error("a rule needs one key 'policy' or 'minimizer', with its name");
    }
    List<String> own =
        isPolicy ? List.of("policy", "due", "open") : List.of("minimizer", "regret", "play");
    yaml.allowOnly(Stream.concat(own.stream(), SHARED_KEYS.stream()).toList());
    if (!name().matches("[a-z0-9][a-z0-9+_.-]{0,99}")) {
      throw required(own.get(0))
          .place()
          .error("a rule's name has only lower-case letters, digits and + - _ .");
    }
    entries("parameters")
        .forEach(
            (name, value) -> {
              Parameter<Double> real =
                  Parameter.real(
                      name,
                      -Double.MAX_VALUE,
                      Double.POSITIVE_INFINITY,
                      "a number in the formulas");
              parameters.add(real.withDefault(value.parse(real::parse)));
            });
    Map<String, Term> names = defineNames();
    if (isPolicy) {
      formulas.put("due", required("due").parse(text -> Parser.parseForInfoset(text, names)));
      formulas.put(
          "open",
          yaml.value("open", text -> Parser.parse(text, names)).orElse(new Term.Constant(1)));
    } else {
      formulas.put("regret", required("regret").parse(text -> Parser.parse(text, names)));
      formulas.put("play", required("play").parse(text -> Parser.parse(text, afterRegret(names))));
    }
    description =
        yaml.value("description", text -> text.replaceAll("\\s+", " "))
            .orElseGet(() -> written(isPolicy ? "due" : "regret"));
  }

  public static RuleDefinition read(Path file) {
    return new RuleDefinition(
        YamlFile.read(file, "a rule needs a name under 'policy' or 'minimizer', and its formulas")
            .mapping("policy: mine"));
  }

  /**
   * A remembered name has a number for each action if its formula does, which may depend on other
   * remembered names. So the formulas are read until that is settled.
   */
  private Map<String, Term> defineNames() {
    Set<String> perAction = new HashSet<>();
    while (true) {
      Map<String, Term> names = namesGiven(perAction);
      int known = perAction.size();
      memories.clear();
      entries("remember")
          .forEach(
              (name, value) -> {
                Term next = value.parse(text -> Parser.parse(text, afterRegret(names)));
                memories.put((Term.Memory) Objects.requireNonNull(names.get(name)), next);
                if (next.isPerAction()) {
                  perAction.add(name);
                }
              });
      if (perAction.size() == known) {
        return names;
      }
    }
  }

  private Map<String, Term> namesGiven(Set<String> rememberedPerAction) {
    Map<String, Term> names = new LinkedHashMap<>();
    (isPolicy ? Quantity.OF_POLICY : Quantity.OF_MINIMIZER)
        .forEach(each -> names.put(each.word(), new Term.Read(each)));
    Iterator<Integer> places = IntStream.range(0, parameters.size()).iterator();
    entries("parameters")
        .forEach((name, value) -> define(names, name, value, new Term.Argument(places.next())));
    int[] slots = new int[2];
    entries("remember")
        .forEach(
            (name, value) -> {
              boolean isPerAction = rememberedPerAction.contains(name);
              define(
                  names, name, value, new Term.Memory(slots[isPerAction ? 1 : 0]++, isPerAction));
            });
    entries("let")
        .forEach(
            (name, value) ->
                define(
                    names,
                    name,
                    value,
                    Term.of(Operator.STEP, value.<Term>parse(text -> Parser.parse(text, names)))));
    return names;
  }

  private static void define(Map<String, Term> names, String name, Yaml where, Term term) {
    if (!name.matches("[a-z_]\\w*")) {
      throw where
          .place()
          .error("a name has only letters, digits and underscores, and starts with a letter");
    }
    if (Parser.FUNCTIONS.contains(name)
        || Parser.KEYWORDS.contains(name)
        || names.putIfAbsent(name, term) != null) {
      throw where.place().error("'" + name + "' has a meaning already. Choose another name.");
    }
  }

  private Map<String, Term> afterRegret(Map<String, Term> names) {
    Map<String, Term> after = new LinkedHashMap<>(names);
    after.put("regret", new Term.Read(isPolicy ? Quantity.REGRET : Quantity.NEW_REGRET));
    return after;
  }

  private Map<String, Yaml> entries(String key) {
    Map<String, Yaml> entries =
        yaml.find(key).map(value -> value.mapping(EXAMPLE).entries()).orElse(Map.of());
    if (entries.size() > MOST_NAMES) {
      throw required(key).place().error("there may be at most " + MOST_NAMES + " names");
    }
    return entries;
  }

  private Yaml required(String key) {
    return yaml.find(key)
        .orElseThrow(() -> yaml.place().error("the rule needs a formula for '" + key + "'"));
  }

  public String name() {
    return required(isPolicy ? "policy" : "minimizer").text();
  }

  String description() {
    return description;
  }

  Term formula(String key) {
    return Objects.requireNonNull(formulas.get(key));
  }

  /** As in {@code due: waiting_mass > 0}. */
  String written(String key) {
    return key + ": " + yaml.value(key, text -> text.replaceAll("\\s+", " ")).orElse("True");
  }

  boolean reads(Quantity quantity) {
    return Stream.concat(formulas.values().stream(), memories.values().stream())
        .anyMatch(term -> term.reads(quantity));
  }

  /** A slot for each remembered name. */
  Storage storage() {
    int perAction = (int) memories.keySet().stream().filter(Term.Memory::isPerAction).count();
    return new Storage(perAction, memories.size() - perAction);
  }

  double[] valuesIn(Arguments arguments) {
    return parameters.stream().mapToDouble(arguments::get).toArray();
  }

  public Plugin toPlugin() {
    return isPolicy ? new FormulaPlugin.Policy(this) : new FormulaPlugin.Minimizer(this);
  }

  /** A temporary file of the rule, so that it is loaded, copied and compared as any other is. */
  public Path toFile() {
    try {
      Path folder = Files.createTempDirectory("lazycfr-rule");
      folder.toFile().deleteOnExit();
      Path file = Files.writeString(folder.resolve(name() + ".rule"), toYaml());
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rule as YAML, with none of the comments and layout that it was written with. */
  public String toYaml() {
    return yaml.write();
  }
}
