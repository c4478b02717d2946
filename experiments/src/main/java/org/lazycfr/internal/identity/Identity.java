package org.lazycfr.internal.identity;

import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;
import org.lazycfr.internal.results.Provenance;

/**
 * What identity.json holds: all that decides a run's result.
 *
 * @param lazycfr the version that made the run, or that last confirmed it
 * @param digest what the run's folder and its checkpoint go by. It never changes.
 * @param settings each setting, and each parameter as {@code setting.name}, with files as their
 *     checksums
 * @param code the digest of each {@link Code part} of the code that the run uses
 */
public record Identity(
    int format,
    String lazycfr,
    String digest,
    Map<String, String> settings,
    Map<String, String> code) {
  public static final String FILE = "identity.json";
  public static final int VERSION = 1;

  Identity(String digest, Map<String, String> settings, Map<String, String> code) {
    this(VERSION, Provenance.version(), digest, settings, code);
  }

  /** This identity with more parts of the code. */
  public Identity using(Collection<String> parts, Code installed) {
    SortedMap<String, String> more = installed.digests(parts);
    more.putAll(code);
    return new Identity(digest, settings, more);
  }
}
