package org.lazycfr.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads a figure as XML. */
record Svg(Path file) {
  private static final String EXPONENT_SIZE = "6px";

  /** Each text, joined with its exponent. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (Element text : elements("text").toList()) {
      boolean raised = value(text, "font-size").equals(EXPONENT_SIZE);
      texts.add((raised ? texts.remove(texts.size() - 1) : "") + text.getTextContent());
    }
    return texts;
  }

  /** The attribute of each such element, whether its own or inherited. */
  public List<String> values(String tag, String attribute) {
    return elements(tag).map(element -> value(element, attribute)).toList();
  }

  private static String value(Element element, String attribute) {
    return !element.hasAttribute(attribute) && element.getParentNode() instanceof Element parent
        ? value(parent, attribute)
        : element.getAttribute(attribute);
  }

  private Stream<Element> elements(String tag) {
    try {
      NodeList nodes =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(file.toFile())
              .getElementsByTagName(tag);
      return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new AssertionError(e);
    }
  }
}
