package org.lazycfr.internal.checkpoint;

import com.google.common.io.ByteStreams;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.run.Point;
import org.lazycfr.internal.run.Run;

/** A run's checkpoint, in the format that docs/formats.md describes. */
public final class CheckpointFile {
  private static final byte[] MAGIC = "lazycfr checkpoint\n".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 1;

  private final Path file;
  private final Supplier<String> fingerprint;

  /** The checkpoint at a path, for a run with the given fingerprint of its game and settings. */
  public CheckpointFile(Path file, Supplier<String> fingerprint) {
    this.file = file;
    this.fingerprint = fingerprint;
  }

  public boolean exists() {
    return Files.exists(file);
  }

  public void save(Run run) {
    AtomicFile.write(file, out -> write(run, out));
  }

  /**
   * Restores a run that has not played yet.
   *
   * @throws BadInputException if the file is damaged or belongs to another run
   */
  public void restore(Run run) {
    try {
      verify();
      try (DataInputStream in = new DataInputStream(open())) {
        in.skipNBytes(MAGIC.length + Integer.BYTES);
        if (!in.readUTF().equals(fingerprint.get())) {
          throw refusal("belongs to another game, other settings or another build of a plugin");
        }
        run.restoreCurve(readCurve(in));
        run.transfer(new StateStreams.Reader(in));
        if (in.readNBytes(Integer.BYTES + 1).length != Integer.BYTES) {
          throw refusal("holds more state than this solver reads");
        }
      }
    } catch (UncheckedIOException | EOFException e) {
      throw refusal("holds less state than this solver reads");
    } catch (IOException e) {
      throw AtomicFile.failure("read", file, e);
    }
  }

  private void write(Run run, OutputStream target) throws IOException {
    CRC32C checksum = new CRC32C();
    DataOutputStream out = new DataOutputStream(new CheckedOutputStream(target, checksum));
    out.write(MAGIC);
    out.writeInt(VERSION);
    out.writeUTF(fingerprint.get());
    writeCurve(run.curve(), out);
    run.transfer(new StateStreams.Writer(out));
    out.writeInt((int) checksum.getValue());
  }

  /** Reads the whole file once, so that nothing is restored from a damaged one. */
  private void verify() throws IOException {
    long afterHeader = Files.size(file) - MAGIC.length - 2 * Integer.BYTES;
    CRC32C checksum = new CRC32C();
    try (DataInputStream in = new DataInputStream(new CheckedInputStream(open(), checksum))) {
      if (afterHeader < 0 || !Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
        throw refusal("is damaged, or is no checkpoint");
      }
      int version = in.readInt();
      ByteStreams.exhaust(ByteStreams.limit(in, afterHeader));
      int computed = (int) checksum.getValue();
      if (in.readInt() != computed) {
        throw refusal("is damaged: its checksum does not match");
      }
      if (version != VERSION) {
        throw refusal("has format version " + version + ", which needs a newer lazycfr");
      }
    }
  }

  private InputStream open() throws IOException {
    return new BufferedInputStream(Files.newInputStream(file), 1 << 16);
  }

  private BadInputException refusal(String problem) {
    return new BadInputException(
        "the checkpoint "
            + file
            + " "
            + problem
            + ". It is untouched: move it away to start the run afresh.");
  }

  private static void writeCurve(List<Point> curve, DataOutputStream out) throws IOException {
    out.writeInt(curve.size());
    for (Point point : curve) {
      out.writeLong(point.round());
      out.writeLong(point.nodesTouched());
      out.writeLong(point.infosetUpdates());
      out.writeDouble(point.solveSeconds());
      out.writeDouble(point.nashConv());
      out.writeDouble(point.value());
      out.writeInt(point.diagnostics().size());
      for (Map.Entry<String, Double> measure : point.diagnostics().entrySet()) {
        out.writeUTF(measure.getKey());
        out.writeDouble(measure.getValue());
      }
    }
  }

  private static List<Point> readCurve(DataInputStream in) throws IOException {
    List<Point> curve = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      curve.add(
          new Point(
              in.readLong(),
              in.readLong(),
              in.readLong(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              readMeasures(in)));
    }
    return curve;
  }

  private static Map<String, Double> readMeasures(DataInputStream in) throws IOException {
    Map<String, Double> measures = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      measures.put(in.readUTF(), in.readDouble());
    }
    return measures;
  }
}
