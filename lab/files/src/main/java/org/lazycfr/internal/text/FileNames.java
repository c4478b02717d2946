package org.lazycfr.internal.text;

import com.google.common.base.Utf8;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns any name into part of a file name that is safe on every system. */
public final class FileNames {
  private static final int LONGEST = 40;

  /** A run's folder has two of these in its name, and file systems allow 255 bytes. */
  private static final int MOST_BYTES = 90;

  private static final Pattern DEVICE = Pattern.compile("con|prn|aux|nul|com\\d|lpt\\d");

  private FileNames() {}

  /**
   * Lower-case letters and digits of any script, and hyphens. Distinct names may give the same one.
   */
  public static String slug(String name) {
    String slug = keepOnly("\\p{L}\\p{M}\\p{Nd}", Normalizer.normalize(name, Normalizer.Form.NFC));
    try {
      return Path.of(slug).toString();
    } catch (InvalidPathException e) {
      // The JVM's locale cannot write these letters in a file name.
      return asciiSlug(name);
    }
  }

  /** Like {@link #slug}, without any letter beyond ASCII. 0.1.0 named its folders so. */
  public static String asciiSlug(String name) {
    return keepOnly("a-z0-9", name);
  }

  /** The name, with a number if it is taken already. It is taken from then on. */
  public static String distinct(String name, Set<String> taken) {
    String free = name;
    for (int copy = 2; !taken.add(free); copy++) {
      free = name + "-" + copy;
    }
    return free;
  }

  private static String keepOnly(String characters, String name) {
    String words =
        name.toLowerCase(Locale.ROOT)
            .replace("+", "-plus")
            .replaceAll("[^" + characters + "]+", "-");
    int[] start = words.codePoints().limit(LONGEST).toArray();
    int length = start.length;
    while (Utf8.encodedLength(new String(start, 0, length)) > MOST_BYTES) {
      length--;
    }
    String slug = new String(start, 0, length).replaceAll("^-|-$", "");
    return slug.isEmpty() || DEVICE.matcher(slug).matches() ? "x" + slug : slug;
  }
}
