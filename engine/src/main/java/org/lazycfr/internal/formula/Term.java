package org.lazycfr.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A formula, or a part of one. It has a number for the infoset, or one for each action. */
sealed interface Term {
  record Constant(double value) implements Term {}

  /** The rule's parameter with this place among its parameters. */
  record Argument(int place) implements Term {}

  record Read(Quantity quantity) implements Term {
    @Override
    public boolean isPerAction() {
      return quantity.isPerAction();
    }
  }

  /** A name of {@code remember}, by its slot in the rule's storage. */
  record Memory(int slot, boolean isPerAction) implements Term {}

  /** What an earlier line of an {@link UpdatePlan} has worked out. */
  record Local(int number, boolean isPerAction) implements Term {}

  /**
   * A term that depends on nothing but the round and the count of updates, and is kept in a {@link
   * ClockCache}.
   */
  record Cached(int number) implements Term {}

  /** The weight of an action, which only an {@link UpdatePlan} writes. */
  record Weight() implements Term {
    @Override
    public boolean isPerAction() {
      return true;
    }
  }

  record Apply(Operator operator, List<Term> operands) implements Term {
    @Override
    public boolean isPerAction() {
      return !operator.isOverActions() && operands.stream().anyMatch(Term::isPerAction);
    }

    Apply with(UnaryOperator<Term> change) {
      return new Apply(operator, operands.stream().map(change).toList());
    }
  }

  static Term of(Operator operator, Term... operands) {
    return new Apply(operator, List.of(operands));
  }

  default boolean isPerAction() {
    return false;
  }

  default List<Term> operands() {
    return List.of();
  }

  /** This term and all that it is made of. */
  default List<Term> parts() {
    List<Term> parts = new ArrayList<>(List.of(this));
    operands().forEach(operand -> parts.addAll(operand.parts()));
    return parts;
  }

  default boolean reads(Quantity quantity) {
    return parts().contains(new Read(quantity));
  }

  default boolean has(Predicate<Operator> kind) {
    return parts().stream()
        .anyMatch(part -> part instanceof Apply apply && kind.test(apply.operator()));
  }

  /** Whether it depends on nothing but the parameters, the round and the count of updates. */
  default boolean goesByClock() {
    return !has(Operator::isOverActions)
        && parts().stream()
            .allMatch(
                part ->
                    part instanceof Constant
                        || part instanceof Argument
                        || part instanceof Apply
                        || part.equals(new Read(Quantity.ROUND))
                        || part.equals(new Read(Quantity.UPDATES)));
  }
}
