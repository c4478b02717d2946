package org.lazycfr.internal.plugin;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Game;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.formula.RuleDefinition;

/**
 * What a jar holds, read without loading a class. The jar is a user's, or was made of a user's
 * source file or folder of classes.
 *
 * @param origin the jar, source file or folder that the user gave
 * @param entryCrcs the CRC of each class and resource outside META-INF, by name
 * @param checksum a checksum of all the code and data, which repacking does not change
 * @param services the names in {@link #SERVICE_TYPES} that the jar has a service file for
 */
record JarContents(
    Path origin, Path jar, Map<String, Long> entryCrcs, String checksum, Set<String> services) {
  private static final Pattern PACKAGING =
      Pattern.compile("(?i).*/|.*\\.java|META-INF/([^/]*|maven/.*)");
  static final String SERVICES = "META-INF/services/";
  static final String RULE = "lazycfr.rule";
  static final String MODULE = "com.google.inject.Module";

  /** The full names of the plugins' interfaces, and of Guice's for modules. */
  static final List<String> SERVICE_TYPES =
      Stream.concat(Kind.all().stream().map(kind -> kind.type().getName()), Stream.of(MODULE))
          .toList();

  static JarContents read(Path origin, Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return new JarContents(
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
          SERVICE_TYPES.stream()
              .filter(service -> zip.getEntry(SERVICES + service) != null)
              .collect(Collectors.toSet()));
    } catch (IOException e) {
      throw unreadable(origin, e);
    }
  }

  /** Whether the jar has no service file, and so only supplies classes to other jars. */
  boolean isLibrary() {
    return services.isEmpty() && !entryCrcs.containsKey(RULE);
  }

  /** The rule that the jar was made from, if it was. */
  Optional<Plugin> rule() {
    if (!entryCrcs.containsKey(RULE)) {
      return Optional.empty();
    }
    try (FileSystem inside = FileSystems.newFileSystem(jar)) {
      return Optional.of(RuleDefinition.read(inside.getPath(RULE)).toPlugin());
    } catch (IOException e) {
      throw unreadable(origin, e);
    }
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

  boolean sharesClassWith(JarContents other) {
    return entryCrcs.keySet().stream()
        .anyMatch(name -> name.endsWith(".class") && other.entryCrcs.containsKey(name));
  }

  /** Whether every entry that both jars have is the same in both. */
  boolean agreesWith(JarContents other) {
    return Maps.difference(entryCrcs, other.entryCrcs).entriesDiffering().isEmpty();
  }

  /** The message for a jar that provides no plugin, with what to do about it. */
  String whyNoPlugin() {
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
