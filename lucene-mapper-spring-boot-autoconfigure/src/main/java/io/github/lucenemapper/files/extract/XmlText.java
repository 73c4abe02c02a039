package io.github.lucenemapper.files.extract;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.Property;
import org.apache.tika.metadata.TikaCoreProperties;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeVisitor;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;

/** Collects the text and the attribute values of one XML file. It fetches nothing that the file refers to. */
final class XmlText extends DefaultHandler {

    private static final Map<String, Property> DUBLIN_CORE = Map.of(
            "dc:title", TikaCoreProperties.TITLE,
            "dc:creator", TikaCoreProperties.CREATOR,
            "dc:date", TikaCoreProperties.CREATED);
    private static final Set<String> NOT_DRAWN = Set.of("style", "script");

    private final CollectedText text;
    private final Metadata metadata;
    private @Nullable StringBuilder property;
    private int depth;

    /** The attributes of a drawing are its geometry. */
    private boolean drawing;

    private boolean hidden;

    XmlText(CollectedText text, Metadata metadata) {
        this.text = text;
        this.metadata = metadata;
    }

    /** Streams a well-formed file, with the entities that it declares itself. */
    void read(Reader in) throws IOException, SAXException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.newSAXParser().parse(new InputSource(in), this);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's XML parser lacks a standard feature", e);
        }
    }

    /** Reads a file with HTML's entities, a bare ampersand, several roots or unclosed tags, whole into memory. */
    void readLeniently(Reader in) {
        Parser.xmlParser()
                .parseInput(in, "")
                .childNodes()
                .forEach(root -> root.traverse(new NodeVisitor() {
                    @Override
                    public void head(Node node, int level) {
                        if (node instanceof TextNode run) {
                            add(run.getWholeText());
                        } else if (node instanceof Element element) {
                            AttributesImpl attributes = new AttributesImpl();
                            element.attributes()
                                    .forEach(each ->
                                            attributes.addAttribute("", "", each.getKey(), "CDATA", each.getValue()));
                            startElement("", "", element.tagName(), attributes);
                        }
                    }

                    @Override
                    public void tail(Node node, int level) {
                        if (node instanceof Element element) {
                            endElement("", "", element.tagName());
                        }
                    }
                }));
    }

    @Override
    public InputSource resolveEntity(String publicId, String systemId) {
        return new InputSource(new StringReader(""));
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        if (depth++ == 0) {
            drawing = name.equals("svg") || name.endsWith(":svg");
        }
        hidden = drawing && NOT_DRAWN.contains(name);
        if (DUBLIN_CORE.containsKey(name)) {
            property = new StringBuilder();
        }
        add(" ");
        StringJoiner values = new StringJoiner(" ");
        for (int i = 0; i < attributes.getLength() && !drawing; i++) {
            String attribute = attributes.getQName(i);
            if (!attribute.startsWith("xml") && !attribute.startsWith("xsi:")) {
                values.add(attributes.getValue(i));
            }
        }
        if (values.length() > 0) {
            text.appendAfterwards(values.toString());
        }
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        depth--;
        hidden = false;
        Property key = DUBLIN_CORE.get(name);
        if (key != null && property != null) {
            if (metadata.get(key) == null) {
                metadata.set(key, property.toString().strip());
            }
            property = null;
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        add(CharBuffer.wrap(characters, start, length));
    }

    /** An entity of a DTD that was not fetched is most likely one of HTML's. */
    @Override
    public void skippedEntity(String name) {
        add(Entities.getByName(name));
    }

    private void add(CharSequence more) {
        if (!hidden) {
            text.appendLines(more);
        }
        if (property != null) {
            property.append(more);
        }
    }
}
