package org.calderon.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.calderon.testing.Checkout;

/** The zip that the build makes. */
public final class Archive {
    private Archive() {}

    static Path file() throws IOException {
        List<Path> archives = Distribution.files(Checkout.path("bnd-workspace/distribution/target"), ".zip");
        assertThat(archives)
                .as("the archives, of which a build with -Dquick makes none")
                .hasSize(1);
        return archives.get(0);
    }

    /** Unpacks it with the Unix modes that it records, and returns its only folder. */
    static Path unpack(Path parent) throws IOException {
        Files.createDirectories(parent);
        try (FileSystem zip = FileSystems.newFileSystem(file(), Map.of("enablePosixFileAttributes", "true"));
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path copy = parent.resolve(entry.toString().substring(1));
                Files.createDirectories(copy.getParent());
                Files.write(copy, Files.readAllBytes(entry));
                Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
            }
        }
        List<Path> tops = Distribution.files(parent, "");
        assertThat(tops).hasSize(1);
        return tops.get(0);
    }

    /** The files in a zip or jar. */
    public static List<String> entries(Path archive) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(entry -> entry.getName())
                    .toList();
        }
    }
}
