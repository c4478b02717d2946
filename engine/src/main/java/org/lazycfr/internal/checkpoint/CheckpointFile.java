package org.lazycfr.internal.checkpoint;

import com.google.common.io.ByteStreams;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.run.Run;
import org.lazycfr.internal.run.RunLog;

/**
 * A run's checkpoint. Numbers are big-endian, and text is as {@code DataOutput.writeUTF} writes it.
 *
 * <ol>
 *   <li>The magic line, and the version in 4 bytes.
 *   <li>As text, a digest of the compiled game and the run's own digest.
 *   <li>The curve: a 4-byte count, and then for each evaluation its round, nodes, updates, seconds,
 *       NashConv and value; counted pairs of a diagnostic's name and value; the same for counters;
 *       the profile, as counted pairs of a name and a counted list of 8-byte totals; and counted
 *       pairs of further measures, such as growing form's.
 *   <li>The counters as they stand, the nodes before the last round, and the profile as it stands.
 *   <li>The round, and the nanoseconds of solving and of evaluating.
 *   <li>The 8-byte words of the solver's {@code transfer}, then the diagnostics', then the
 *       policies' for the whole run. The built-in solvers write in the game's order, not their
 *       layout's.
 *   <li>The CRC-32C of all that, which is verified before anything is restored.
 * </ol>
 *
 * <p>Up to version 4, the lazy solver kept its rewards by infoset, and not by history. Version 3
 * has no further measures. Version 2 also has no profiles, and version 1 neither counters nor part
 * 4.
 */
public record CheckpointFile(Path file) {
  private static final byte[] MAGIC = "lazycfr checkpoint\n".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 5;

  /**
   * What a checkpoint says before the solver's state.
   *
   * @param fingerprint the digests of the game and of the run that it belongs to
   */
  public record Header(String fingerprint, RunLog recorded, long round) {}

  /** A checkpoint that cannot be used. Whoever catches this knows the way out. */
  public static final class Unusable extends BadInputException {
    private static final long serialVersionUID = 1;

    private Unusable(Path file, String problem) {
      super("the checkpoint " + file + " " + problem);
    }
  }

  public boolean exists() {
    return Files.exists(file);
  }

  public void save(Run run, String fingerprint) {
    AtomicFile.write(
        file,
        target -> {
          CRC32C checksum = new CRC32C();
          DataOutputStream out = new DataOutputStream(new CheckedOutputStream(target, checksum));
          out.write(MAGIC);
          out.writeInt(VERSION);
          out.writeUTF(fingerprint);
          RunLogFormat.write(run.recorded(), out);
          run.transfer(new StateStreams.Writer(out));
          out.writeInt((int) checksum.getValue());
        });
  }

  /**
   * Reads the header.
   *
   * @throws Unusable if the file is damaged
   */
  public Header header() {
    try (DataInputStream in = new DataInputStream(open())) {
      int version = verify();
      in.skipNBytes(MAGIC.length + Integer.BYTES);
      return new Header(in.readUTF(), RunLogFormat.read(in, version), in.readLong());
    } catch (IOException e) {
      throw AtomicFile.failure("read", file, e);
    }
  }

  /**
   * Restores a run that has not played yet.
   *
   * @throws Unusable if the file is damaged or belongs to another run
   */
  public void restore(Run run, String fingerprint) {
    try (DataInputStream in = new DataInputStream(open())) {
      int version = verify();
      in.skipNBytes(MAGIC.length + Integer.BYTES);
      if (!in.readUTF().equals(fingerprint)) {
        throw foreign();
      }
      run.restore(RunLogFormat.read(in, version));
      run.transfer(new StateStreams.Reader(in));
      if (in.readNBytes(Integer.BYTES + 1).length != Integer.BYTES) {
        throw new Unusable(file, "holds more state than this solver reads");
      }
    } catch (UncheckedIOException | EOFException e) {
      throw new Unusable(file, "holds less state than this solver reads");
    } catch (IOException e) {
      throw AtomicFile.failure("read", file, e);
    }
  }

  public Unusable foreign() {
    return new Unusable(
        file, "belongs to another game, other settings or another build of a plugin");
  }

  /**
   * Reads the whole file once, so that nothing is taken from a damaged one. Returns its version.
   */
  private int verify() throws IOException {
    long afterHeader = Files.size(file) - MAGIC.length - 2 * Integer.BYTES;
    CRC32C checksum = new CRC32C();
    try (DataInputStream in = new DataInputStream(new CheckedInputStream(open(), checksum))) {
      if (afterHeader < 0 || !Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
        throw new Unusable(file, "is damaged, or is no checkpoint");
      }
      int version = in.readInt();
      ByteStreams.exhaust(ByteStreams.limit(in, afterHeader));
      int computed = (int) checksum.getValue();
      if (in.readInt() != computed) {
        throw new Unusable(file, "is damaged: its checksum does not match");
      }
      if (version > VERSION) {
        throw new Unusable(file, "has format version " + version + ", which needs a newer lazycfr");
      }
      return version;
    }
  }

  private InputStream open() throws IOException {
    return new BufferedInputStream(Files.newInputStream(file), 1 << 16);
  }
}
