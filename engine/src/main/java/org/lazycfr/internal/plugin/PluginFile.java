package org.lazycfr.internal.plugin;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.SegmentationPolicy;

/**
 * A jar that a user gave, or one that was made of a source file or a folder of classes. It is not
 * loaded yet.
 *
 * @param origin what the user gave
 * @param checksums that of each entry but the packaging, by name
 * @param checksum of all that it holds, data too, however it was packed
 * @param services the interfaces of ours, and Guice's for modules, that it has a service file for
 */
record PluginFile(
    Path origin, Path jar, Map<String, Long> checksums, String checksum, Set<String> services) {
  private static final Pattern PACKAGING =
      Pattern.compile("(?i).*/|.*\\.java|META-INF/([^/]*|maven/.*)");
  static final String SERVICES = "META-INF/services/";
  static final String MODULE = "com.google.inject.Module";

  static PluginFile read(Path origin, Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return new PluginFile(
          origin,
          jar,
          zip.stream()
              .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("META-INF/"))
              .collect(
                  Collectors.toMap(ZipEntry::getName, ZipEntry::getCrc, (first, repeat) -> first)),
          Digests.of(
              zip.stream()
                  .filter(entry -> !PACKAGING.matcher(entry.getName()).matches())
                  .map(entry -> entry.getName() + ":" + entry.getSize() + ":" + entry.getCrc())
                  .sorted()
                  .toList()
                  .toString()),
          Stream.concat(Kind.all().stream().map(kind -> kind.type().getName()), Stream.of(MODULE))
              .filter(service -> zip.getEntry(SERVICES + service) != null)
              .collect(Collectors.toSet()));
    } catch (IOException e) {
      throw unreadable(origin, e);
    }
  }

  /** Whether it is only there for the others' classes to use. */
  boolean isLibrary() {
    return services.isEmpty();
  }

  boolean cameAsJar() {
    return origin.equals(jar);
  }

  boolean usesApiOrGuice() {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry :
          zip.stream().filter(each -> each.getName().endsWith(".class")).toList()) {
        String bytes =
            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
        if (bytes.contains("org/lazycfr/api/") || bytes.contains("com/google/inject/")) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw unreadable(origin, e);
    }
  }

  private static BadInputException unreadable(Path origin, IOException cause) {
    return new BadInputException(origin + " is not a readable jar: " + cause.getMessage(), cause);
  }

  boolean sharesClassWith(PluginFile other) {
    return checksums.keySet().stream()
        .anyMatch(name -> name.endsWith(".class") && other.checksums.containsKey(name));
  }

  /** Whether all that both hold is the same in each. */
  boolean agreesWith(PluginFile other) {
    return checksums.entrySet().stream()
        .allMatch(
            entry ->
                entry
                    .getValue()
                    .equals(other.checksums.getOrDefault(entry.getKey(), entry.getValue())));
  }

  /** Why it gives nothing to choose from, and what to do. */
  String describeEmptiness() {
    return origin
        + " provides no plugin"
        + (cameAsJar()
            ? ". Annotate the class with @AutoService, or list it in a file under "
                + SERVICES
                + " that has its interface's full name, such as "
                + Game.class.getName()
            : ": no class in it implements a plugin's interface, such as "
                + SegmentationPolicy.class.getName());
  }

  /** Whether the path is another name for the origin. */
  boolean isFrom(Path path) {
    try {
      return Files.isSameFile(origin, path);
    } catch (IOException e) {
      return false;
    }
  }
}
