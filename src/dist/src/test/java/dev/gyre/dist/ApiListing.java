package dev.gyre.dist;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lists what a module exports, one promise on each line. A hidden supertype is not listed, but the members that it
 * passes on are, so moving code between hidden classes changes no line.
 */
final class ApiListing {
    private static final int LISTED_MODIFIERS =
            Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT | Modifier.FINAL;

    private final Set<String> exported = new HashSet<>();

    /** Takes one class of each module. */
    ApiListing(List<Class<?>> samples) {
        for (Class<?> sample : samples) {
            exported.addAll(exports(moduleOf(sample)));
        }
    }

    static ModuleReference moduleOf(Class<?> sample) {
        try {
            Path location = Path.of(
                    sample.getProtectionDomain().getCodeSource().getLocation().toURI());
            return ModuleFinder.of(location).findAll().iterator().next();
        } catch (URISyntaxException e) {
            throw new AssertionError(e);
        }
    }

    SortedSet<String> of(ModuleReference module) throws IOException, ReflectiveOperationException {
        SortedSet<String> lines = new TreeSet<>();
        exports(module).forEach(name -> lines.add("exports " + name));
        for (ModuleDescriptor.Requires needed : module.descriptor().requires()) {
            if (needed.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE)) {
                lines.add("requires transitive " + needed.name());
            }
        }
        try (ModuleReader reader = module.open()) {
            for (String file : reader.list().toList()) {
                String name = file.replace('/', '.').replaceAll("\\.class$", "");
                if (file.endsWith(".class") && exported.contains(name.replaceAll("\\.[^.]*$", ""))) {
                    lines.addAll(of(Class.forName(name, false, getClass().getClassLoader())));
                }
            }
        }
        return lines;
    }

    SortedSet<String> of(Class<?> type) throws IllegalAccessException {
        SortedSet<String> lines = new TreeSet<>();
        if (isVisible(type)) {
            lines.add(type.getName() + ": " + kind(type) + variables(type.getTypeParameters()));
            addMembers(type, type, new HashSet<>(), lines);
        }
        return lines;
    }

    private void addMembers(Class<?> owner, Class<?> declaring, Set<String> seen, Set<String> lines)
            throws IllegalAccessException {
        Member[] constructors = owner == declaring ? owner.getDeclaredConstructors() : new Member[0];
        for (Member member : Stream.of(constructors, declaring.getDeclaredFields(), declaring.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .toList()) {
            if (isPromised(owner, member) && seen.add(signature(member))) {
                lines.add(owner.getName() + "#" + signature(member) + ": " + describe(member));
            }
        }
        for (Type parent : Stream.concat(
                        Stream.ofNullable(declaring.getGenericSuperclass()),
                        Arrays.stream(declaring.getGenericInterfaces()))
                .toList()) {
            Class<?> raw = (Class<?>) (parent instanceof ParameterizedType generic ? generic.getRawType() : parent);
            if (!isVisible(raw)) {
                addMembers(owner, raw, seen, lines);
            } else if (raw != Object.class) {
                lines.add(owner.getName() + ": extends " + parent.getTypeName());
            }
        }
    }

    private boolean isVisible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (!type.getName().startsWith("dev.gyre.") || exported.contains(type.getPackageName()))
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isPromised(Class<?> owner, Member member) {
        int visible = Modifier.PUBLIC | (Modifier.isFinal(owner.getModifiers()) ? 0 : Modifier.PROTECTED);
        return !member.isSynthetic() && (member.getModifiers() & visible) != 0;
    }

    private static String kind(Class<?> type) {
        if (type.isEnum()) {
            return "enum";
        }
        String kind = type.isInterface() ? "interface" : type.isRecord() ? "record" : "class";
        return Modifier.toString(type.getModifiers() & LISTED_MODIFIERS) + (type.isSealed() ? " sealed " : " ") + kind;
    }

    private static String signature(Member member) {
        if (!(member instanceof Executable call)) {
            return member.getName();
        }
        String parameters = names(call.getGenericParameterTypes(), ", ");
        return (call instanceof Method ? call.getName() : "new") + "("
                + (call.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters) + ")";
    }

    private static String describe(Member member) throws IllegalAccessException {
        String modifiers = Modifier.toString(member.getModifiers() & LISTED_MODIFIERS);
        if (member instanceof Field field) {
            // The compiler copies such a value into the programs that use it.
            boolean constant = modifiers.equals("public static final")
                    && (field.getType().isPrimitive() || field.getType() == String.class);
            return modifiers + " " + field.getGenericType().getTypeName() + (constant ? " = " + field.get(null) : "");
        }
        Executable call = (Executable) member;
        String thrown = names(call.getGenericExceptionTypes(), ", ");
        return modifiers
                + variables(call.getTypeParameters())
                + (call instanceof Method method
                        ? " " + method.getGenericReturnType().getTypeName()
                        : "")
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String variables(TypeVariable<?>[] variables) {
        String all = Arrays.stream(variables)
                .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                .collect(Collectors.joining(", "))
                .replace(" extends java.lang.Object", "");
        return all.isEmpty() ? "" : " <" + all + ">";
    }

    private static String names(Type[] types, String separator) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(separator));
    }

    private static List<String> exports(ModuleReference module) {
        return module.descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .toList();
    }
}
