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
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Preset;
import org.lazycfr.api.Solver;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.run.SolverSetup;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.text.Json;
import org.lazycfr.internal.text.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Lists the installed plugins. */
@Command(
    name = "list",
    description = "List the games, solvers, minimizers and segmentation policies.",
    footerHeading = RootCommand.EXAMPLES,
    footer = "  lazycfr list --plugins my-plugin.jar")
final class ListCommand implements Callable<Integer> {
  @ParentCommand RootCommand root;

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
    List<Listed> plugins = root.catalog().entries().stream().map(ListCommand::describe).toList();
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
      Table table = new Table();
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

  private static Listed describe(Installed<?> entry) {
    Map<String, String> defaults = new LinkedHashMap<>();
    if (entry.kind().equals(Kind.SOLVER)) {
      Preset preset = SolverSetup.preset((Solver) entry.plugin(), entry.name());
      defaults.put("minimizer", preset.minimizer());
      preset.segmentation().ifPresent(policy -> defaults.put("segmentation", policy));
      defaults.put("updates", Spec.format(preset.updates()));
      defaults.put("averaging", Spec.format(preset.averaging()));
    }
    List<Setting> settings =
        entry.plugin().parameters().stream().map(ListCommand::describe).toList();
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
