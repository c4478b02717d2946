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
    String text = resource(template);
    StringBuilder page = new StringBuilder();
    int copied = 0;
    // Matcher's own replacing would scan megabytes of script and data for escapes.
    for (Matcher slot = SLOT.matcher(text); slot.find(); copied = slot.end()) {
      page.append(text, copied, slot.start());
      page.append(slot.group(1).equals("data") ? json : slots.apply(slot.group(1)));
    }
    return page.append(text, copied, text.length()).toString();
  }

  public String resource(String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
