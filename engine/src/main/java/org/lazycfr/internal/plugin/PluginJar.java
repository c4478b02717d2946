package org.lazycfr.internal.plugin;

import com.google.common.collect.ImmutableList;
import com.google.inject.Module;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.failure.PluginFailure;

/** A loaded jar, with its plugins and Guice modules. A jar that is only a library has none. */
public final class PluginJar {
  private final JarContents contents;
  private final PluginLoader classes;
  private final Map<Kind<?>, List<? extends Plugin>> plugins = new HashMap<>();
  private final List<Module> modules;

  PluginJar(JarContents contents, PluginLoader classes) {
    this.contents = contents;
    this.classes = classes;
    ClassLoader loader = classes.servicesOf(contents);
    try {
      Kind.all()
          .forEach(
              kind ->
                  plugins.put(kind, ImmutableList.copyOf(ServiceLoader.load(kind.type(), loader))));
      contents
          .rule()
          .ifPresent(
              rule ->
                  plugins.put(
                      rule instanceof SegmentationPolicy ? Kind.POLICY : Kind.MINIMIZER,
                      List.of(rule)));
      modules = ImmutableList.copyOf(ServiceLoader.load(Module.class, loader));
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new BadInputException(
          contents.origin() + " cannot be loaded: " + PluginFailure.cause(e), e);
    }
  }

  JarContents contents() {
    return contents;
  }

  boolean isEmpty() {
    return modules.isEmpty() && plugins.values().stream().allMatch(List::isEmpty);
  }

  /** The jar, source file or folder of classes that the user gave. */
  public Path origin() {
    return contents.origin();
  }

  /** The jar itself, or the temporary one that was made from the origin. */
  public Path file() {
    return contents.jar();
  }

  /** Changes with the code or data in the jar, or in those that share its class loader. */
  public String checksum() {
    return classes.checksum();
  }

  /** The file of one class from each other jar that this one has needed so far. */
  public List<String> borrowedClasses() {
    return classes.borrowedClasses();
  }

  public boolean holds(String classFile) {
    return contents.entryCrcs().containsKey(classFile);
  }

  public List<Module> modules() {
    return modules;
  }

  List<? extends Plugin> plugins(Kind<?> kind) {
    return plugins.getOrDefault(kind, List.of());
  }

  /** Whether the path is another name for the origin. */
  public boolean isFrom(Path path) {
    return contents.isFrom(path);
  }
}
