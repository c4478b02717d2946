package org.lazycfr.internal.ranges;

import com.google.common.base.Suppliers;
import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.Supplier;

/** Finds the {@code VectorLoops}, if this JVM has the incubating module and can make it fast. */
final class VectorSupport {
  private static final String MODULE = "jdk.incubator.vector";
  private static final Supplier<Lanes.Loops> BEST = Suppliers.memoize(VectorSupport::find);

  private VectorSupport() {}

  /** The loops that are quickest once they are compiled. */
  static Lanes.Loops best() {
    return BEST.get();
  }

  /** The vector loops, however slow they would be. */
  static Lanes.Loops load() throws ReflectiveOperationException {
    if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
      // With --add-modules, the JVM would print a warning and start more slowly, for every command.
      // The program's manifest lets it add the module here instead.
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, MODULE);
    }
    return Class.forName(VectorSupport.class.getPackageName() + ".VectorLoops")
        .asSubclass(Lanes.Loops.class)
        .getDeclaredConstructor()
        .newInstance();
  }

  private static Lanes.Loops find() {
    try {
      return compilesVectors() ? load() : new PlainLoops();
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unavailable) {
      return new PlainLoops();
    }
  }

  /**
   * Whether this is HotSpot's optimising compiler, on a processor with AVX2. Elsewhere our vectors
   * may be objects, and far slower than plain numbers. An option that the JVM lacks is an
   * exception.
   */
  private static boolean compilesVectors() {
    HotSpotDiagnosticMXBean jvm =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    return !System.getProperty("java.vm.version", "").contains("jvmci")
        && Boolean.parseBoolean(jvm.getVMOption("UseCompiler").getValue())
        && Integer.parseInt(jvm.getVMOption("TieredStopAtLevel").getValue()) == 4
        && Integer.parseInt(jvm.getVMOption("UseAVX").getValue()) >= 2
        && Integer.parseInt(jvm.getVMOption("MaxVectorSize").getValue())
            >= Lanes.WIDTH * Double.BYTES;
  }
}
