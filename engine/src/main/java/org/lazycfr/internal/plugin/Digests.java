package org.lazycfr.internal.plugin;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;

/** SHA-256, in hexadecimal. */
public final class Digests {
  private Digests() {}

  public static String of(String text) {
    return Hashing.sha256().hashString(text, StandardCharsets.UTF_8).toString();
  }
}
