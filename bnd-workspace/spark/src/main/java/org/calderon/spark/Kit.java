package org.calderon.spark;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.calderon.api.InputException;
import org.calderon.internal.host.Host;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Packs what an executor needs to start the driver's Calderon: the distribution, and the user's bundles and pins. */
final class Kit {
    private static final String PIN = "calderon.pin.";

    private Kit() {}

    static void write(BundleContext context, Path archive) throws IOException {
        if (context.getProperty("calderon.home") == null) {
            throw new InputException("--spark", "Calderon's launcher did not start this framework", "Use bin/calderon");
        }
        Path distribution = Path.of(context.getProperty("calderon.distribution"));
        Path home = Path.of(context.getProperty("calderon.home"));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (String folder : List.of("lib", "bundles", "features")) {
                for (Path file : files(distribution.resolve(folder))) {
                    if (file.toString().matches(".*\\.(jar|txt)")) {
                        add(zip, folder + "/" + file.getFileName(), Files.readAllBytes(file));
                    }
                }
            }
            for (Path mark : files(home.resolve("removed"))) {
                add(zip, "home/removed/" + mark.getFileName(), new byte[0]);
            }
            // The launcher gives the distribution's bundles a location of another kind.
            for (Bundle bundle : context.getBundles()) {
                if (bundle.getLocation().startsWith("file:")) {
                    add(zip, "home/bundles/" + bundle.getBundleId() + ".jar", Files.readAllBytes(jar(bundle)));
                }
            }
            Map<String, String> pins = new TreeMap<>(new Host(context).lastingPins());
            System.getProperties().stringPropertyNames().stream()
                    .filter(key -> key.startsWith(PIN))
                    .forEach(key -> pins.put(key.substring(PIN.length()), System.getProperty(key)));
            for (Map.Entry<String, String> pin : pins.entrySet()) {
                add(zip, "home/pins/" + pin.getKey(), pin.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    static Path jar(Bundle bundle) {
        return Path.of(URI.create(bundle.getLocation().replaceFirst("^reference:", "")));
    }

    /** The files in a folder, which need not exist. */
    static List<Path> files(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
    }
}
