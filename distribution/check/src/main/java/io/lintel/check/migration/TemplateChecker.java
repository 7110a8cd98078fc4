package io.lintel.check.migration;

import io.lintel.host.application.InspectionClassLoader;
import io.lintel.kernel.classpath.ClassPathFile;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ExtensionFile;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.kernel.text.TextDecoding;
import io.lintel.web.template.TemplateSyntax;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tries an application's templates against the classes that they get. */
final class TemplateChecker {
    private final ResourceView view;

    private @Nullable ClassMemberIndex index;

    TemplateChecker(ResourceView view) {
        this.view = view;
    }

    /**
     * @param missingApis gets what they import or call and will not find, with the places that do
     * @return the templates that do not compile
     */
    List<Problem> check(Extension extension, SortedMap<String, SortedSet<String>> missingApis) throws IOException {
        List<Problem> broken = new ArrayList<>();
        Predicate<String> exists = name -> name.startsWith("groovy.")
                || name.startsWith("org.codehaus.groovy.")
                || ((InspectionClassLoader) extension.classLoader()).has(name);
        for (ExtensionFile file : ApplicationFiles.endingIn(extension, ".gtmpl")) {
            if (index == null) {
                index = new ClassMemberIndex(view.extensions());
            }
            ClassMemberIndex members = index;
            Consumer<Problem> report = problem -> broken.add(new Problem(
                    Problem.Severity.WARNING,
                    problem.file(),
                    problem.line(),
                    "the template does not compile: "
                            + org.apache.commons.lang3.StringUtils.abbreviate(problem.message(), 120)));
            TemplateSyntax.parse(file.location(), TextDecoding.decode(ClassPathFile.read(file.file(), null)), report)
                    .ifPresent(template -> new TemplateCallScanner(
                                    template,
                                    members,
                                    exists,
                                    (name, line) -> missingApis
                                            .computeIfAbsent(name, missing -> new TreeSet<>())
                                            .add(file.path().substring(1) + ":" + line))
                            .scan());
        }
        return broken;
    }
}
