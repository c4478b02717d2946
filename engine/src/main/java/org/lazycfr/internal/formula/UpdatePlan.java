package org.lazycfr.internal.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A minimizer's update as a list of short assignments, none of which goes over the actions itself.
 * The code for one infoset and the code for a batch both follow it, and so give the same bits.
 */
final class UpdatePlan {
  /** The JIT vectorises only a loop with a short body. */
  private static final int MOST_PARTS = 11;

  /**
   * Adding this and taking it away rounds off a number that is fading towards the slow subnormal
   * ones.
   */
  private static final Term TINY = new Term.Constant(1e-200);

  /**
   * One assignment.
   *
   * @param isPerAction whether it is made for each action. A sum's target has one number all the
   *     same.
   */
  record Line(Term target, Term value, boolean isPerAction) {}

  final List<Line> lines = new ArrayList<>();
  private final Map<Term, Term> locals = new HashMap<>();
  private final UnaryOperator<Term> cache;

  UpdatePlan(RuleDefinition definition, UnaryOperator<Term> cache) {
    this.cache = cache;
    // Steps read the old regret, wherever they are used.
    Stream.concat(Stream.of(definition.formula("play")), definition.memories.values().stream())
        .flatMap(term -> term.parts().stream())
        .filter(
            part ->
                part instanceof Term.Apply apply
                    && apply.operator() == Operator.STEP
                    && part.reads(Quantity.REGRET))
        .forEach(this::shorten);
    assign(new Term.Read(Quantity.NEW_REGRET), flushed(definition.formula("regret")));
    // A batch's weights take the place of its probabilities, and every formula reads the old
    // memories.
    Set<Term> overwritten = new HashSet<>(Set.of(new Term.Read(Quantity.PROBABILITY)));
    Map<Term, Term> memories = new LinkedHashMap<>();
    definition.memories.forEach(
        (memory, next) -> {
          Term value = shorten(flushed(next));
          memories.put(
              memory, Collections.disjoint(value.parts(), overwritten) ? value : localOf(value));
          overwritten.add(memory);
        });
    assign(new Term.Weight(), definition.formula("play"));
    memories.forEach((memory, value) -> lines.add(new Line(memory, value, memory.isPerAction())));
  }

  int locals() {
    return locals.size();
  }

  /** Only a product can fade. */
  private static Term flushed(Term term) {
    return term.has(operator -> operator == Operator.MULTIPLY || operator == Operator.DIVIDE)
        ? Term.of(Operator.SUBTRACT, Term.of(Operator.ADD, term, TINY), TINY)
        : term;
  }

  private void assign(Term target, Term value) {
    Term shortened = shorten(value);
    lines.add(new Line(target, shortened, true));
  }

  /** A short term with the same value, after whatever lines that needs. */
  private Term shorten(Term term) {
    if (term.goesByClock()
        && (term.has(Operator::isSlow)
            || term.reads(Quantity.UPDATES)
            || term.reads(Quantity.ROUND))) {
      return cache.apply(term);
    }
    if (!(term instanceof Term.Apply apply) || term.goesByClock()) {
      return term;
    }
    if (apply.operator() == Operator.LESS
        && apply.operands().stream().anyMatch(UpdatePlan::isFinite)) {
      return localOf(
          withoutBranch(shorten(apply.operands().get(0)), shorten(apply.operands().get(1))));
    }
    Term.Apply shorter = apply.with(this::shorten);
    if (apply.operator().isOverActions()) {
      return fold(shorter);
    }
    if (apply.operator() == Operator.STEP) {
      return localOf(shorter.operands().get(0));
    }
    // A branch would keep all around it from being vectorised, and so gets a line of its own.
    if (apply.operator() == Operator.IF) {
      return localOf(shorter);
    }
    boolean isLong = shorter.parts().size() > MOST_PARTS;
    return shorter.with(
        operand ->
            operand instanceof Term.Apply
                    && !operand.goesByClock()
                    && (operand.isPerAction() != term.isPerAction()
                        || (isLong && operand.parts().size() > MOST_PARTS / 2))
                ? localOf(operand)
                : operand);
  }

  private static boolean isFinite(Term term) {
    return term instanceof Term.Constant constant && Double.isFinite(constant.value());
  }

  /**
   * Whether one number is less than another, in a form that can be vectorised. The factors lift any
   * positive difference past 1.
   */
  private static Term withoutBranch(Term lesser, Term greater) {
    Term lifted =
        Term.of(Operator.MAX, Term.of(Operator.SUBTRACT, greater, lesser), new Term.Constant(0));
    for (double factor : new double[] {0x1p1000, 0x1p100}) {
      lifted = Term.of(Operator.MULTIPLY, lifted, new Term.Constant(factor));
    }
    return Term.of(Operator.MIN, lifted, new Term.Constant(1));
  }

  private Term localOf(Term value) {
    if (!(value instanceof Term.Local) && !locals.containsKey(value)) {
      Term local = new Term.Local(locals.size(), value.isPerAction());
      locals.put(value, local);
      lines.add(new Line(local, value, value.isPerAction()));
    }
    return locals.getOrDefault(value, value);
  }

  private Term fold(Term.Apply overActions) {
    if (!locals.containsKey(overActions)) {
      Term total = new Term.Local(locals.size(), false);
      locals.put(overActions, total);
      lines.add(new Line(total, new Term.Constant(overActions.operator().ofNoAction()), false));
      lines.add(
          new Line(
              total,
              Term.of(overActions.operator().fold(), total, overActions.operands().get(0)),
              true));
    }
    return Objects.requireNonNull(locals.get(overActions));
  }
}
