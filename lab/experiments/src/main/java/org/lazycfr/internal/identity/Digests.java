package org.lazycfr.internal.identity;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;

/** SHA-256, in hexadecimal. */
public final class Digests {
  private Digests() {}

  public static String of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  static String of(byte[] bytes) {
    return Hashing.sha256().hashBytes(bytes).toString();
  }
}
