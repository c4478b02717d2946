package org.lazycfr.internal.identity;

import java.util.Collection;
import org.lazycfr.internal.results.RunFolder;
import org.lazycfr.internal.text.Json;

/** Where a run is stored, and what it is known by there. */
public record Place(RunFolder folder, Identity identity, Code code) {
  /** Creates the folder, and writes down that the run uses these parts of the code too. */
  public void claim(Collection<String> parts) {
    folder.create();
    Json.save(folder.path().resolve(Identity.FILE), identity.using(parts, code));
  }
}
