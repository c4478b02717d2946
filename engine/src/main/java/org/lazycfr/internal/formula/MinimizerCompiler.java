package org.lazycfr.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lazycfr.api.RegretMinimizer;
import org.lazycfr.api.Update;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Compiles a minimizer's {@link UpdatePlan} twice: for one infoset, and line by line for a batch.
 */
final class MinimizerCompiler {
  private static final Type DOUBLE = Type.DOUBLE_TYPE;
  private static final Type ROW = Type.getType(double[].class);

  private final UpdatePlan plan;
  private final Function<double[], ? extends MinimizerRule> rules;

  MinimizerCompiler(RuleDefinition definition) {
    ClassBuilder<? extends MinimizerRule> builder =
        BatchForm.LACKING.stream().anyMatch(definition::reads)
            ? new ClassBuilder<>(MinimizerRule.class, definition)
            : new ClassBuilder<>(BatchForm.class, definition);
    plan = new UpdatePlan(definition, builder::cache);
    builder.implement("update", code -> new OneInfoset(code).write());
    List<Method> loops = new ArrayList<>();
    for (UpdatePlan.Line line : plan.lines) {
      // The JIT vectorises a loop best in a method of its own.
      Method loop = new Method("line" + loops.size(), "([D[[DI)V");
      loops.add(loop);
      builder.add(loop, code -> writeLoop(code, line));
    }
    builder.add(
        MethodBuilder.find(MinimizerRule.class, "assignAll"),
        code ->
            code.choose(
                0,
                loops.size(),
                line -> {
                  code.asm.loadThis();
                  code.asm.loadArgs(1, 3);
                  code.asm.invokeVirtual(ClassBuilder.GENERATED, loops.get(line));
                }));
    rules = builder.finish();
  }

  RegretMinimizer.Rule newRule(double[] arguments) {
    MinimizerRule rule = rules.apply(arguments);
    return rule instanceof BatchForm batches ? batches.following(plan) : rule;
  }

  /** Parameters are read before the loop, since the JIT cannot tell that it leaves them alone. */
  private static void writeLoop(MethodBuilder code, UpdatePlan.Line line) {
    GeneratorAdapter asm = code.asm;
    Map<Term, Integer> variables = new HashMap<>();
    for (Term input : BatchForm.inputsOf(line)) {
      asm.loadArg(1);
      asm.push(variables.size());
      asm.arrayLoad(ROW);
      variables.put(input, code.keep(ROW));
    }
    Term value = withConstantsKept(code, line.value());
    asm.loadArg(2);
    code.loop(
        i -> {
          asm.loadArg(0);
          asm.loadLocal(i);
          code.push(
              value,
              leaf -> {
                Integer row = variables.get(leaf);
                asm.loadLocal(row != null ? row : -((Term.Local) leaf).number());
                if (row != null) {
                  asm.loadLocal(i);
                  asm.arrayLoad(DOUBLE);
                }
              });
          asm.arrayStore(DOUBLE);
        });
  }

  /**
   * The term, with each part that reads only parameters as a local whose number is minus its
   * variable's.
   */
  private static Term withConstantsKept(MethodBuilder code, Term term) {
    if (term.goesByClock() && !(term instanceof Term.Constant)) {
      code.push(term, none -> {});
      return new Term.Local(-code.keep(DOUBLE), false);
    }
    return term instanceof Term.Apply apply
        ? apply.with(operand -> withConstantsKept(code, operand))
        : term;
  }

  /** Writes {@code update}, with as many lines in one loop over the actions as may share it. */
  private final class OneInfoset {
    private final MethodBuilder code;
    private final List<List<UpdatePlan.Line>> groups = new ArrayList<>();

    /** The variable of each local and each cached term. */
    private final Map<Term, Integer> variables = new HashMap<>();

    /**
     * The locals with a number for each action that a later loop reads. They lie in the scratch
     * array.
     */
    private final List<Term> spilled = new ArrayList<>();

    private int scratch;

    OneInfoset(MethodBuilder code) {
      this.code = code;
      for (UpdatePlan.Line line : plan.lines) {
        if (groups.isEmpty() || !mayJoin(line, groups.get(groups.size() - 1))) {
          groups.add(new ArrayList<>());
        }
        groups.get(groups.size() - 1).add(line);
      }
      for (List<UpdatePlan.Line> group : groups) {
        List<Term> written = group.stream().map(UpdatePlan.Line::target).toList();
        group.stream()
            .flatMap(line -> line.value().parts().stream())
            .filter(
                part ->
                    part instanceof Term.Local
                        && part.isPerAction()
                        && !written.contains(part)
                        && !spilled.contains(part))
            .forEach(spilled::add);
      }
    }

    /** A sum is complete only once its loop has ended. */
    private static boolean mayJoin(UpdatePlan.Line line, List<UpdatePlan.Line> loop) {
      return line.isPerAction()
          && loop.stream()
              .allMatch(
                  earlier ->
                      earlier.isPerAction()
                          && (earlier.target().isPerAction()
                              || !line.value().parts().contains(earlier.target())));
    }

    void write() {
      if (!spilled.isEmpty()) {
        code.asm.loadThis();
        code.asm.loadArg(0);
        code.asm.push(spilled.size());
        code.call(MinimizerRule.class, "scratch");
        scratch = code.keep(ROW);
      }
      plan.lines.stream()
          .flatMap(line -> line.value().parts().stream())
          .filter(Term.Cached.class::isInstance)
          .distinct()
          .forEach(
              cached -> {
                code.read(cached, Update.class, 0);
                variables.put(cached, code.keep(DOUBLE));
              });
      for (List<UpdatePlan.Line> group : groups) {
        if (group.get(0).isPerAction()) {
          code.forEachAction(action -> group.forEach(line -> assign(line, action)));
        } else {
          assign(group.get(0), 0);
        }
      }
    }

    private void assign(UpdatePlan.Line line, int action) {
      Term target = line.target();
      if (spilled.contains(target)) {
        pushPlaceInScratch(target, action);
      } else if (!(target instanceof Term.Local)) {
        if (target instanceof Term.Weight) {
          code.asm.loadThis();
        }
        code.asm.loadArg(0);
        code.pushPlaceOf(target, action);
      }
      code.push(line.value(), leaf -> read(leaf, action));
      if (spilled.contains(target)) {
        code.asm.arrayStore(DOUBLE);
      } else if (target instanceof Term.Local) {
        code.asm.storeLocal(variables.computeIfAbsent(target, absent -> code.asm.newLocal(DOUBLE)));
      } else if (target instanceof Term.Weight) {
        code.call(MinimizerRule.class, "setWeight");
      } else {
        code.call(
            Update.class,
            target instanceof Term.Read
                ? "setRegret"
                : target.isPerAction() ? "storeFor" : "store");
      }
    }

    private void read(Term leaf, int action) {
      if (spilled.contains(leaf)) {
        pushPlaceInScratch(leaf, action);
        code.asm.arrayLoad(DOUBLE);
      } else if (variables.containsKey(leaf)) {
        code.asm.loadLocal(variables.get(leaf));
      } else {
        code.read(leaf, Update.class, action);
      }
    }

    private void pushPlaceInScratch(Term local, int action) {
      code.asm.loadLocal(scratch);
      code.asm.loadLocal(action);
      code.asm.push(spilled.size());
      code.asm.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.asm.push(spilled.indexOf(local));
      code.asm.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
  }
}
