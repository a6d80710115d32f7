package org.proofload.compatibility;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Lists what another program can use of a class: its name, then one indented line for each declaration. */
final class ApiListing {
    /** Every class has these, whether or not it declares them. */
    private static final Set<String> OF_OBJECT = Set.of("equals(Object)", "hashCode()", "toString()");

    private ApiListing() {}

    /** Prints the listing of a release's jar, which must also be on the class path. */
    public static void main(String[] args) throws IOException {
        try (JarFile jar = new JarFile(args[0])) {
            List<String> names = jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith("org/proofload/") && name.endsWith(".class"))
                    .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'))
                    .toList();
            of(names).forEach(System.out::println);
        }
    }

    /** Leaves out the classes that do not exist, or that another program cannot reach. */
    static List<String> of(Collection<String> classNames) {
        List<String> lines = new ArrayList<>();
        for (String name : new TreeSet<>(classNames)) {
            Class<?> type = find(name);
            if (type != null && isReachable(type)) {
                lines.add(name);
                declarations(type).forEach(line -> lines.add("  " + line));
            }
        }
        return lines;
    }

    private static Class<?> find(String name) {
        try {
            return Class.forName(name, false, ApiListing.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            return null;
        }
    }

    private static boolean isReachable(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        return isVisible(type.getModifiers()) && (outer == null || isReachable(outer));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isVisible(Member member) {
        return isVisible(member.getModifiers()) && !member.isSynthetic();
    }

    private static List<String> declarations(Class<?> type) {
        Set<Type> supertypes = supertypes(type);
        // Inherited members count, so that moving a method up to a supertype is no change.
        List<Class<?>> owners = Stream.concat(Stream.of(type), supertypes.stream())
                .<Class<?>>map(ApiListing::erased)
                .filter(owner -> owner.getName().startsWith("org.proofload."))
                .toList();
        List<String> lines = new ArrayList<>(List.of(heading(type)));
        supertypes.stream()
                .filter(supertype -> isReachable(erased(supertype)))
                .map(supertype -> "supertype " + name(supertype))
                .sorted()
                .forEach(lines::add);
        lines.addAll(fields(owners));
        Arrays.stream(type.getDeclaredConstructors())
                .filter(ApiListing::isVisible)
                .map(ApiListing::constructor)
                .sorted()
                .forEach(lines::add);
        lines.addAll(methods(type, owners));
        return lines;
    }

    private static String heading(Class<?> type) {
        int modifiers = type.getModifiers();
        if (type.isEnum()) {
            // Whether an enum is final, sealed or abstract depends only on how its constants are written.
            return words(modifiers & ~(Modifier.FINAL | Modifier.ABSTRACT)) + "enum";
        }
        String kind = type.isInterface() ? "interface" : type.isRecord() ? "record" : "class";
        return (type.isSealed() ? "sealed " : "")
                + words(type.isInterface() ? modifiers & ~Modifier.ABSTRACT : modifiers)
                + (type.isAnnotation() ? "@" : "")
                + kind
                + typeParameters(type.getTypeParameters());
    }

    /** All of them but Object, with the superclasses first. */
    private static Set<Type> supertypes(Class<?> type) {
        Set<Type> all = new LinkedHashSet<>();
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(direct -> !direct.equals(Object.class))
                .forEach(direct -> {
                    all.add(direct);
                    all.addAll(supertypes(erased(direct)));
                });
        return all;
    }

    private static Collection<String> fields(List<Class<?>> owners) {
        Map<String, String> byName = new TreeMap<>();
        for (Class<?> owner : owners) {
            for (Field field : owner.getDeclaredFields()) {
                if (isVisible(field)) {
                    String start = field.isEnumConstant()
                            ? "constant"
                            : words(field.getModifiers()) + name(field.getGenericType());
                    byName.putIfAbsent(field.getName(), start + " " + field.getName());
                }
            }
        }
        return byName.values();
    }

    private static String constructor(Constructor<?> constructor) {
        return words(constructor.getModifiers()) + "new" + typeParameters(constructor.getTypeParameters())
                + parametersAndExceptions(constructor);
    }

    private static Collection<String> methods(Class<?> type, List<Class<?>> owners) {
        Stream<Method> declared = owners.stream()
                .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
                .filter(method -> isInherited(method, type));
        // A supertype from a library can also leave methods for others to implement.
        Stream<Method> unimplemented =
                Arrays.stream(type.getMethods()).filter(method -> Modifier.isAbstract(method.getModifiers()));
        Map<String, String> byErasure = new TreeMap<>();
        Stream.concat(declared, unimplemented)
                .filter(ApiListing::isVisible)
                .forEach(method -> byErasure.putIfAbsent(erasure(method), method(method, type)));
        byErasure.keySet().removeAll(OF_OBJECT);
        return byErasure.values();
    }

    /** The static methods of an interface belong to it alone. */
    private static boolean isInherited(Method method, Class<?> type) {
        Class<?> owner = method.getDeclaringClass();
        return owner.equals(type) || !owner.isInterface() || !Modifier.isStatic(method.getModifiers());
    }

    private static String erasure(Method method) {
        return method.getName()
                + Arrays.stream(method.getParameterTypes())
                        .map(ApiListing::name)
                        .collect(joining(", ", "(", ")"));
    }

    private static String method(Method method, Class<?> type) {
        boolean closed = type.isEnum() || Modifier.isFinal(type.getModifiers());
        int modifiers = method.getModifiers() & ~(closed ? Modifier.FINAL | Modifier.ABSTRACT : 0);
        String generic = typeParameters(method.getTypeParameters());
        return words(modifiers) + (generic.isEmpty() ? "" : generic + " ") + name(method.getGenericReturnType()) + " "
                + method.getName() + parametersAndExceptions(method);
    }

    private static String parametersAndExceptions(Executable executable) {
        String parameters = Arrays.stream(executable.getGenericParameterTypes())
                .map(ApiListing::name)
                .collect(joining(", ", "(", ")"));
        String checked = Arrays.stream(executable.getGenericExceptionTypes())
                .filter(ApiListing::isChecked)
                .map(ApiListing::name)
                .sorted()
                .collect(joining(", "));
        return (executable.isVarArgs() ? parameters.replaceFirst("\\[]\\)$", "...)") : parameters)
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static boolean isChecked(Type thrown) {
        return !(thrown instanceof Class<?> type
                && (RuntimeException.class.isAssignableFrom(type) || Error.class.isAssignableFrom(type)));
    }

    private static String typeParameters(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Arrays.stream(variables).map(ApiListing::bounded).collect(joining(", ", "<", ">"));
    }

    private static String bounded(TypeVariable<?> variable) {
        String bounds =
                Arrays.stream(variable.getBounds()).map(ApiListing::name).collect(joining(" & "));
        return variable.getName() + (bounds.equals("Object") ? "" : " extends " + bounds);
    }

    /** The modifiers that matter to a caller, with static last. */
    private static String words(int modifiers) {
        int kept = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.ABSTRACT | Modifier.FINAL;
        return Modifier.toString(modifiers & kept) + (Modifier.isStatic(modifiers) ? " static " : " ");
    }

    private static Class<?> erased(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\bjava\\.lang\\.(?=[A-Z])", "");
    }
}
