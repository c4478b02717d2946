package org.lazycfr.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Parameter;
import org.lazycfr.internal.conformance.Check;
import org.lazycfr.internal.conformance.Conformance;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.PluginPaths;
import org.lazycfr.internal.plugin.Spec;
import org.lazycfr.internal.text.Display;
import org.lazycfr.internal.typed.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Runs the conformance checks on a jar's plugins. */
@Command(
    name = "check",
    description = "Run the conformance checks on every plugin in a jar, a source file or a folder.",
    footerHeading = RootCommand.EXAMPLES,
    footer = {
      "  lazycfr check mine.rule",
      "  lazycfr check LateLeduc.java --game leduc",
      "  lazycfr check my-plugin.jar --spec 'my-game(cards=5)'"
    })
final class CheckCommand implements Callable<Integer> {
  private static final int LONGEST_REASON = 4000;

  @ParentCommand RootCommand root;

  @Parameters(paramLabel = "PATH", description = "The plugins, as --plugins takes them.")
  Path jar = Path.of("");

  @Option(
      names = "--spec",
      paramLabel = "SPEC",
      description = "Check a plugin with these arguments, not its defaults. Repeatable.")
  List<String> specs = new ArrayList<>();

  @Option(
      names = "--game",
      paramLabel = "GAME",
      description = "Try rules on this small game alone, for one that is written for it.")
  Optional<String> game = Optional.empty();

  @Override
  public Integer call() {
    List<Path> paths = PluginPaths.list(List.of(jar));
    Catalog catalog = root.installation().catalog().withPlugins(paths);
    List<Installed<?>> plugins = catalog.loadedFrom(paths);
    if (plugins.isEmpty()) {
      throw new BadInputException(jar + " holds no plugin to check");
    }
    List<String> names = plugins.stream().map(Installed::name).toList();
    Map<String, List<Spec>> chosen =
        specs.stream()
            .map(Spec::parse)
            .collect(
                Collectors.groupingBy(
                    spec -> Names.choose("plugin of " + jar + ":", spec.name(), names)));
    PrintWriter out = root.console().out();
    int passed = 0;
    int failed = 0;
    for (Installed<?> plugin : plugins) {
      for (Spec spec :
          chosen.getOrDefault(plugin.name(), List.of(new Spec(plugin.name(), Map.of())))) {
        out.println(plugin.kind().word() + " " + spec + " [" + plugin.origin() + "]");
        for (Check check : Conformance.of(catalog, plugin, spec.arguments(), game)) {
          Optional<String> failure = check.failure();
          failure.ifPresent(reason -> requireArguments(plugin, spec, reason));
          out.println((failure.isEmpty() ? "  ok    " : "  FAIL  ") + check.name());
          failure.ifPresent(reason -> out.print(Display.shorten(reason, LONGEST_REASON).indent(8)));
          out.flush();
          passed += failure.isEmpty() ? 1 : 0;
          failed += failure.isEmpty() ? 0 : 1;
        }
      }
    }
    out.println("checks: " + passed + " ok, " + failed + " failing");
    return failed == 0 ? Main.DONE : Main.BAD_INPUT;
  }

  /** A plugin that fails for want of an argument is not at fault. */
  private static void requireArguments(Installed<?> plugin, Spec spec, String failure) {
    for (Parameter<?> parameter : plugin.plugin().parameters()) {
      if (!spec.arguments().containsKey(parameter.name())
          && failure.contains(parameter.name() + " needs a value")) {
        throw new BadInputException(
            "%s cannot be checked without its argument %s. Add --spec '%s'."
                .formatted(plugin.name(), parameter.name(), spec.with(parameter.name(), "VALUE")));
      }
    }
  }
}
