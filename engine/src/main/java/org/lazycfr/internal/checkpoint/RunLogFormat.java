package org.lazycfr.internal.checkpoint;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lazycfr.internal.run.CurvePoint;
import org.lazycfr.internal.run.RunLog;

/** Writes and reads the part of a checkpoint that holds a run's {@link RunLog}. */
final class RunLogFormat {
  private RunLogFormat() {}

  static void write(RunLog recorded, DataOutputStream out) throws IOException {
    out.writeInt(recorded.curve().size());
    for (CurvePoint point : recorded.curve()) {
      out.writeLong(point.round());
      out.writeLong(point.nodesTouched());
      out.writeLong(point.infosetUpdates());
      out.writeDouble(point.solveSeconds());
      out.writeDouble(point.nashConv());
      out.writeDouble(point.value());
      writeMeasures(point.diagnostics(), out);
      writeNamed(point.counters(), out);
      writeProfile(point.profile(), out);
      writeMeasures(point.further(), out);
    }
    writeNamed(recorded.counters(), out);
    out.writeLong(recorded.earlierNodes());
    writeProfile(recorded.profile(), out);
  }

  /** Version 1 has no counters, and does not say what was touched before its last round. */
  static RunLog read(DataInputStream in, int version) throws IOException {
    List<CurvePoint> curve = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      curve.add(
          new CurvePoint(
              in.readLong(),
              in.readLong(),
              in.readLong(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              readMeasures(in),
              version == 1 ? Map.of() : readNamed(in),
              readProfile(in, version),
              version < 4 ? Map.of() : readMeasures(in)));
    }
    return version == 1
        ? new RunLog(
            curve,
            Map.of(),
            curve.size() < 2 ? 0 : curve.get(curve.size() - 2).nodesTouched(),
            Map.of())
        : new RunLog(curve, readNamed(in), in.readLong(), readProfile(in, version));
  }

  private static void writeProfile(Map<String, List<Long>> profile, DataOutputStream out)
      throws IOException {
    out.writeInt(profile.size());
    for (Map.Entry<String, List<Long>> measure : profile.entrySet()) {
      out.writeUTF(measure.getKey());
      out.writeInt(measure.getValue().size());
      for (long count : measure.getValue()) {
        out.writeLong(count);
      }
    }
  }

  /** Profiles came with version 3. */
  private static Map<String, List<Long>> readProfile(DataInputStream in, int version)
      throws IOException {
    Map<String, List<Long>> profile = new TreeMap<>();
    for (int left = version < 3 ? 0 : in.readInt(); left > 0; left--) {
      List<Long> byDepth = new ArrayList<>();
      profile.put(in.readUTF(), byDepth);
      for (int depths = in.readInt(); depths > 0; depths--) {
        byDepth.add(in.readLong());
      }
    }
    return profile;
  }

  private static void writeNamed(Map<String, Long> words, DataOutputStream out) throws IOException {
    out.writeInt(words.size());
    for (Map.Entry<String, Long> word : words.entrySet()) {
      out.writeUTF(word.getKey());
      out.writeLong(word.getValue());
    }
  }

  private static Map<String, Long> readNamed(DataInputStream in) throws IOException {
    Map<String, Long> words = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      words.put(in.readUTF(), in.readLong());
    }
    return words;
  }

  private static void writeMeasures(Map<String, Double> measures, DataOutputStream out)
      throws IOException {
    writeNamed(Maps.transformValues(measures, Double::doubleToLongBits), out);
  }

  private static Map<String, Double> readMeasures(DataInputStream in) throws IOException {
    return ImmutableMap.copyOf(Maps.transformValues(readNamed(in), Double::longBitsToDouble));
  }
}
