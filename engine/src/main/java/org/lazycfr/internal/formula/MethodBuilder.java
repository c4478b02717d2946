package org.lazycfr.internal.formula;

import com.google.common.base.CaseFormat;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.lazycfr.api.Infoset;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Writes the bytecode of one method of a {@link CompiledRule}. */
final class MethodBuilder {
  private static final Type DOUBLE = Type.DOUBLE_TYPE;

  final GeneratorAdapter asm;

  MethodBuilder(GeneratorAdapter asm) {
    this.asm = asm;
  }

  /**
   * Pushes a term's number. The consumer does that for what it reads, and for sums over the
   * actions.
   */
  void push(Term term, Consumer<Term> reads) {
    if (term instanceof Term.Constant constant) {
      asm.push(constant.value());
    } else if (term instanceof Term.Argument argument) {
      asm.loadThis();
      asm.getField(Type.getType(CompiledRule.class), "arguments", Type.getType(double[].class));
      asm.push(argument.place());
      asm.arrayLoad(DOUBLE);
    } else if (!(term instanceof Term.Apply apply) || apply.operator().isOverActions()) {
      reads.accept(term);
    } else if (apply.operator() == Operator.IF) {
      pushChoice(apply.operands(), reads);
    } else {
      apply.operands().forEach(operand -> push(operand, reads));
      operate(apply.operator());
    }
  }

  void operate(Operator operator) {
    String name = CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, operator.name());
    switch (operator) {
      case ADD -> asm.math(GeneratorAdapter.ADD, DOUBLE);
      case SUBTRACT -> asm.math(GeneratorAdapter.SUB, DOUBLE);
      case MULTIPLY -> asm.math(GeneratorAdapter.MUL, DOUBLE);
      case DIVIDE -> asm.math(GeneratorAdapter.DIV, DOUBLE);
      case MIN, MAX -> callOnDoubles(Math.class, name, 2);
      case ABS, SQRT, FLOOR -> callOnDoubles(Math.class, name, 1);
      case POWER -> callOnDoubles(StrictMath.class, "pow", 2);
      case EXP, LOG -> callOnDoubles(StrictMath.class, name, 1);
      case REMAINDER, LESS, AT_MOST, EQUAL -> callOnDoubles(Operator.class, name, 2);
      default -> {}
    }
  }

  /** Only the chosen operand is worked out. A condition that is NaN is itself the result. */
  private void pushChoice(List<Term> operands, Consumer<Term> reads) {
    Label isFalse = asm.newLabel();
    Label end = asm.newLabel();
    push(operands.get(0), reads);
    asm.dup2();
    asm.push(0.0);
    asm.ifCmp(DOUBLE, GeneratorAdapter.EQ, isFalse);
    asm.dup2();
    asm.dup2();
    asm.ifCmp(DOUBLE, GeneratorAdapter.NE, end);
    asm.pop2();
    push(operands.get(1), reads);
    asm.goTo(end);
    asm.mark(isFalse);
    asm.pop2();
    push(operands.get(2), reads);
    asm.mark(end);
  }

  /**
   * Pushes what the infoset in the method's first argument has.
   *
   * @param view {@link Update} or {@link Candidate}
   * @param action the local variable with the action in hand
   */
  void read(Term leaf, Class<?> view, int action) {
    Class<?> owner = view;
    String method;
    if (leaf instanceof Term.Read read) {
      method = read.quantity().method;
      owner =
          read.quantity() == Quantity.ROUNDS_SINCE_OPEN
                  || read.quantity() == Quantity.ROUNDS_SINCE_PLAYED
              ? PolicyRule.class
              : view;
    } else if (leaf instanceof Term.Cached) {
      method = "cached";
      owner = CompiledRule.class;
    } else {
      method = leaf.isPerAction() ? "storedFor" : "stored";
    }
    if (owner != view) {
      asm.loadThis();
    }
    asm.loadArg(0);
    pushPlaceOf(leaf, action);
    asm.cast(call(owner, method), DOUBLE);
  }

  /** Pushes the arguments that say which of the infoset's numbers is meant. */
  void pushPlaceOf(Term leaf, int action) {
    if (leaf.isPerAction()) {
      asm.loadLocal(action);
    }
    if (leaf instanceof Term.Memory memory) {
      asm.push(memory.slot());
    } else if (leaf instanceof Term.Cached cached) {
      asm.push(cached.number());
    }
  }

  /** Loops over the actions of the infoset in the first argument. */
  void forEachAction(IntConsumer body) {
    asm.loadArg(0);
    call(Infoset.class, "actions");
    loop(body);
  }

  /**
   * Counts from 0 up to the number on the stack. The body is given the counter's local variable.
   */
  void loop(IntConsumer body) {
    int count = keep(Type.INT_TYPE);
    asm.push(0);
    int counter = keep(Type.INT_TYPE);
    Label start = asm.mark();
    Label end = asm.newLabel();
    asm.loadLocal(counter);
    asm.loadLocal(count);
    asm.ifICmp(GeneratorAdapter.GE, end);
    body.accept(counter);
    asm.iinc(counter, 1);
    asm.goTo(start);
    asm.mark(end);
  }

  /** Returns from the case whose number is in the given argument. Any other number gives NaN. */
  void choose(int argument, int cases, IntConsumer body) {
    for (int number = 0; number < cases; number++) {
      Label next = asm.newLabel();
      asm.loadArg(argument);
      asm.push(number);
      asm.ifICmp(GeneratorAdapter.NE, next);
      body.accept(number);
      asm.returnValue();
      asm.mark(next);
    }
    if (asm.getReturnType().equals(DOUBLE)) {
      asm.push(Double.NaN);
    }
  }

  /** Moves the top of the stack into a new local variable. */
  int keep(Type type) {
    int local = asm.newLocal(type);
    asm.storeLocal(local);
    return local;
  }

  /** Calls the owner's only method of this name, and returns the type of its result. */
  Type call(Class<?> owner, String name) {
    Method method = find(owner, name);
    if (owner.isInterface()) {
      asm.invokeInterface(Type.getType(owner), method);
    } else {
      asm.invokeVirtual(Type.getType(owner), method);
    }
    return method.getReturnType();
  }

  static Method find(Class<?> owner, String name) {
    return Stream.of(
            owner.getMethods(), owner.getDeclaredMethods(), CompiledRule.class.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(method -> method.getName().equals(name))
        .findFirst()
        .map(Method::getMethod)
        .orElseThrow();
  }

  private void callOnDoubles(Class<?> owner, String name, int operands) {
    asm.invokeStatic(Type.getType(owner), new Method(name, "(" + "D".repeat(operands) + ")D"));
  }
}
