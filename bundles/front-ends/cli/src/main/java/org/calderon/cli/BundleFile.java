package org.calderon.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.calderon.api.InputException;
import org.calderon.internal.host.Provider;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * What a jar says of itself. It is read without starting the bundle, so that a broken one can be listed and removed.
 *
 * @param internals the packages that it imports although Calderon keeps them to itself
 */
record BundleFile(Path path, String name, Version version, List<Service> services, List<String> internals) {
    private static final String BUILD_ONE =
            "Give a bundle's jar, such as 'mvn package' makes in a project from 'calderon new'";
    private static final Pattern FILE_NAME =
            Pattern.compile("(?:-(\\d{1,9}\\.\\d{1,9}\\.\\d{1,9}(?:\\.[\\w-]+)?))?\\.jar$");

    record Service(String kind, String name) {
        /** The service that an interface stands for, if that is one of our contracts. */
        static Optional<Service> of(String type, String name) {
            return Optional.of(type)
                    .filter(contract -> contract.startsWith("org.calderon.api."))
                    .map(contract -> new Service(
                            contract.replaceFirst(".*\\.(Forward)?", "")
                                    .replace("WeightRule", "Weight")
                                    .toLowerCase(Locale.ROOT),
                            name));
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
                    jar,
                    name,
                    Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)),
                    new ComponentFiles(file, place).services(names(headers, "Service-Component")),
                    internals(headers));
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
            Matcher parts = FILE_NAME.matcher(String.valueOf(jar.getFileName()));
            Version version = Version.parseVersion(parts.find() ? parts.group(1) : null);
            return new BundleFile(jar, parts.replaceFirst(""), version, List.of(), List.of());
        }
    }

    Provider provider() {
        return new Provider(name, version);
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

    /** A part of Calderon that users install themselves, such as the bundle for Spark, says so in a header. */
    private static List<String> internals(Attributes headers) {
        return Stream.of(Constants.IMPORT_PACKAGE, Constants.DYNAMICIMPORT_PACKAGE)
                .flatMap(header -> names(headers, header).stream())
                .filter(name -> name.startsWith("org.calderon.internal.") && headers.getValue("Calderon-Part") == null)
                .toList();
    }

    /** The packages or paths that a header lists, without their attributes. */
    private static List<String> names(Attributes headers, String header) {
        String clauses =
                Objects.requireNonNullElse(headers.getValue(header), "").replaceAll("=\\s*\"[^\"]*\"", "=");
        return Stream.of(clauses.split("[,;]", -1))
                .map(part -> part.replace("\"", "").strip())
                .filter(part -> !part.isEmpty() && !part.contains("="))
                .toList();
    }
}
