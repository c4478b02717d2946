package org.lazycfr.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
  /** Long enough that characters of several bytes straddle the decoder's buffers. */
  private static final String TEXT = "café “naïve” €5\r\n".repeat(9000) + "é";

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void everyEncodingReadsTheSame(Charset charset, boolean byteOrderMark) throws IOException {
    assertThat(decode(((byteOrderMark ? "\uFEFF" : "") + TEXT).getBytes(charset))).isEqualTo(TEXT);
  }

  @Test
  void readsVeryShortFiles() throws IOException {
    assertThat(decode(new byte[0])).isEmpty();
    assertThat(decode(new byte[] {'a'})).isEqualTo("a");
  }

  private static String decode(byte[] bytes) throws IOException {
    StringWriter text = new StringWriter();
    TextFiles.decode(new ByteArrayInputStream(bytes)).transferTo(text);
    return text.toString();
  }
}
