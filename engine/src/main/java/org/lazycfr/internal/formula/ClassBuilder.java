package org.lazycfr.internal.formula;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lazycfr.api.BadInputException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Generates the subclass of a {@link CompiledRule} for one definition. */
final class ClassBuilder<R extends CompiledRule> {
  static final Type GENERATED =
      Type.getObjectType(CompiledRule.class.getPackageName().replace('.', '/') + "/Generated");

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final Class<R> base;
  private final RuleDefinition definition;
  private final List<Term> cached = new ArrayList<>();

  ClassBuilder(Class<R> base, RuleDefinition definition) {
    this.base = base;
    this.definition = definition;
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_FINAL,
        GENERATED.getInternalName(),
        null,
        Type.getInternalName(base),
        null);
    Method constructor =
        new Method("<init>", Type.VOID_TYPE, new Type[] {Type.getType(CompiledRule.Parts.class)});
    add(
        constructor,
        code -> {
          code.asm.loadThis();
          code.asm.loadArgs();
          code.asm.invokeConstructor(Type.getType(base), constructor);
        });
  }

  /** The term in the place of one that {@linkplain Term#goesByClock goes by the clock}. */
  Term cache(Term term) {
    if (!cached.contains(term)) {
      cached.add(term);
    }
    return new Term.Cached(cached.indexOf(term));
  }

  /** Implements the base class's method of this name. The body leaves its result on the stack. */
  void implement(String name, Consumer<MethodBuilder> body) {
    add(MethodBuilder.find(base, name), body);
  }

  void add(Method method, Consumer<MethodBuilder> body) {
    GeneratorAdapter asm = new GeneratorAdapter(Opcodes.ACC_PUBLIC, method, null, null, writer);
    body.accept(new MethodBuilder(asm));
    asm.returnValue();
    asm.endMethod();
  }

  /** Defines the class, and returns what makes a rule of it from its parameters' values. */
  Function<double[], R> finish() {
    implement(
        "byClock",
        code ->
            code.choose(
                0,
                cached.size(),
                number ->
                    code.push(
                        cached.get(number),
                        leaf -> code.asm.loadArg(leaf.reads(Quantity.UPDATES) ? 1 : 2))));
    try {
      Constructor<? extends R> constructor =
          MethodHandles.lookup()
              .defineHiddenClass(writer.toByteArray(), true)
              .lookupClass()
              .asSubclass(base)
              .getConstructor(CompiledRule.Parts.class);
      return arguments ->
          instantiate(
              constructor, new CompiledRule.Parts(definition, cached, DoubleList.of(arguments)));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot define the class of " + definition.name(), e);
    } catch (MethodTooLargeException e) {
      throw new BadInputException(
          "the formulas of " + definition.name() + " are too long together", e);
    }
  }

  private R instantiate(Constructor<? extends R> constructor, CompiledRule.Parts parts) {
    try {
      return constructor.newInstance(parts);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot make a rule of " + definition.name(), e);
    }
  }
}
