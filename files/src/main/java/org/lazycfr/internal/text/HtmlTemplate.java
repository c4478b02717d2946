package org.lazycfr.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a page that works offline from resources beside a class. */
public record HtmlTemplate(Class<?> owner) {
  private static final Pattern SLOT = Pattern.compile("\\{\\{([\\w./]+)}}");

  /**
   * Fills the slots in one pass, so that a user's text is never taken for one. The slot "data" gets
   * JSON that cannot end the script around it.
   *
   * @param slots gives the text of every other slot
   */
  public String fill(String template, Object data, UnaryOperator<String> slots) {
    String json = Json.compact(data).replace("<", "\\u003c");
    return SLOT.matcher(resource(template))
        .replaceAll(
            slot ->
                Matcher.quoteReplacement(
                    slot.group(1).equals("data") ? json : slots.apply(slot.group(1))));
  }

  public String resource(String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
