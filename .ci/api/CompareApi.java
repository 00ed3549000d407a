import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.filter.BehaviorFilter;
import japicmp.filter.ClassFilter;
import japicmp.filter.FieldFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiMethod;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.CtMember;
import javassist.CtMethod;
import javassist.Modifier;
import javassist.NotFoundException;
import javassist.bytecode.BadBytecode;
import javassist.bytecode.SignatureAttribute;

/**
 * Lists what a jar breaks of a released one, in binaries or in sources, and fails if there is anything. It calls japicmp
 * as a library, because its command line cannot leave out a package by its annotation.
 *
 * <p>The arguments are the released jar, a file with its class path, the new jar, and a file with its class path.
 */
public final class CompareApi {

    private static final String INTERNAL = "io.crispyforms.Internal";

    private final Set<String> breaks = new TreeSet<>();

    public static void main(String[] args) throws Exception {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(classPath(args[0], args[1]));
        options.setNewClassPath(classPath(args[2], args[3]));
        options.getFilters().getExcludes().add((ClassFilter) type -> !isApi(type));
        options.getFilters().getExcludes().add((BehaviorFilter) member -> !isApi(member));
        options.getFilters().getExcludes().add((FieldFilter) member -> !isApi(member));
        List<JApiClass> released = new JarArchiveComparator(options)
                        .compare(
                                new JApiCmpArchive(new File(args[0]), "old"),
                                new JApiCmpArchive(new File(args[2]), "new"))
                        .stream()
                        .filter(type -> type.getOldClass().isPresent())
                        .toList();

        CompareApi comparison = new CompareApi();
        for (JApiClass type : released) {
            comparison.check(type);
        }
        comparison.breaks.forEach(System.out::println);
        System.out.println(released.size() + " released types, " + comparison.breaks.size() + " incompatible changes");
        System.exit(released.isEmpty() || !comparison.breaks.isEmpty() ? 1 : 0);
    }

    private void check(JApiClass type) throws BadBytecode {
        String name = type.getFullyQualifiedName();
        note(name, type);
        if (type.getNewClass().isEmpty()) {
            return;
        }
        note(name + " extends", type.getSuperclass());
        type.getInterfaces().forEach(one -> note(name + " implements " + one.getFullyQualifiedName(), one));
        type.getGenericTemplates().forEach(one -> note(name + " <" + one.getName() + ">", one));
        type.getFields().forEach(one -> note(name + "." + one.getName(), one));
        type.getConstructors().forEach(one -> note(name + " constructor", one));
        for (JApiMethod method : type.getMethods()) {
            check(name + "." + method.getName() + "()", method);
        }
        checkDeclaration(name, type.getOldClass().get(), type.getNewClass().get());
    }

    private void check(String name, JApiMethod method) {
        boolean hasDefault =
                method.getNewMethod().filter(CompareApi::hasDefault).isPresent();
        if (method.getOldMethod().isEmpty() && hasDefault) {
            return; // japicmp takes a new member of an annotation for an abstract method.
        }
        if (method.getOldMethod().filter(CompareApi::hasDefault).isPresent() && !hasDefault) {
            breaks.add(name + ": ANNOTATION_DEFAULT_REMOVED");
        }
        note(name, method);
        note(name + " result", method.getReturnType());
        method.getParameters().forEach(one -> note(name + " parameter " + one.getType(), one));
        method.getGenericTemplates().forEach(one -> note(name + " <" + one.getName() + ">", one));
    }

    /** japicmp sees neither "sealed" nor the type arguments of a supertype. */
    private void checkDeclaration(String name, CtClass before, CtClass after) throws BadBytecode {
        if (!Modifier.isFinal(before.getModifiers()) && !isSealed(before) && isSealed(after)) {
            breaks.add(name + ": CLASS_NOW_SEALED");
        }
        List<String> now = genericSupertypes(after);
        genericSupertypes(before).stream()
                .filter(supertype -> !now.contains(supertype))
                .forEach(supertype -> breaks.add(name + ": no longer declares the supertype " + supertype));
    }

    private void note(String place, JApiCompatibility element) {
        element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> breaks.add(place + ": " + change.getType()));
    }

    private static boolean isApi(CtClass type) {
        try {
            CtClass packageInfo = type.getClassPool().getOrNull(type.getPackageName() + ".package-info");
            return isVisible(type.getModifiers())
                    && !type.hasAnnotation(INTERNAL)
                    && (packageInfo == null || !packageInfo.hasAnnotation(INTERNAL))
                    && (type.getDeclaringClass() == null || isApi(type.getDeclaringClass()));
        } catch (NotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean isApi(CtMember member) {
        return isVisible(member.getModifiers()) && !member.hasAnnotation(INTERNAL);
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isSealed(CtClass type) {
        return type.getClassFile2().getAttribute("PermittedSubclasses") != null;
    }

    private static boolean hasDefault(CtMethod method) {
        return method.getMethodInfo2().getAttribute("AnnotationDefault") != null;
    }

    private static List<String> genericSupertypes(CtClass type) throws BadBytecode {
        if (type.getGenericSignature() == null) {
            return List.of();
        }
        var signature = SignatureAttribute.toClassSignature(type.getGenericSignature());
        return Stream.concat(Stream.of(signature.getSuperClass()), Stream.of(signature.getInterfaces()))
                .filter(supertype -> supertype.getTypeArguments() != null)
                .map(Object::toString)
                .toList();
    }

    private static List<String> classPath(String jar, String file) throws Exception {
        List<String> entries = new ArrayList<>(List.of(jar));
        entries.addAll(List.of(Files.readString(Path.of(file)).strip().split(File.pathSeparator)));
        return entries;
    }
}
