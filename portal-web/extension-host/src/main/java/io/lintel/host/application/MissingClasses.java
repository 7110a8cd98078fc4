package io.lintel.host.application;

import io.lintel.host.gatein.GateInConventions;
import io.lintel.kernel.classpath.ClassPathFiles;
import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.NearestPath;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Finds which class an application lacks, and says so in the same words wherever that shows. */
public final class MissingClasses {
    private MissingClasses() {}

    /** The class itself or one that it extends, if the loader lacks it. Runs none of its code. */
    public static Optional<String> neededBy(String className, ClassLoader loader) {
        try {
            Class.forName(className, false, loader);
            return Optional.empty();
        } catch (ClassNotFoundException | LinkageError | SecurityException e) {
            return behind(e);
        }
    }

    /** The class whose absence caused a failure, if that was the cause. */
    public static Optional<String> behind(Throwable failure) {
        for (Throwable cause : ExceptionUtils.getThrowableList(failure)) {
            String name = cause instanceof TypeNotPresentException absent ? absent.typeName() : cause.getMessage();
            if ((cause instanceof ClassNotFoundException
                            || cause instanceof NoClassDefFoundError
                            || cause instanceof TypeNotPresentException)
                    && name != null
                    && name.matches("[\\p{javaJavaIdentifierPart}./]+")) {
                return Optional.of(name.replace('/', '.'));
            }
        }
        return Optional.empty();
    }

    /** The same, but with the application's own class of nearly that name if there is one. */
    public static String describe(String className, Path root) {
        return NearestPath.ofClass(ClassPathFiles.classFoldersOf(root), className)
                .map(nearest -> "the class " + className + " is missing" + NearestName.hint(Optional.of(nearest)))
                .orElseGet(() -> describe(className));
    }

    public static String describe(String className) {
        if (GateInConventions.isGateInClass(className)) {
            return "Lintel has no " + className;
        }
        return "the class " + className + " is missing; "
                + (className.matches("jakarta\\.(servlet|portlet)\\..*")
                        ? "Lintel runs the javax versions of these APIs"
                        : "put its jar in the application's WEB-INF/lib, or in the home's lib/");
    }
}
