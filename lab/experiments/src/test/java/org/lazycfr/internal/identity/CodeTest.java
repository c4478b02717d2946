package org.lazycfr.internal.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.run.Engine;

class CodeTest {
  private static Set<String> reachedFrom(Class<?> root) {
    return new ClassGraph(Code::builtInClass)
        .reachableFrom(root).keySet().stream()
            .map(name -> name.replaceFirst(".*/", ""))
            .collect(Collectors.toSet());
  }

  @Test
  void aBuiltInPluginsCodeIsWhatItLeadsToAndNoOtherPlugin() {
    assertThat(
            reachedFrom(Catalog.onClassPath().resolve(Kind.POLICY, "adaptive").plugin().getClass()))
        .contains("Adaptive$OnHistories")
        .doesNotContain("Focused");
    assertThat(
            reachedFrom(
                Catalog.onClassPath().resolve(Kind.SOLVER, "lazy-dcfr").plugin().getClass()))
        .contains("LazyPass", "Updater")
        .doesNotContain("Adaptive");
    assertThat(reachedFrom(Engine.class))
        .contains("Schedule", "SequenceEvaluator", "GameCompiler", "RegretLedger")
        .doesNotContain("Report");
  }
}
