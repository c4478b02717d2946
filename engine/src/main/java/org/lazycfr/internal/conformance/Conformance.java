package org.lazycfr.internal.conformance;

import java.util.List;
import java.util.Map;
import org.lazycfr.internal.plugin.Catalog;
import org.lazycfr.internal.plugin.Installed;
import org.lazycfr.internal.plugin.Kind;
import org.lazycfr.internal.plugin.Spec;

/** Chooses the checks for a plugin by its kind. */
public final class Conformance {
  private Conformance() {}

  /** The checks of an installed plugin with the given arguments. */
  public static List<Check> of(Installed<?> installed, Map<String, String> arguments) {
    Catalog alone = Catalog.empty().with(installed.plugin());
    String spec = new Spec(installed.name(), arguments).toString();
    if (installed.kind().equals(Kind.GAME)) {
      return new GameConformance(alone.game(spec)).checks();
    }
    if (installed.kind().equals(Kind.MINIMIZER)) {
      return new MinimizerConformance(alone.resolve(Kind.MINIMIZER, spec)).checks();
    }
    if (installed.kind().equals(Kind.POLICY)) {
      return new PolicyConformance(alone.resolve(Kind.POLICY, spec)).checks();
    }
    return new SolverConformance(alone, spec).checks();
  }
}
