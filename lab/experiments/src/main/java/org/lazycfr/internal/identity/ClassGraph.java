package org.lazycfr.internal.identity;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * Digests of what classes do, and the classes that they refer to. Line numbers, local names and
 * shading play no part.
 */
final class ClassGraph {
  /** What the Spark jar puts before the libraries' packages. */
  private static final Pattern SHADED = Pattern.compile("org[./]lazycfr[./]shaded[./]");

  /** A class file's major version lies here. */
  private static final int VERSION_OFFSET = 7;

  private record Node(String digest, Set<String> references) {}

  private final Function<String, Optional<byte[]>> classFiles;
  private final Map<String, Optional<Node>> nodes = new HashMap<>();

  /**
   * A graph of the classes for whose internal names, such as {@code org/example/Mine}, the function
   * has a file.
   */
  ClassGraph(Function<String, Optional<byte[]>> classFiles) {
    this.classFiles = classFiles;
  }

  /** The digest of each class that the root leads to, by internal name. */
  synchronized SortedMap<String, String> reachableFrom(Class<?> root) {
    SortedMap<String, String> reached = new TreeMap<>();
    Deque<String> pending = new ArrayDeque<>(List.of(root.getName().replace('.', '/')));
    while (!pending.isEmpty()) {
      String name = pending.pop();
      Optional<Node> node = node(name);
      if (node.isPresent() && reached.put(name, node.get().digest()) == null) {
        pending.addAll(node.get().references());
      }
    }
    return reached;
  }

  private Optional<Node> node(String name) {
    return nodes.computeIfAbsent(name, key -> classFiles.apply(key).map(ClassGraph::read));
  }

  private static Node read(byte[] classFile) {
    Set<String> references = new HashSet<>();
    Remapper collector =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            references.add(name);
            return SHADED.matcher(name).replaceFirst("");
          }

          @Override
          public Object mapValue(Object value) {
            return value instanceof String text
                ? SHADED.matcher(text).replaceFirst("")
                : super.mapValue(value);
          }
        };
    // The version decides nothing, and ASM would refuse one that is newer than itself.
    byte[] bytes = classFile.clone();
    bytes[VERSION_OFFSET] = Opcodes.V17;
    ClassWriter plain = new ClassWriter(0);
    new ClassReader(bytes)
        .accept(
            new ClassRemapper(plain, collector), ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return new Node(Digests.of(plain.toByteArray()), references);
  }
}
