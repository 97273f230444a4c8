package org.calderon.packaging.promises;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** The facts of compiled types on which a caller, a subclass or an implementation may depend. */
final class JavaApi {
    private static final Pattern OUR_TYPE = Pattern.compile("org\\.calderon(\\.[a-z]\\w*)+(\\.[A-Z]\\w*)+");
    private static final Set<String> OF_EVERY_OBJECT = Set.of("toString()", "hashCode()", "equals(java.lang.Object)");

    private final Classes classes;
    private final Promises promises;

    JavaApi(Classes classes, Promises promises) {
        this.classes = classes;
        this.promises = promises;
    }

    static String packageOf(String type) {
        return type.replaceFirst("\\.[A-Z].*", "");
    }

    /** The types of Calderon that some facts name. */
    static Stream<String> mentioned(Set<String> facts) {
        return facts.stream()
                .flatMap(fact -> OUR_TYPE.matcher(fact).results())
                .map(MatchResult::group)
                .distinct();
    }

    /** Adds a type and those within it, as far as other packages can see them. */
    void describe(TypeElement type) {
        if (!visible(type)) {
            return;
        }
        List<String> facts = new ArrayList<>(declaration(type));
        supertypes(type.asType()).forEach(supertype -> facts.add("is a " + supertype));
        // Inherited members count, so that one may move up to a supertype.
        for (Element member : classes.elements().getAllMembers(type)) {
            if (visible(member) && member instanceof ExecutableElement executable) {
                facts.addAll(executable(executable, type));
            } else if (visible(member) && member instanceof VariableElement field && !ofTheJdk(field)) {
                facts.add(field(field));
            }
        }
        // Only newer compilers read annotations of types from class files.
        promises.add(
                "type " + type.getQualifiedName(),
                facts.stream().map(fact -> fact.replaceAll("@[\\w.]+ ", "")).toArray(String[]::new));
        ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::describe);
    }

    private List<String> declaration(TypeElement type) {
        String kind = type.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        List<String> facts = new ArrayList<>(List.of("declared " + modifiers(type) + typeParameters(type) + kind));
        if (type.getKind() == ElementKind.RECORD) {
            facts.add("components " + list(type.getRecordComponents().stream().map(c -> c.asType() + " " + c)));
        }
        if (type.getKind() == ElementKind.CLASS && !is(type, Modifier.ABSTRACT)) {
            facts.add("not abstract");
        }
        if (open(type)) {
            facts.add("open to subtypes");
        }
        if (extendedByOthers(type)) {
            facts.add("open to plug-ins");
        }
        if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
            Retention retention = type.getAnnotation(Retention.class);
            facts.add("retained " + (retention == null ? RetentionPolicy.CLASS : retention.value()));
            Target target = type.getAnnotation(Target.class);
            facts.add(Facts.targets(
                    target == null
                            ? List.of()
                            : Stream.of(target.value()).map(Enum::name).toList()));
        }
        return facts;
    }

    private Stream<TypeMirror> supertypes(TypeMirror type) {
        return classes.types().directSupertypes(type).stream()
                .flatMap(direct -> Stream.concat(Stream.of(direct), supertypes(direct)))
                .filter(supertype -> visible(classes.types().asElement(supertype)))
                .filter(supertype -> !supertype.toString().matches("java\\.lang\\.(Object|constant\\..*)"));
    }

    private List<String> executable(ExecutableElement member, TypeElement type) {
        boolean constructor = member.getKind() == ElementKind.CONSTRUCTOR;
        String parameters = list(member.getParameters().stream().map(Element::asType));
        String call = (constructor ? "" : member.getSimpleName())
                + (member.isVarArgs() ? parameters.replaceFirst("\\[]\\)$", "...)") : parameters);
        List<String> facts = new ArrayList<>();
        if (OF_EVERY_OBJECT.contains(call)) {
            return facts;
        }
        if (extendedByOthers(type) && is(member, Modifier.ABSTRACT) && member.getDefaultValue() == null) {
            facts.add(Facts.duty("supply " + call));
        }
        if (ofTheJdk(member)) {
            return facts;
        }
        String signature = modifiers(member)
                + typeParameters(member)
                + (constructor ? "" : member.getReturnType() + " ")
                + call
                + checkedExceptions(member);
        facts.add((constructor ? "constructor " : "method ") + signature);
        boolean inClass = type.getKind() == ElementKind.CLASS;
        if (inClass && open(type) && !constructor && !is(member, Modifier.FINAL) && !is(member, Modifier.STATIC)) {
            facts.add("overridable " + call);
        }
        if (member.getDefaultValue() != null) {
            facts.add("default " + call + " "
                    + member.getDefaultValue().toString().replaceAll("\\b[a-z][\\w.]*\\.", ""));
        }
        return facts;
    }

    private String field(VariableElement field) {
        Object constant = field.getConstantValue();
        return "field " + modifiers(field) + (is(field, Modifier.FINAL) ? "final " : "") + field.asType() + " " + field
                + (constant == null ? "" : " = " + classes.elements().getConstantExpression(constant));
    }

    private String checkedExceptions(ExecutableElement member) {
        TypeMirror unchecked = classes.type(RuntimeException.class.getName()).asType();
        List<String> checked = member.getThrownTypes().stream()
                .filter(thrown -> !classes.types().isSubtype(thrown, unchecked))
                .map(TypeMirror::toString)
                .sorted()
                .toList();
        return checked.isEmpty() ? "" : " throws " + String.join(", ", checked);
    }

    private static String typeParameters(Parameterizable owner) {
        return owner.getTypeParameters().isEmpty()
                ? ""
                : owner.getTypeParameters().stream()
                        .map(parameter -> parameter + " extends "
                                + parameter.getBounds().stream()
                                        .map(TypeMirror::toString)
                                        .collect(Collectors.joining(" & ")))
                        .map(parameter -> parameter.replaceFirst(" extends java\\.lang\\.Object$", ""))
                        .collect(Collectors.joining(", ", "<", "> "));
    }

    private static boolean open(TypeElement type) {
        return !is(type, Modifier.FINAL)
                && !is(type, Modifier.SEALED)
                && (type.getKind().isInterface()
                        || ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                                .anyMatch(JavaApi::visible));
    }

    private static boolean extendedByOthers(TypeElement type) {
        return open(type)
                && type.getAnnotationMirrors().stream()
                        .noneMatch(mirror -> mirror.toString().endsWith(".ProviderType"));
    }

    private static String modifiers(Element element) {
        return (is(element, Modifier.PROTECTED) ? "protected " : "") + (is(element, Modifier.STATIC) ? "static " : "");
    }

    private static boolean ofTheJdk(Element member) {
        return member.getEnclosingElement().toString().startsWith("java.");
    }

    private static boolean visible(Element element) {
        return is(element, Modifier.PUBLIC) || is(element, Modifier.PROTECTED);
    }

    private static boolean is(Element element, Modifier modifier) {
        return element.getModifiers().contains(modifier);
    }

    private static String list(Stream<?> items) {
        return items.map(Object::toString).collect(Collectors.joining(", ", "(", ")"));
    }
}
