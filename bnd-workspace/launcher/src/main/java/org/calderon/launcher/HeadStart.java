package org.calderon.launcher;

import java.io.IOException;
import java.io.StringReader;
import java.text.SimpleDateFormat;
import java.util.Locale;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.slf4j.LoggerFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Readies the parts of the JDK that Declarative Services will need, on another core while Felix installs bundles. */
final class HeadStart extends Thread {
    HeadStart() {
        super("calderon-head-start");
        setDaemon(true);
    }

    @Override
    public void run() {
        // Its log makes a date format, which loads the time zones and the data of locales.
        new SimpleDateFormat("MMM", Locale.getDefault(Locale.Category.FORMAT)).format(0L);
        SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
        // Otherwise the class path is searched for a parser again for each component.
        System.getProperties()
                .putIfAbsent(
                        SAXParserFactory.class.getName(), parsers.getClass().getName());
        try {
            parsers.setNamespaceAware(true);
            parsers.newSAXParser().parse(new InputSource(new StringReader("<a b='c'/>")), new DefaultHandler());
        } catch (ParserConfigurationException | SAXException | IOException e) {
            LoggerFactory.getLogger(HeadStart.class).debug("XML cannot be parsed", e);
        }
    }
}
