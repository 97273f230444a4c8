package org.calderon.packaging.promises;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** Finds where class files use or override what the JDK or a library has deprecated. Calderon's own does not count. */
final class DeprecatedUse {
    private static final String OURS = "org.calderon.";

    private final Classes classes;
    private final Map<String, Boolean> verdicts = new HashMap<>();

    DeprecatedUse(Classes classes) {
        this.classes = classes;
    }

    Set<String> in(byte[] classFile) {
        Set<String> found = new TreeSet<>();
        // A remapper is shown every name in a class file. This one changes none.
        Remapper observer = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String type) {
                note(type, "", found);
                return type;
            }

            @Override
            public String mapFieldName(String owner, String name, String descriptor) {
                note(owner, "." + name, found);
                return name;
            }

            @Override
            public String mapMethodName(String owner, String name, String descriptor) {
                note(
                        owner,
                        call(name, Stream.of(Type.getArgumentTypes(descriptor)).map(Type::getClassName)),
                        found);
                return name;
            }
        };
        new ClassReader(classFile)
                .accept(
                        new ClassRemapper(new ClassWriter(0), observer),
                        ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        return found;
    }

    private void note(String owner, String member, Set<String> found) {
        String type = owner.replaceAll("[/$]", ".");
        if (verdicts.computeIfAbsent(type + member, unused -> deprecated(type, member))) {
            found.add(type + member);
        }
    }

    private boolean deprecated(String typeName, String member) {
        return Optional.ofNullable(classes.elements().getTypeElement(typeName))
                .flatMap(type -> foreignDeclarations(type, member).findFirst())
                .filter(classes.elements()::isDeprecated)
                .isPresent();
    }

    /** The nearest comes first. With no member, that of the type itself. */
    private Stream<? extends Element> foreignDeclarations(TypeElement type, String member) {
        boolean ours = type.getQualifiedName().toString().startsWith(OURS);
        if (member.isEmpty()) {
            return ours ? Stream.empty() : Stream.of(type);
        }
        List<? extends Element> own = ours ? List.of() : type.getEnclosedElements();
        return Stream.concat(
                own.stream().filter(element -> spelling(element).equals(member)),
                classes.types().directSupertypes(type.asType()).stream()
                        .filter(supertype -> !member.startsWith(".<init>"))
                        .flatMap(supertype -> foreignDeclarations(
                                (TypeElement) classes.types().asElement(supertype), member)));
    }

    private String spelling(Element member) {
        return member instanceof ExecutableElement method
                ? call(
                        method.getSimpleName(),
                        method.getParameters().stream()
                                .map(parameter -> classes.types()
                                        .erasure(parameter.asType())
                                        .toString()))
                : "." + member.getSimpleName();
    }

    private static String call(CharSequence name, Stream<String> parameters) {
        return parameters
                .map(type -> type.replace('$', '.').replace("...", "[]"))
                .collect(Collectors.joining(", ", "." + name + "(", ")"));
    }
}
