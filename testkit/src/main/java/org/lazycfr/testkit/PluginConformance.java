package org.lazycfr.testkit;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.lazycfr.api.Plugin;
import org.lazycfr.internal.conformance.Check;
import org.lazycfr.internal.conformance.Conformance;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.Spec;

/**
 * Gives a game, minimizer, segmentation policy or solver its whole conformance suite, the one that
 * {@code lazycfr check} runs.
 *
 * <pre>{@code
 * class MyGameTest extends PluginConformance {
 *   MyGameTest() {
 *     super(new MyGame(), "cards=5");
 *   }
 * }
 * }</pre>
 */
public abstract class PluginConformance {
  private final Plugin plugin;
  private final List<String> argumentLists;

  /**
   * Sets up the checks of one plugin.
   *
   * @param plugin the plugin to check
   * @param arguments lists such as {@code "ranks=4,suits=3"} to check it with, where {@code ""}
   *     means its defaults. With none, it is checked with its defaults.
   */
  protected PluginConformance(Plugin plugin, String... arguments) {
    this.plugin = plugin;
    this.argumentLists = arguments.length == 0 ? List.of("") : List.of(arguments);
  }

  /** One test for each check, each list of arguments and, for a solver, each preset. */
  @TestFactory
  public final List<DynamicTest> conformance() {
    List<DynamicTest> tests = new ArrayList<>();
    for (Installed<?> installed : Catalog.empty().with(plugin).entries()) {
      for (String arguments : argumentLists) {
        Spec spec = Spec.parse(installed.name() + "(" + arguments + ")");
        for (Check check : Conformance.of(installed, spec.arguments())) {
          tests.add(DynamicTest.dynamicTest(spec + " " + check.name(), check.body()::run));
        }
      }
    }
    return tests;
  }
}
