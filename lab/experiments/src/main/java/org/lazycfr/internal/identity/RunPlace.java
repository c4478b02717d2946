package org.lazycfr.internal.identity;

import java.util.Collection;
import java.util.List;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.text.Json;

/**
 * Where a run is stored, and what it is known by there.
 *
 * @param takenOver whether the folder still has the identity that earlier code gave it
 */
public record RunPlace(
    RunFolder folder, RunIdentity identity, CodeChecksums code, boolean takenOver) {
  /** Creates the folder, and writes down that the run uses these parts of the code too. */
  public void claim(Collection<String> parts) {
    folder.create();
    Json.save(folder.path().resolve(RunIdentity.FILE), identity.using(parts, code));
  }

  /**
   * Writes down that the run is this code's from now on, so that a later edit of the code is
   * noticed.
   */
  public void settle() {
    if (takenOver) {
      claim(List.of());
    }
  }
}
