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
 * @param code the digest of each {@link Code part} of the code that the run uses
 * @param builtIn those of the parts that came with lazycfr
 * @param resumedInexactlyFrom the release whose checkpoint this arithmetic did not replay, or empty
 */
public record Identity(
    int format,
    String lazycfr,
    String digest,
    Map<String, String> settings,
    Map<String, String> code,
    List<String> builtIn,
    String resumedInexactlyFrom) {
  public static final String FILE = "identity.json";
  private static final int VERSION = 1;

  /** That of a run of this version, with no part of the code yet but those that are given. */
  static Identity of(
      String digest,
      Map<String, String> settings,
      Map<String, String> code,
      String resumedInexactlyFrom) {
    return new Identity(
        VERSION, Provenance.version(), digest, settings, code, List.of(), resumedInexactlyFrom);
  }

  static Identity load(RunFolder run) {
    return Json.load(run.path().resolve(FILE), Identity.class, VERSION, Identity::fillIn);
  }

  /** This identity with more parts of the installed code. */
  Identity using(Collection<String> parts, Code installed) {
    SortedMap<String, String> more = installed.digests(parts);
    more.putAll(code);
    List<String> ours = more.keySet().stream().filter(installed::isBuiltIn).toList();
    return new Identity(
        VERSION, Provenance.version(), digest, settings, more, ours, resumedInexactlyFrom);
  }

  /** Up to 0.3.0, no user's plugin could have a built-in one's name. */
  private static void fillIn(ObjectNode stored) {
    if (!stored.has("built_in")) {
      EarlyReleases.builtInParts().forEach(stored.putArray("built_in")::add);
    }
    stored.putIfAbsent("resumed_inexactly_from", stored.textNode(""));
  }
}
