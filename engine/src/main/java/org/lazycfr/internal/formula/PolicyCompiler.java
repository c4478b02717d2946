package org.lazycfr.internal.formula;

import java.util.List;
import java.util.function.Function;
import org.lazycfr.api.Candidate;
import org.lazycfr.api.SegmentationPolicy;
import org.objectweb.asm.Type;

/**
 * Compiles a policy's formulas just as they are written, with each step of {@code let} where it is
 * used. So a rule reads only what its answer needs.
 */
final class PolicyCompiler {
  private final ClassBuilder<PolicyRule> builder;
  private final Function<double[], PolicyRule> rules;

  PolicyCompiler(RuleDefinition definition) {
    builder = new ClassBuilder<>(PolicyRule.class, definition);
    builder.implement("dueFormula", code -> pushAtGivenAction(code, definition.formula("due")));
    builder.implement("openFormula", code -> pushAtGivenAction(code, definition.formula("open")));
    List<Term> memories = List.copyOf(definition.memories.values());
    builder.implement(
        "memoryFormula",
        code ->
            code.choose(2, memories.size(), place -> pushAtGivenAction(code, memories.get(place))));
    rules = builder.finish();
  }

  SegmentationPolicy.Rule newRule(double[] arguments) {
    return rules.apply(arguments);
  }

  private void pushAtGivenAction(MethodBuilder code, Term term) {
    code.asm.loadArg(1);
    push(code, withCaches(term), code.keep(Type.INT_TYPE));
  }

  private Term withCaches(Term term) {
    if (term.goesByClock() && term.has(Operator::isSlow)) {
      return builder.cache(term);
    }
    return term instanceof Term.Apply apply ? apply.with(this::withCaches) : term;
  }

  private static void push(MethodBuilder code, Term term, int action) {
    code.push(
        term,
        part -> {
          if (part instanceof Term.Apply overActions) {
            code.asm.push(overActions.operator().ofNoAction());
            code.forEachAction(
                each -> {
                  push(code, overActions.operands().get(0), each);
                  code.operate(overActions.operator().fold());
                });
          } else {
            code.read(part, Candidate.class, action);
          }
        });
  }
}
