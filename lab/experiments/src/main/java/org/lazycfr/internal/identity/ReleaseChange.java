package org.lazycfr.internal.identity;

import java.util.Optional;
import java.util.stream.Stream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.identity.StoredRuns.Stored;
import org.lazycfr.internal.plugin.Configured;
import org.lazycfr.internal.plugin.PluginJar;
import org.lazycfr.internal.results.Provenance;
import org.lazycfr.internal.results.Task;

/**
 * What a change of release means for a stored run. New built-in code never costs a run. Up to
 * 0.4.0, a user's plugin was known by a digest that is no longer computed, so its runs go by the
 * checksum of its file, which is in their record.
 */
record ReleaseChange(Stored stored, Task task, CodeChecksums code, Provenance provenance) {
  /** Whether the change of release is reason enough for the part to have another checksum. */
  boolean explains(String part) {
    RunIdentity identity = stored.identity();
    boolean wasBuiltIn = identity.builtIn().contains(part);
    if (wasBuiltIn || code.isBuiltIn(part)) {
      return wasBuiltIn && code.isBuiltIn(part) && identity.isOfAnotherRelease();
    }
    return !identity.hasChecksums()
        && !part.equals(RunLocator.TREE)
        && !part.startsWith(CodeChecksums.FILE)
        && !code.checksum(part).isEmpty()
        && task.spec().plugins().stream()
            .map(Configured::installed)
            .filter(
                plugin -> part.equals(CodeChecksums.partOf(plugin, task.spec().method().catalog())))
            .flatMap(plugin -> Stream.ofNullable(plugin.jar()))
            .allMatch(this::mayBeAsRecorded);
  }

  /** A warning, if a run is kept although not all of the user's code can be compared. */
  Optional<String> doubt() {
    RunIdentity identity = stored.identity();
    if (identity.hasChecksums() || Provenance.jars(task.spec()).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "warning: keeping the runs that lazycfr %s made with your plugins. Only a finished run's own plugin files can be compared, so use --afresh if other code of yours has changed since."
            .formatted(identity.lazycfr()));
  }

  /** The release from whose course the run may part when it is resumed, or nothing. */
  String resumedInexactlyFrom() {
    RunIdentity identity = stored.identity();
    return identity.isOfAnotherRelease() && stored.folder().checkpoint().exists()
        ? identity.lazycfr()
        : identity.resumedInexactlyFrom();
  }

  /** A run that was killed has no record. A damaged record is reported when the run is opened. */
  private boolean mayBeAsRecorded(PluginJar jar) {
    try {
      return stored.folder().load().filter(record -> !provenance.isIn(record, jar)).isEmpty();
    } catch (BadInputException e) {
      return true;
    }
  }
}
