package org.rhdflow.cli.workflow;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses KNIME's XML settings files. A document type is refused, so no entity is ever resolved or expanded. */
final class ConfigParser {
    private static final int MAX_DEPTH = 200;

    /** KNIME writes a control character as %% and its code in five decimal digits. */
    private static final Pattern ESCAPE = Pattern.compile("%%(\\d{5})");

    private final SAXParser parser;

    ConfigParser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            parser = factory.newSAXParser();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser cannot be secured", e);
        }
    }

    /** The settings in a file's content. Messages call the file by the given name. */
    Config parse(byte[] content, String name) {
        Config root = new Config(name);
        try {
            parser.parse(new ByteArrayInputStream(content), new TreeBuilder(root));
            return root;
        } catch (SAXParseException e) {
            throw root.damaged("line " + e.getLineNumber() + ": " + reason(e));
        } catch (SAXException | IOException e) {
            throw root.damaged(reason(e));
        }
    }

    private static String reason(Exception e) {
        String message = String.valueOf(e.getMessage());
        return message.contains("DOCTYPE")
                ? "a DOCTYPE is not allowed, because it could refer to other files"
                : message.replaceFirst("\\.$", "");
    }

    private static String unescape(String value) {
        return ESCAPE.matcher(value)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1)))));
    }

    private static final class TreeBuilder extends DefaultHandler {
        private final Config root;
        private final Deque<Config> open = new ArrayDeque<>();

        TreeBuilder(Config root) {
            this.root = root;
        }

        @Override
        public void startElement(String uri, String localName, String element, Attributes attributes)
                throws SAXException {
            if (open.size() == MAX_DEPTH) {
                throw new SAXException("its elements are nested more than " + MAX_DEPTH + " deep");
            }
            if (element.equals("config")) {
                open.push(open.isEmpty() ? root : open.element().addChild(required(attributes, "key")));
            } else if (element.equals("entry") && !open.isEmpty()) {
                String value = "true".equals(attributes.getValue("isnull")) ? "" : required(attributes, "value");
                Config.Entry entry = new Config.Entry(required(attributes, "type"), unescape(value));
                open.element().put(required(attributes, "key"), entry);
            } else {
                throw new SAXException("it has an element <" + element + ">");
            }
        }

        @Override
        public void endElement(String uri, String localName, String element) {
            if (element.equals("config")) {
                open.pop();
            }
        }

        private static String required(Attributes attributes, String name) throws SAXException {
            String value = attributes.getValue(name);
            if (value == null) {
                throw new SAXException("an element lacks the attribute '" + name + "'");
            }
            return value;
        }
    }
}
