package org.lazycfr.internal.cli;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Plugin;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.plugin.SolverChoice;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.run.SolverSetup;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.text.Json;
import org.lazycfr.internal.text.TextTable;
import org.lazycfr.internal.typed.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Lists the installed plugins. */
@Command(
    name = "list",
    description = "List the games, solvers, minimizers, segmentation policies and averagings.",
    footerHeading = RootCommand.EXAMPLES,
    footer = {"  lazycfr list minimizer", "  lazycfr list --plugins my-plugin.jar"})
final class ListCommand implements Callable<Integer> {
  @ParentCommand RootCommand root;

  @Parameters(
      paramLabel = "KIND",
      arity = "0..1",
      description = "Only one kind: game, solver, minimizer, segmentation or averaging.")
  @Nullable String only;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  /** One plugin. Only a solver has preset settings. */
  record Listed(
      String kind,
      String name,
      String description,
      String origin,
      List<Setting> parameters,
      Map<String, String> preset) {}

  /** One parameter. */
  record Setting(
      String name,
      @JsonProperty("default") @Nullable Object defaultValue,
      String range,
      String help) {}

  @Override
  public Integer call() {
    List<Listed> plugins =
        root.installation().catalog().entries().stream()
            .filter(entry -> only == null || entry.kind().word().equals(kindWord(only)))
            .map(this::describe)
            .toList();
    PrintWriter out = root.console().out();
    if (json) {
      out.println(Json.pretty(plugins));
      return Main.DONE;
    }
    String kind = "";
    for (Listed plugin : plugins) {
      if (!plugin.kind().equals(kind)) {
        out.println((kind.isEmpty() ? "" : System.lineSeparator()) + plugin.kind());
        kind = plugin.kind();
      }
      out.println(
          Display.oneLine(
              String.format(
                  Locale.ROOT,
                  "  %-12s %s [%s]",
                  plugin.name(),
                  plugin.description(),
                  plugin.origin())));
      TextTable table = new TextTable();
      if (!plugin.preset().isEmpty()) {
        table.row(
            plugin.preset().entrySet().stream()
                .map(Object::toString)
                .collect(Collectors.joining(", ")));
      }
      for (Setting setting : plugin.parameters()) {
        String value =
            setting.defaultValue() == null ? "" : "=" + Spec.format(setting.defaultValue());
        table.row(setting.name() + value, setting.help() + " (" + setting.range() + ")");
      }
      table.print(out, "      ");
    }
    return Main.DONE;
  }

  /** Plurals are fine, and so is the word that the docs use for a segmentation. */
  private static String kindWord(String text) {
    String word =
        Names.key(text).replaceFirst("^polic(y|ies)$", Kind.POLICY.word()).replaceFirst("s$", "");
    return Names.choose("kind", word, Kind.all().stream().map(Kind::word).distinct().toList());
  }

  private Listed describe(Installed<?> entry) {
    Map<String, String> defaults = Map.of();
    Plugin declaring = entry.plugin();
    if (entry.kind().word().equals(Kind.SOLVER.word())) {
      try {
        SolverChoice choice = SolverChoice.of(root.installation().catalog(), entry.name());
        defaults = new LinkedHashMap<>(SolverSetup.defaults(choice.preset()));
        defaults.putAll(choice.solver().shortSpec().arguments());
        declaring = choice.solver().plugin();
      } catch (BadInputException e) {
        root.console().sayOnce("warning: " + e.getMessage());
      }
    }
    List<Setting> settings = declaring.parameters().stream().map(ListCommand::describe).toList();
    return new Listed(
        entry.kind().word(), entry.name(), entry.description(), entry.origin(), settings, defaults);
  }

  private static Setting describe(Parameter<?> parameter) {
    Object value =
        parameter
            .defaultValue(Set.of())
            .<Object>map(
                each ->
                    each instanceof Number || each instanceof Boolean ? each : Spec.format(each))
            .orElse(null);
    return new Setting(parameter.name(), value, parameter.range(), parameter.help());
  }
}
