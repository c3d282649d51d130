package dev.gyre.svg.xml;

import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.gyre.syntax.SafeText;
import dev.gyre.syntax.Spelling;
import java.io.InputStream;
import java.io.StringReader;
import java.util.MissingResourceException;
import java.util.Set;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads XML with the JDK's StAX parser, configured to open no other file and to limit the expansion of entities. */
public final class XmlReader {
    public static final int DEEPEST = 200;
    static final int MOST_ELEMENTS = 100_000;

    private static final Set<String> WITH_TEXT = Set.of("style", "text", "tspan", "textPath", "a");

    private final XMLStreamReader xml;
    private final ReadLimits limits;
    private final StringBuilder text = new StringBuilder();

    /** The prefix of the root element, such as "svg:", which then marks every SVG element. */
    private String prefix = "";

    private XmlReader(XMLStreamReader xml, ReadLimits limits) {
        this.limits = limits;
        this.xml = xml;
    }

    /** Returns the root of a text. An error gives the position of broken XML, or names the limit that was passed. */
    public static Element read(String source, ReadLimits limits) {
        try {
            StringReader text = new StringReader(XmlDecoder.withoutDeclaration(source));
            return new XmlReader(factory().createXMLStreamReader(text), limits).root();
        } catch (XMLStreamException e) {
            throw new IllegalArgumentException(describe(e), e);
        } catch (MissingResourceException e) {
            // The JDK throws this when one of its own error messages is missing.
            throw new IllegalArgumentException("broken XML in the DOCTYPE", e);
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // Files with no namespace, or with a prefix that they never declare, are common and harmless.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Illustrator declares entities in the DOCTYPE, so the DOCTYPE is read. Anything external that it names is not.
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

        int count = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == START_ELEMENT) {
                if (open != null && open.depth + 1 >= DEEPEST) {
                    throw new IllegalArgumentException("elements nest more than " + DEEPEST + " deep");
                } else if (++count > MOST_ELEMENTS) {
                    throw new IllegalArgumentException("there are more than " + MOST_ELEMENTS + " elements");
                }
                endText(open);
                open = start(open);
            } else if (event == END_ELEMENT && open != null) {
                endText(open);
                if (open.parent == null) {
                    return open;
                }
                open = open.parent;
            } else if (open != null && WITH_TEXT.contains(open.name) && xml.hasText() && event != COMMENT) {
                text.append(xml.getText());
            }
        }
        throw new IllegalArgumentException("there is no svg element");
    }

    /** Gives an element the characters that were read since the last tag. */
    private void endText(@Nullable Element open) {
        if (open != null && open.name.equals("style")) {
            limits.countCharacters(open.text.length());
            open.text += text;
        } else if (open != null && !text.isEmpty()) {
            Element characters = new Element(Element.CHARACTERS, open, open.line);
            characters.text = text.toString();
            open.children.add(characters);
        }
        text.setLength(0);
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
                element.attributes.put(attribute, xml.getAttributeValue(i).strip());
            } else if (attribute.equals("href")) {
                element.attributes.putIfAbsent(
                        attribute, xml.getAttributeValue(i).strip());
            } else if (attribute.equals("space")) {
                element.attributes.put("white-space", xml.getAttributeValue(i).equals("preserve") ? "pre" : "normal");
            }
        }
        // As an attribute, a whole bitmap would count against the limits each time that the element's style is read.
        if (local.equals("image") && DataUrl.isOne(element.get("href"))) {
            element.text = element.get("href");
            element.attributes.remove("href");
        }
        limits.countValues(element.attributes.size());
        limits.countItems(element.get("class"), "");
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
