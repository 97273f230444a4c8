package org.calderon.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.calderon.api.InputException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** What a jar says of itself. It is read without starting the bundle, so that a broken one can be listed and removed. */
record BundleFile(Path path, String name, Version version, List<Service> services) {
    private static final String BUILD_ONE =
            "Give a bundle's jar, such as 'mvn package' makes in a project from 'calderon new'";
    private static final Pattern NAME = Pattern.compile("<property(?=[^>]*\\sname=\"name\")[^>]*\\svalue=\"([^\"]+)\"");
    private static final Pattern PROVIDES = Pattern.compile("<provide\\s+interface=\"([^\"]+)\"");

    record Service(String kind, String name) {
        /** The service that an interface stands for, if that is one of our contracts. */
        static Optional<Service> of(String type, String name) {
            return Optional.of(type)
                    .filter(contract -> contract.startsWith("org.calderon.api."))
                    .map(contract -> new Service(
                            contract.replaceFirst(".*\\.(Forward)?", "").toLowerCase(Locale.ROOT), name));
        }

        @Override
        public String toString() {
            return kind + " " + name;
        }
    }

    /** Reads a jar, which messages call {@code place}. */
    static BundleFile read(Path jar, String place) {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String name = Objects.requireNonNullElse(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
                    .replaceFirst(";.*", "")
                    .strip();
            if (!name.matches("[\\w-]+(\\.[\\w-]+)*")) {
                throw new InputException(
                        place, "this is not a bundle: its manifest has no valid Bundle-SymbolicName", BUILD_ONE);
            }
            return new BundleFile(
                    jar, name, Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)), services(file));
        } catch (IOException e) {
            throw new InputException(place, "this is not a bundle: it cannot be read as a jar", BUILD_ONE, e);
        } catch (IllegalArgumentException e) {
            throw new InputException(place, "its Bundle-Version is not valid", "Use the form 1.2.0", e);
        }
    }

    /** Reads a jar that is already installed. If it is damaged, its file's name stands for its manifest. */
    static BundleFile installed(Path jar) {
        try {
            return read(jar, jar.toString());
        } catch (InputException damaged) {
            String name = String.valueOf(jar.getFileName()).replaceFirst("(-\\d+\\.\\d+\\.\\d+.*)?\\.jar$", "");
            return new BundleFile(jar, name, Version.emptyVersion, List.of());
        }
    }

    boolean sameRelease(BundleFile other) {
        return name.equals(other.name) && version.equals(other.version);
    }

    /** Whether a word is its symbolic name or the name of one of its services. */
    boolean answersTo(String word) {
        return name.equals(word)
                || services.stream().anyMatch(service -> service.name().equals(word));
    }

    String offers() {
        return services.stream().map(Service::toString).collect(Collectors.joining(", "));
    }

    @Override
    public String toString() {
        return name + " " + version;
    }

    private static List<Service> services(JarFile file) throws IOException {
        List<Service> services = new ArrayList<>();
        for (JarEntry entry : Collections.list(file.entries())) {
            if (entry.getName().matches("OSGI-INF/[^/]+\\.xml")) {
                String component = new String(file.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                Matcher name = NAME.matcher(component);
                if (name.find()) {
                    PROVIDES.matcher(component)
                            .results()
                            .forEach(type ->
                                    Service.of(type.group(1), name.group(1)).ifPresent(services::add));
                }
            }
        }
        return services;
    }
}
