package org.lazycfr.internal.yaml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.TextFiles;
import org.lazycfr.internal.disk.AtomicFile;
import org.lazycfr.internal.typed.Names;
import org.lazycfr.internal.yaml.Yaml.Place;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Reads a YAML file into {@link Yaml} values. Scalars stay text, for their own parameters to read.
 */
public final class YamlFile {
  public static final int MAX_BYTES = 1 << 20;
  public static final int MAX_VALUES = 200_000;
  public static final int MAX_NESTING = 30;

  /** A spec that YAML has cut at its commas is joined up to this length. */
  private static final int LONGEST_SPEC = 4096;

  private static final Pattern BRACKET = Pattern.compile("[\\[{]");
  private static final Pattern TAB_INDENT = Pattern.compile(" *\\t[ \\t]*[^ \\t#].*");
  private static final Pattern DIGITS = Pattern.compile("\\d[\\w+-]*");

  private static final Pattern COLON_IN_SPEC = Pattern.compile("\\w\\([^()]*:(\\s|$)");
  private static final Pattern PART_OF_SPEC = Pattern.compile(".*(\\w\\([^)]*|=\"[^\"]*)");
  private static final String QUOTE_THE_SPEC =
      "In YAML, a colon and a space end a key. Put the whole spec in single quotes, as in 'holdem(bets=\"33% river: 75%\")'.";

  private final Path file;
  private int values;

  private YamlFile(Path file) {
    this.file = file;
  }

  /** The second argument says what a file must have at least. */
  public static Yaml read(Path file, String needs) {
    YamlFile reader = new YamlFile(file);
    Node root = reader.compose(reader.text());
    if (root == null) {
      throw new BadInputException(file + " is empty: " + needs);
    }
    return reader.convert(root, new Place(file, lineOf(root), ""), 0);
  }

  private String text() {
    StringWriter text = new StringWriter();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new BadInputException(
            file + " is larger than the limit of 1 MB for a suite or a rule");
      }
      TextFiles.decode(new ByteArrayInputStream(bytes)).transferTo(text);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + AtomicFile.reason(e), e);
    }
    // Text pasted from a web page has no-break spaces, and old editors end a file with Ctrl-Z.
    List<String> lines =
        text.toString().replace('\u00A0', ' ').replace("\u001A", "").lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      if (TAB_INDENT.matcher(lines.get(line)).matches()) {
        throw new Place(file, line + 1, "")
            .error("the line is indented with a tab. YAML needs spaces.");
      }
    }
    return String.join("\n", lines).replace('\t', ' ');
  }

  private @Nullable Node compose(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(MAX_VALUES);
    options.setNestingDepthLimit(MAX_NESTING);
    try {
      return new org.yaml.snakeyaml.Yaml(options).compose(new StringReader(text));
    } catch (MarkedYAMLException e) {
      Mark mark = Objects.requireNonNullElse(e.getProblemMark(), e.getContextMark());
      String context =
          e.getContext() == null || e.getContextMark() == null
              ? ""
              : " (" + e.getContext() + " from line " + (e.getContextMark().getLine() + 1) + ")";
      String line = text.lines().skip(mark.getLine()).findFirst().orElse("");
      String advice =
          COLON_IN_SPEC.matcher(line).find()
              ? "\n" + QUOTE_THE_SPEC
              : BRACKET.matcher(line).find()
                  ? "\nA spec or a label with commas, brackets or braces may need quotes around it."
                  : "";
      throw new Place(file, mark.getLine() + 1, "")
          .error("this is not valid YAML: " + e.getProblem() + context + advice);
    } catch (YAMLException e) {
      throw new BadInputException(file + " is not valid YAML: " + e.getMessage(), e);
    }
  }

  private Yaml convert(Node node, Place place, int nesting) {
    if (++values > MAX_VALUES || nesting > MAX_NESTING) {
      throw place.error(
          "aliases expand past the limit of "
              + MAX_VALUES
              + " values or "
              + MAX_NESTING
              + " levels");
    }
    if (node instanceof SequenceNode sequence) {
      return new Yaml.Sequence(place, items(sequence, place, nesting));
    }
    if (node instanceof MappingNode mapping) {
      return new Yaml.Mapping(place, entries(mapping, nesting));
    }
    return new Yaml.Scalar(
        place, node.getTag().equals(Tag.NULL) ? "" : ((ScalarNode) node).getValue());
  }

  private List<Yaml> items(SequenceNode sequence, Place place, int nesting) {
    List<Yaml> items = new ArrayList<>();
    for (Node node : sequence.getValue()) {
      Yaml item = convert(node, new Place(file, lineOf(node), place.key()), nesting + 1);
      int last = items.size() - 1;
      if (last >= 0
          && isFlow(sequence)
          && isCutShort(items.get(last))
          && item instanceof Yaml.Scalar rest) {
        items.set(last, join(items.get(last), rest.value()));
      } else {
        items.add(item);
      }
    }
    return items;
  }

  private Map<String, Yaml> entries(MappingNode mapping, int nesting) {
    Map<String, Yaml> entries = new LinkedHashMap<>();
    List<Yaml> merged = new ArrayList<>();
    String previous = "";
    for (NodeTuple tuple : mapping.getValue()) {
      Place keyPlace = new Place(file, lineOf(tuple.getKeyNode()), "");
      String key = convert(tuple.getKeyNode(), keyPlace, nesting + 1).text();
      Yaml value =
          convert(tuple.getValueNode(), new Place(file, keyPlace.line(), key), nesting + 1);
      Yaml before = entries.get(previous);
      if (!tuple.getValueNode().getTag().equals(Tag.NULL)
          && (PART_OF_SPEC.matcher(key).matches()
              || (before != null && isCutShort(before) && key.contains("=")))) {
        throw keyPlace.error("'" + key + "' is only part of a spec. " + QUOTE_THE_SPEC);
      }
      if (key.equals("<<")) {
        merged.addAll(value.items());
      } else if (before instanceof Yaml.Scalar
          && tuple.getValueNode().getTag().equals(Tag.NULL)
          && (isCutShort(before) || DIGITS.matcher(key).matches())) {
        // In braces, what follows a comma became a key: the rest of a spec, or of a decimal comma.
        entries.put(previous, join(before, key));
      } else {
        previous = Names.key(key);
        Yaml earlier = entries.put(previous, value);
        if (earlier != null) {
          throw value
              .place()
              .error("duplicate key: it is already set on line " + earlier.place().line());
        }
      }
    }
    merged.forEach(
        source -> source.mapping("an alias of a map").entries().forEach(entries::putIfAbsent));
    return entries;
  }

  private static boolean isFlow(SequenceNode sequence) {
    return sequence.getFlowStyle() == DumperOptions.FlowStyle.FLOW;
  }

  /** Whether YAML has cut a spec at a comma inside its parentheses. */
  private static boolean isCutShort(Yaml value) {
    return value instanceof Yaml.Scalar scalar
        && scalar.value().lastIndexOf('(') > scalar.value().lastIndexOf(')');
  }

  private static Yaml join(Yaml start, String rest) {
    if (start.text().length() > LONGEST_SPEC) {
      throw start.place().error("a parenthesis is not closed");
    }
    return new Yaml.Scalar(start.place(), start.text() + "," + rest);
  }

  private static int lineOf(Node node) {
    return node.getStartMark().getLine() + 1;
  }
}
