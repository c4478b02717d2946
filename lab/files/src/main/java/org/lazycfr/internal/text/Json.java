package org.lazycfr.internal.text;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.lazycfr.api.BadInputException;
import org.lazycfr.internal.disk.AtomicFile;

/** Reads and writes JSON, with keys in snake case. */
public final class Json {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .build();

  private Json() {}

  public static String pretty(Object value) {
    return write(MAPPER.writerWithDefaultPrettyPrinter(), value);
  }

  public static String compact(Object value) {
    return write(MAPPER.writer(), value);
  }

  public static JsonNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  /** Reads what {@link #compact} wrote. */
  public static <T> T parse(String text, Class<T> type) {
    try {
      return MAPPER.readValue(text, type);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(e);
    }
  }

  public static void save(Path file, Object value) {
    AtomicFile.write(
        file, out -> out.write((pretty(value) + "\n").getBytes(StandardCharsets.UTF_8)));
  }

  /** Reads a file whose {@code format} key must be at most the given version. */
  public static <T> T load(Path file, Class<T> type, int version) {
    return load(file, type, version, stored -> {});
  }

  /**
   * Like {@link #load(Path, Class, int)}, with a step that adds the keys which older files lack.
   */
  public static <T> T load(Path file, Class<T> type, int version, Consumer<ObjectNode> fillIn) {
    try {
      JsonNode tree = MAPPER.readTree(file.toFile());
      if (!tree.path("format").isInt()) {
        throw new BadInputException(file + " is damaged: it has no format version");
      }
      if (tree.path("format").intValue() > version) {
        throw new BadInputException(
            file + " has format version " + tree.path("format") + ", which needs a newer lazycfr");
      }
      fillIn.accept((ObjectNode) tree);
      return MAPPER.treeToValue(tree, type);
    } catch (JsonProcessingException e) {
      throw new BadInputException(file + " is damaged: " + e.getOriginalMessage(), e);
    } catch (IOException e) {
      throw AtomicFile.failure("read", file, e);
    }
  }

  private static String write(ObjectWriter writer, Object value) {
    try {
      return writer.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
