package app.backhaul.io.table;

import app.backhaul.model.Ceilings;
import app.backhaul.text.BadInputException;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The zip file of an .xlsx workbook: its XML parts, and the links between them. */
final class XlsxPackage implements Closeable {
    /** What a part is for: the last word of its link's type, which is the same in Strict workbooks. */
    record Link(String type, String part) {}

    interface PartReader {
        /** Called at each start tag. It may read on to that element's end. */
        void element(XMLStreamReader xml) throws XMLStreamException;
    }

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final XMLInputFactory parsers = new InputFactoryImpl();
    private long unpacked;

    XlsxPackage(byte[] bytes) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        long stated = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            parts.put(resolve("", entry.getName()), entry);
            stated += Math.max(0, entry.getSize());
            checkSize(stated);
        }
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    /** By id. The empty part stands for the package itself. */
    Map<String, Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new LinkedHashMap<>();
        read(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            String type = attribute(xml, "Type");
            links.put(
                    attribute(xml, "Id"),
                    new Link(type.substring(type.lastIndexOf('/') + 1), resolve(folder, attribute(xml, "Target"))));
        });
        return links;
    }

    /** A part that is not there has no elements. */
    void read(String part, PartReader reader) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = parts.get(part);
        if (entry == null) {
            return;
        }
        try (InputStream in = counted(zip.getInputStream(entry))) {
            XMLStreamReader xml = parsers.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    reader.element(xml);
                }
            }
        }
    }

    /** In any namespace; empty where there is none. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    static boolean isSet(XMLStreamReader xml, String name) {
        String value = attribute(xml, name);
        return value.equals("1") || value.equalsIgnoreCase("true");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Counts what really comes out: the sizes that a zip file states can lie. */
    private InputStream counted(InputStream part) {
        return new FilterInputStream(part) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                unpacked += Math.max(0, read);
                checkSize(unpacked);
                return read;
            }
        };
    }

    private static void checkSize(long bytes) {
        if (bytes > Ceilings.UNPACKED_BYTES) {
            throw new BadInputException("it is too large: the limit is 500 MB unpacked.");
        }
    }

    /** Writers differ in their slashes and their case, and Excel minds neither. */
    private static String resolve(String folder, String target) {
        String name = target.replace('\\', '/').replace("%20", " ").toLowerCase(Locale.ROOT);
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (name.startsWith("/") ? name : folder + name).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }
}
