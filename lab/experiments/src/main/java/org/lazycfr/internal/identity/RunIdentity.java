package org.lazycfr.internal.identity;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.text.Json;

/**
 * What identity.json holds: all that decides a run's result.
 *
 * @param lazycfr the version that made the run, or that last took it over
 * @param digest what the run's folder and its checkpoint go by. It never changes.
 * @param settings each setting, and each parameter as {@code setting.name}, with files as their
 *     checksums
 * @param code the checksum of each {@link CodeChecksums part} of the code that the run uses
 * @param builtIn those of the parts that came with lazycfr
 * @param resumedInexactlyFrom the release whose checkpoint a later one took over, or empty
 */
public record RunIdentity(
    int format,
    String lazycfr,
    String digest,
    Map<String, String> settings,
    Map<String, String> code,
    List<String> builtIn,
    String resumedInexactlyFrom) {
  public static final String FILE = "identity.json";
  private static final int VERSION = 2;

  /** The identity of a run of this release, which so far uses only the given parts of the code. */
  static RunIdentity of(
      String digest,
      Map<String, String> settings,
      Map<String, String> code,
      String resumedInexactlyFrom) {
    return new RunIdentity(
        VERSION, Provenance.version(), digest, settings, code, List.of(), resumedInexactlyFrom);
  }

  static RunIdentity load(RunFolder run) {
    return Json.load(run.path().resolve(FILE), RunIdentity.class, VERSION, RunIdentity::fillIn);
  }

  boolean isOfAnotherRelease() {
    return !lazycfr.equals(Provenance.version());
  }

  /** Version 1 has digests of traced bytecode in their place. */
  boolean hasChecksums() {
    return format >= 2;
  }

  /** This identity with more parts of the installed code. */
  RunIdentity using(Collection<String> parts, CodeChecksums installed) {
    SortedMap<String, String> more = installed.checksums(parts);
    more.putAll(code);
    List<String> ours = more.keySet().stream().filter(installed::isBuiltIn).toList();
    return new RunIdentity(
        VERSION, Provenance.version(), digest, settings, more, ours, resumedInexactlyFrom);
  }

  /** Up to 0.3.0, no user's plugin could have a built-in one's name. */
  private static void fillIn(ObjectNode stored) {
    if (!stored.has("built_in")) {
      FirstReleases.builtInParts().forEach(stored.putArray("built_in")::add);
    }
    stored.putIfAbsent("resumed_inexactly_from", stored.textNode(""));
  }
}
