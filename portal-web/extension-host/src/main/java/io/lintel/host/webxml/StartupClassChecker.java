package io.lintel.host.webxml;

import io.lintel.host.application.MissingClasses;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.xml.XmlElement;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import javax.servlet.ServletContainerInitializer;
import javax.servlet.annotation.HandlesTypes;

/** Looks for the classes that starting an application needs before Tomcat does, which gives neither line nor remedy. */
final class StartupClassChecker {
    private StartupClassChecker() {}

    static void checkDeclared(List<XmlElement> declarations, Path root, ClassLoader loader, ProblemCollector problems) {
        for (XmlElement declaration : declarations) {
            String kind = declaration.name();
            Elements.named(declaration.children(), kind + "-class")
                    .forEach(element -> MissingClasses.neededBy(element.text(), loader)
                            .map(missing -> MissingClasses.describe(missing, root))
                            .ifPresent(cause -> {
                                if (kind.equals("servlet")) {
                                    problems.warning(element.line(), "the servlet will not answer: " + cause);
                                } else {
                                    problems.error(element.line(), "the " + kind + " fails: " + cause);
                                }
                            }));
        }
    }

    /** Those that jars name as a {@link ServletContainerInitializer}. None of them is made or run. */
    static void checkInitializers(ClassLoader loader, ProblemCollector problems) {
        try {
            ServiceLoader.load(ServletContainerInitializer.class, loader).stream()
                    .map(initializer -> initializer.type().getAnnotation(HandlesTypes.class))
                    .forEach(handled -> {
                        if (handled != null) {
                            handled.value();
                        }
                    });
        } catch (TypeNotPresentException | ServiceConfigurationError | LinkageError e) {
            MissingClasses.behind(e)
                    .ifPresent(name ->
                            problems.error(0, "a ServletContainerInitializer fails: " + MissingClasses.describe(name)));
        }
    }
}
