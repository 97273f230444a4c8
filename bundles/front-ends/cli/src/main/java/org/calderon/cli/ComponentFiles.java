package org.calderon.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.calderon.api.InputException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The descriptions of a jar's components, read as Declarative Services reads them.
 *
 * @param place what messages call the jar
 */
record ComponentFiles(JarFile jar, String place) {
    private static final String REBUILD = "Build it again with bnd, as a project from 'calderon new' does";

    /** The services in the files of a Service-Component header. The last part of each path may hold wildcards. */
    List<BundleFile.Service> services(List<String> paths) throws IOException {
        List<BundleFile.Service> services = new ArrayList<>();
        for (String file : paths.stream().flatMap(this::entries).distinct().toList()) {
            for (Element component : elements(parse(file).getElementsByTagNameNS("*", "component"))) {
                String name = name(component);
                if (!name.isEmpty() && !component.getAttribute("enabled").equals("false")) {
                    for (Element provided : elements(component.getElementsByTagNameNS("*", "provide"))) {
                        BundleFile.Service.of(provided.getAttribute("interface"), name)
                                .ifPresent(services::add);
                    }
                }
            }
        }
        return services;
    }

    private Stream<String> entries(String path) {
        Pattern pattern = Pattern.compile(Stream.of(path.replaceFirst("^/", "").split("\\*", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("[^/]*")));
        List<String> found = jar.stream()
                .filter(entry -> !entry.isDirectory())
                .map(JarEntry::getName)
                .filter(pattern.asMatchPredicate())
                .toList();
        if (found.isEmpty() && !path.contains("*")) {
            throw new InputException(
                    place, "its Service-Component header names " + path + ", which it does not hold", REBUILD);
        }
        return found.stream();
    }

    private Document parse(String file) throws IOException {
        try (InputStream text = jar.getInputStream(jar.getEntry(file))) {
            DocumentBuilder parser =
                    DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
            // Nothing outside the jar is fetched, and nothing is printed.
            parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
            parser.setErrorHandler(new DefaultHandler());
            return parser.parse(text);
        } catch (SAXException | ParserConfigurationException e) {
            throw new InputException(place, "its " + file + " is not valid XML", REBUILD, e);
        }
    }

    /** The component's property "name", or else nothing. A later declaration replaces an earlier one. */
    private String name(Element component) throws IOException {
        String name = "";
        for (Element child : elements(component.getElementsByTagName("*"))) {
            if ("property".equals(child.getLocalName())
                    && child.getAttribute("name").equals("name")) {
                name = child.getAttribute("value");
            } else if ("properties".equals(child.getLocalName())) {
                JarEntry file = jar.getJarEntry(child.getAttribute("entry").replaceFirst("^/", ""));
                if (file != null) {
                    Properties properties = new Properties();
                    properties.load(jar.getInputStream(file));
                    name = properties.getProperty("name", name);
                }
            }
        }
        return name;
    }

    private static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(k -> (Element) nodes.item(k))
                .toList();
    }
}
