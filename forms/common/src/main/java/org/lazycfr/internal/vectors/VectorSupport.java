package org.lazycfr.internal.vectors;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Constructor;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/**
 * Loads classes that use the incubating Vector API, if this JVM has it. Nothing else may name such
 * a class.
 */
public final class VectorSupport {
  private static final String MODULE = "jdk.incubator.vector";

  /** The bytes of a vector with AVX2, and with SSE or NEON. */
  public static final int WIDE = 32;

  public static final int NARROW = 16;

  private VectorSupport() {}

  /** What the loader gives, if this JVM can make vectors of so many bytes fast. */
  public static <T> Optional<T> ifQuick(int bytes, Callable<T> loader) {
    try {
      return quickBytes() >= bytes ? Optional.of(loader.call()) : Optional.empty();
    } catch (Exception | LinkageError unavailable) {
      return Optional.empty();
    }
  }

  /** The implementation with that name in the type's package, however slow it would be. */
  public static <T> T load(Class<T> type, String name) throws ReflectiveOperationException {
    if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
      // With --add-modules, the JVM would print a warning and start more slowly, for every command.
      // The program's manifest lets it add the module here instead.
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, MODULE);
    }
    Constructor<? extends T> constructor =
        Class.forName(type.getPackageName() + "." + name).asSubclass(type).getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }

  /**
   * The size of the vectors that the JIT turns into instructions here, or 0. Others are objects,
   * and far slower than plain numbers. Only HotSpot's optimising compiler does it.
   */
  public static int quickBytes() {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return System.getProperty("java.vm.version", "").contains("jvmci")
          ? 0
          : quickBytes(
              System.getProperty("os.arch", ""),
              Runtime.version().feature(),
              name -> jvm.getVMOption(name).getValue());
    } catch (RuntimeException | LinkageError unknownOption) {
      return 0;
    }
  }

  /** The same size, for a HotSpot JVM whose options have these values. */
  static int quickBytes(String architecture, int jdk, UnaryOperator<String> options) {
    ToIntFunction<String> option = name -> Integer.parseInt(options.apply(name));
    boolean optimises =
        Boolean.parseBoolean(options.apply("UseCompiler"))
            && option.applyAsInt("TieredStopAtLevel") == 4
            && !options.apply("CompilationMode").equals("quick-only");
    int most = optimises ? option.applyAsInt("MaxVectorSize") : 0;
    if (architecture.equals("aarch64")) {
      // With SVE on, JDK 17 has no instructions for blends and shuffles, nor for any vector that is
      // narrower than the processor's. JDK 18 added them (JDK-8267356).
      return jdk < 18 && option.applyAsInt("UseSVE") > 0 ? 0 : Math.min(most, NARROW);
    }
    return Math.min(
        most,
        option.applyAsInt("UseAVX") >= 2 ? WIDE : option.applyAsInt("UseSSE") >= 4 ? NARROW : 0);
  }
}
