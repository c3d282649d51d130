package dev.gyre.svg;

import dev.gyre.syntax.SafeText;
import dev.gyre.syntax.Spelling;
import java.io.InputStream;
import java.io.StringReader;
import java.util.MissingResourceException;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads XML with the JDK's own StAX parser, which is set to open nothing and to expand little. */
final class XmlReader {
    static final int DEEPEST = 200;
    static final int MOST_ELEMENTS = 100_000;

    private final XMLStreamReader xml;
    private final Budget budget;
    private final StringBuilder text = new StringBuilder();

    /** The prefix of the root element, such as "svg:", which then marks every SVG element. */
    private String prefix = "";

    private XmlReader(XMLStreamReader xml, Budget budget) {
        this.budget = budget;
        this.xml = xml;
    }

    static Element read(String source, Budget budget) {
        try {
            return new XmlReader(
                            factory().createXMLStreamReader(new StringReader(XmlText.withoutDeclaration(source))),
                            budget)
                    .root();
        } catch (XMLStreamException e) {
            throw new IllegalArgumentException(describe(e), e);
        } catch (MissingResourceException e) {
            // The JDK lacks the text of some of its own complaints.
            throw new IllegalArgumentException("broken XML in the DOCTYPE", e);
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // Files with no namespace, or with a prefix that they never declare, are common and harmless.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Illustrator declares entities in the DOCTYPE, so that is read; but nothing that it points to.
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("http://java.sun.com/xml/stream/properties/ignore-external-dtd", true);
        factory.setXMLResolver((publicId, systemId, base, namespace) -> InputStream.nullInputStream());
        // The defaults of these limits differ from one JDK to the next.
        String limits = "http://www.oracle.com/xml/jaxp/properties/";
        factory.setProperty(limits + "entityExpansionLimit", "100000");
        factory.setProperty(limits + "totalEntitySizeLimit", "10000000");
        factory.setProperty(limits + "maxGeneralEntitySizeLimit", "0");
        factory.setProperty(limits + "maxElementDepth", "0");
        return factory;
    }

    private Element root() throws XMLStreamException {
        Element open = null;
        int depth = 0;
        int count = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth > DEEPEST || ++count > MOST_ELEMENTS) {
                    throw new IllegalArgumentException(
                            depth > DEEPEST
                                    ? "elements nest more than " + DEEPEST + " deep"
                                    : "there are more than " + MOST_ELEMENTS + " elements");
                }
                open = start(open);
            } else if (event == XMLStreamConstants.END_ELEMENT && open != null) {
                open.text = text.toString();
                text.setLength(0);
                if (open.parent == null) {
                    return open;
                }
                open = open.parent;
                depth--;
            } else if (open != null
                    && open.name.equals("style")
                    && xml.hasText()
                    && event != XMLStreamConstants.COMMENT) {
                text.append(xml.getText());
            }
        }
        throw new IllegalArgumentException("there is no svg element");
    }

    private Element start(@Nullable Element parent) {
        String name = xml.getLocalName();
        if (parent == null) {
            prefix = name.substring(0, name.indexOf(':') + 1);
            if (!name.equals(prefix + "svg")) {
                throw new IllegalArgumentException("the root element is " + Spelling.quote(name) + ", not svg");
            }
        }
        String local = name.startsWith(prefix) ? name.substring(prefix.length()) : name;
        Element element = new Element(local, parent, xml.getLocation().getLineNumber());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String attribute = xml.getAttributeLocalName(i);
            String space = xml.getAttributePrefix(i);
            if (space == null || space.isEmpty()) {
                element.attributes.put(attribute, xml.getAttributeValue(i));
            } else if (attribute.equals("href")) {
                element.attributes.putIfAbsent(attribute, xml.getAttributeValue(i));
            }
        }
        budget.keep(element.attributes.size());
        budget.keepItems(element.get("class"), "");
        if (parent != null) {
            parent.children.add(element);
        }
        return element;
    }

    private static String describe(XMLStreamException error) {
        String message = String.valueOf(error.getMessage());
        String cause = SafeText.of(message.replaceFirst("(?s)^.*?Message: ", ""));
        Location place = error.getLocation();
        if (cause.startsWith("JAXP")) {
            return "the entities of the DOCTYPE expand too far";
        }
        return "broken XML"
                + (place == null ? "" : " at line " + place.getLineNumber() + ", column " + place.getColumnNumber())
                + ": " + cause;
    }
}
