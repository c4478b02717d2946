package org.lazycfr.internal.text;

import java.util.Locale;
import java.util.regex.Pattern;

/** Turns any name into part of a file name that is safe on every system. */
public final class FileNames {
  private static final int LONGEST = 40;
  private static final Pattern DEVICE = Pattern.compile("con|prn|aux|nul|com\\d|lpt\\d");

  private FileNames() {}

  /** Lower-case letters, digits and hyphens only. Distinct names may give the same one. */
  public static String slug(String name) {
    String slug = name.toLowerCase(Locale.ROOT).replace("+", "-plus").replaceAll("[^a-z0-9]+", "-");
    slug = slug.substring(0, Math.min(slug.length(), LONGEST)).replaceAll("^-|-$", "");
    return slug.isEmpty() || DEVICE.matcher(slug).matches() ? "x" + slug : slug;
  }
}
