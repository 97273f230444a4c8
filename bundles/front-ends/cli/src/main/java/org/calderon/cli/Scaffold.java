package org.calderon.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.calderon.api.InputException;
import org.calderon.api.Spelling;

/** A new bundle project: the resources under {@code templates} with the name filled in, and the API jars. */
record Scaffold(String kind, String name) {
    static final List<String> KINDS = List.of("model", "regularizer", "optimizer", "marker", "reader", "analysis");

    private static final String CONTRACTS = "calderon-api.jar";

    /** A jar of classes, as opposed to one of sources or Javadoc, with the name of its module. */
    private static final Pattern CLASSES = Pattern.compile("calderon-(.+)(?<!-sources|-javadoc)\\.jar");

    Scaffold {
        if (!KINDS.contains(kind)) {
            throw new InputException("KIND", "there is no template for '" + kind + "'", Spelling.suggest(kind, KINDS));
        }
        if (name.length() > 60 || !name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
            throw new InputException(
                    "NAME",
                    "'" + name + "' cannot name a service",
                    "Use up to 60 lower-case letters, digits and single hyphens, a letter first, as in my-" + kind);
        }
    }

    /** The path of the service's source in the project. */
    String source() {
        return "src/main/java/org/example/" + kind + "/" + className() + ".java";
    }

    /** The commands that show the installed service at work. */
    List<String> trial() {
        return switch (kind) {
            case "reader" -> List.of("calderon inspect sample.txt", "calderon invert sample.txt");
            case "model", "regularizer" -> List.of("calderon check trial.toml", "calderon run trial.toml");
            default -> List.of("calderon run trial.toml");
        };
    }

    /** Writes the project into a folder that must not exist yet, with copies of the jars in {@code api}. */
    void write(Path api, Path folder) {
        List<String> jars = jars(api);
        try {
            Files.createDirectory(folder);
            Path lib = Files.createDirectory(folder.resolve("lib"));
            for (String jar : jars) {
                Files.write(lib.resolve(jar), Files.readAllBytes(api.resolve(jar)));
            }
            String dependencies = dependencies(jars);
            for (Map.Entry<String, String> file : templates().entrySet()) {
                Path target = folder.resolve(file.getKey());
                Files.createDirectories(target.getParent());
                Files.writeString(target, filled(file.getValue()).replace("__api__", dependencies));
            }
        } catch (FileAlreadyExistsException e) {
            throw new InputException(folder.toString(), "this exists already", "Choose another name, or move it", e);
        } catch (IOException e) {
            throw new InputException(
                    folder.toString(), "the project cannot be written", "Work in a folder that you may write to", e);
        }
    }

    private static List<String> jars(Path api) {
        String[] names = api.toFile().list((folder, file) -> file.endsWith(".jar"));
        List<String> jars =
                names == null ? List.of() : Stream.of(names).sorted().toList();
        if (!jars.contains(CONTRACTS)) {
            throw new InputException(
                    api.resolve(CONTRACTS).toString(), "this API jar is missing", "Build or unpack Calderon again");
        }
        return jars;
    }

    private String dependencies(List<String> jars) throws IOException {
        String template = filled("dependency.xml");
        return jars.stream()
                .map(CLASSES::matcher)
                .filter(Matcher::matches)
                .map(jar -> template.replace("__module__", jar.group(1)))
                .collect(Collectors.joining());
    }

    /** The template of each file of the project. */
    private Map<String, String> templates() {
        Map<String, String> files = new HashMap<>(Map.of("pom.xml", "pom.xml", "README.md", "README.md"));
        files.put(source(), kind + "/Service.java");
        files.put("src/test/java/org/example/" + kind + "/" + className() + "Test.java", kind + "/ServiceTest.java");
        switch (kind) {
            case "reader" -> files.put("sample.txt", "reader/sample.txt");
            case "model", "analysis" -> files.put("trial.toml", kind + "/trial.toml");
            default -> files.put("trial.toml", "trial.toml");
        }
        return files;
    }

    private String filled(String template) throws IOException {
        try (InputStream in = Objects.requireNonNull(Scaffold.class.getResourceAsStream("templates/" + template))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("__kind__", kind)
                    .replace("__name__", name)
                    .replace("__Class__", className())
                    .replace("__try__", String.join("\n", trial()));
        }
    }

    /** Ending in the kind keeps it apart from the types that the templates use, except for the contracts themselves. */
    private String className() {
        String words = name.endsWith("-" + kind) ? name : name + "-" + kind;
        String joined = Stream.of(words.split("-", -1))
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining());
        return joined.equals("ForwardModel") ? "MyForwardModel" : joined;
    }
}
