package org.lazycfr.internal.form;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.lazycfr.api.BadInputException;

/** Refuses work that does not fit in the heap, and says how to raise it. */
public final class HeapGuard {
  private static final double GIGABYTE = 1 << 30;

  /** What the advice names, for a place where the heap is set in another way to replace. */
  public static final String SETTING = "JAVA_OPTS=-Xmx";

  /** A refusal that a smaller game would not meet. */
  public static final class TooLarge extends BadInputException {
    private static final long serialVersionUID = 1;

    private final long gigabytes;

    private TooLarge(String message, long gigabytes) {
      super(message);
      this.gigabytes = gigabytes;
    }

    /** The option that sets a heap which would lift it, if one would. */
    public Optional<String> remedy() {
      return Optional.of(SETTING + gigabytes + "g").filter(option -> gigabytes > 0);
    }

    public TooLarge withAdvice(String advice) {
      return new TooLarge((getMessage() + " " + advice).strip(), gigabytes);
    }
  }

  private HeapGuard() {}

  /** The refusal of something that no heap would hold. */
  public static BadInputException pastLimit(String message) {
    return new TooLarge(message, 0);
  }

  public static long capacity() {
    return Runtime.getRuntime().maxMemory();
  }

  /** Refuses something that is known to need more than the heap holds. */
  public static void require(String what, double bytes) {
    require(what, bytes, 1.25 * bytes);
  }

  /**
   * Refuses a first step that is known to need more than the heap holds.
   *
   * @param enough what to advise, so that the later steps fit too
   */
  public static void require(String what, double bytes, double enough) {
    if (bytes > capacity()) {
      throw refusal(what + " needs " + describe(bytes) + " or more", enough);
    }
  }

  /** The refusal of something whose need is given in words, with advice for so many bytes. */
  public static BadInputException refusal(String need, double enough) {
    return shortOf(need, enough);
  }

  /** Does the work, and turns running out of memory into a refusal. */
  public static <T> T guard(String what, Supplier<T> work) {
    return guard(what, () -> 0, work);
  }

  /**
   * Like {@link #guard(String, Supplier)}, with what is known to be enough once the work has
   * failed.
   */
  public static <T> T guard(String what, DoubleSupplier enough, Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      throw exhausted(what, enough.getAsDouble(), e);
    }
  }

  public static BadInputException exhausted(String what, OutOfMemoryError cause) {
    return exhausted(what, 0, cause);
  }

  private static BadInputException exhausted(String what, double enough, OutOfMemoryError cause) {
    TooLarge refusal = shortOf(what + " needs more memory", enough);
    refusal.initCause(cause);
    return refusal;
  }

  /** A size such as "1.4 GB". */
  public static String describe(double bytes) {
    if (bytes >= GIGABYTE) {
      return String.format(Locale.ROOT, "%.1f GB", bytes / GIGABYTE);
    }
    return bytes >= 1 << 20
        ? Math.round(bytes / (1 << 20)) + " MB"
        : (long) Math.ceil(bytes / 1024) + " kB";
  }

  private static TooLarge shortOf(String need, double bytes) {
    long gigabytes = (long) Math.ceil(Math.max(bytes, 2.0 * capacity()) / GIGABYTE);
    return new TooLarge(
        need
            + ", and the Java heap holds %s. Raise the heap, for example with %s%sg, or choose a smaller game."
                .formatted(describe((double) capacity()), SETTING, gigabytes),
        gigabytes);
  }
}
