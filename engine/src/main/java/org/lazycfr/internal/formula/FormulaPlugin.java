package org.lazycfr.internal.formula;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.lazycfr.api.Arguments;
import org.lazycfr.api.Parameter;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.SegmentationPolicy;

/**
 * A rule's definition as a plugin. It is compiled when it is first used, once for all its
 * parameters.
 */
abstract class FormulaPlugin implements Plugin {
  final RuleDefinition definition;

  private FormulaPlugin(RuleDefinition definition) {
    this.definition = definition;
  }

  @Override
  public String name() {
    return definition.name();
  }

  @Override
  public String description() {
    return definition.description();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.copyOf(definition.parameters);
  }

  @Override
  public boolean usesSeed() {
    return definition.reads(Quantity.RANDOM);
  }

  static final class Policy extends FormulaPlugin implements SegmentationPolicy {
    private final Supplier<PolicyCompiler> compiler =
        Suppliers.memoize(() -> new PolicyCompiler(definition));

    Policy(RuleDefinition definition) {
      super(definition);
    }

    @Override
    public SegmentationPolicy.Rule create(Arguments arguments) {
      return compiler.get().newRule(definition.valuesIn(arguments));
    }
  }

  static final class Minimizer extends FormulaPlugin implements RegretMinimizer {
    private final Supplier<MinimizerCompiler> compiler =
        Suppliers.memoize(() -> new MinimizerCompiler(definition));

    Minimizer(RuleDefinition definition) {
      super(definition);
    }

    @Override
    public RegretMinimizer.Rule create(Arguments arguments) {
      return compiler.get().newRule(definition.valuesIn(arguments));
    }
  }
}
