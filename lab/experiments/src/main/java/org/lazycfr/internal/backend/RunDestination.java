package org.lazycfr.internal.backend;

import java.util.List;
import java.util.function.Consumer;
import org.lazycfr.internal.identity.RunIdentity;
import org.lazycfr.internal.identity.RunPlace;
import org.lazycfr.internal.results.RunFolder;

/**
 * Where a run's files go.
 *
 * @param digest the run's own, by which its checkpoint is known
 * @param resumedInexactlyFrom see {@link RunIdentity}
 * @param claim is told the parts of the code that the run uses, before any file of the run is
 *     written
 */
public record RunDestination(
    RunFolder folder, String digest, String resumedInexactlyFrom, Consumer<List<String>> claim) {
  public static RunDestination at(RunPlace place) {
    return new RunDestination(
        place.folder(),
        place.identity().digest(),
        place.identity().resumedInexactlyFrom(),
        place::claim);
  }
}
