package org.lazycfr.internal.checkpoint;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import org.lazycfr.api.Checkpoint;

/**
 * The two directions of a {@link Checkpoint}: big-endian 64-bit words, in the order of the calls.
 */
public final class StateStreams {
  private static final int CHUNK = 8192;

  private StateStreams() {}

  /** Saves state. */
  public static final class Writer implements Checkpoint {
    private final DataOutputStream out;
    private final byte[] bytes = new byte[CHUNK * Double.BYTES];
    private final DoubleBuffer doubles = ByteBuffer.wrap(bytes).asDoubleBuffer();

    public Writer(DataOutputStream out) {
      this.out = out;
    }

    @Override
    public boolean restoring() {
      return false;
    }

    @Override
    public void transfer(double[] values, int from, int length) {
      try {
        for (int done = 0; done < length; done += CHUNK) {
          int count = Math.min(CHUNK, length - done);
          doubles.put(0, values, from + done, count);
          out.write(bytes, 0, count * Double.BYTES);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public long transfer(long value) {
      try {
        out.writeLong(value);
        return value;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Restores state. */
  public static final class Reader implements Checkpoint {
    private final DataInputStream in;
    private final byte[] bytes = new byte[CHUNK * Double.BYTES];
    private final DoubleBuffer doubles = ByteBuffer.wrap(bytes).asDoubleBuffer();

    public Reader(DataInputStream in) {
      this.in = in;
    }

    @Override
    public boolean restoring() {
      return true;
    }

    @Override
    public void transfer(double[] values, int from, int length) {
      try {
        for (int done = 0; done < length; done += CHUNK) {
          int count = Math.min(CHUNK, length - done);
          in.readFully(bytes, 0, count * Double.BYTES);
          doubles.get(0, values, from + done, count);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public long transfer(long value) {
      try {
        return in.readLong();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
