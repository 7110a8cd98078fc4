package io.lintel.check.migration;

import io.lintel.kernel.classpath.ClassPathFile;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ExtensionFile;
import io.lintel.kernel.text.TextDecoding;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Names the parts of GateIn and eXo that an application builds on and that Lintel does not set out to have. */
final class AbsentProducts {
    private static final Map<String, Pattern> SIGNS = new TreeMap<>(Map.of(
            "gadgets",
                    Pattern.compile(
                            "<gadget-application|<ModulePrefs|<gadgets\\b|org\\.exoplatform\\.(application|portal)\\.gadget\\."),
            "eXo's social features", signsOf("social", "social-portlet"),
            "eXo's wiki", signsOf("wiki", "wiki"),
            "eXo's forum", signsOf("forum|faq|poll|ks", "forum|faq|poll"),
            "eXo's calendar", signsOf("calendar", "calendar")));

    private AbsentProducts() {}

    private static Pattern signsOf(String packages, String applications) {
        return Pattern.compile(
                "org\\.exoplatform\\.(" + packages + ")\\.|<application-ref>\\s*(" + applications + ")\\s*<");
    }

    /**
     * One warning for each, at the first file that uses it.
     *
     * @param deployed whether an application of this name is among those checked, as a wiki of one's own may be
     */
    static List<Problem> usedBy(
            Extension extension, SortedMap<String, SortedSet<String>> missingApis, Predicate<String> deployed)
            throws IOException {
        Map<String, String> users = new TreeMap<>();
        BiConsumer<String, String> search = (text, file) -> SIGNS.forEach((product, signs) -> {
            if (signs.matcher(text)
                    .results()
                    .anyMatch(
                            sign -> sign.groupCount() < 2 || sign.group(2) == null || !deployed.test(sign.group(2)))) {
                users.putIfAbsent(product, file.replaceFirst(":\\d+$", ""));
            }
        });
        for (ExtensionFile file : ApplicationFiles.endingIn(extension, ".xml")) {
            search.accept(
                    TextDecoding.decode(ClassPathFile.read(file.file(), null)).replaceAll("(?s)<!--.*?-->", ""),
                    file.path().substring(1));
        }
        ApplicationFiles.endingIn(extension, ".groovy").stream()
                .filter(file -> file.path().startsWith("/WEB-INF/conf/uiconf/portal/"))
                .filter(file -> !file.path().endsWith("/container/ContainerConfigOption.groovy"))
                .forEach(file -> users.putIfAbsent(
                        "GateIn's editors, so it does not read their lists in uiconf",
                        file.path().substring(1)));
        missingApis.forEach((name, files) -> search.accept(name, files.first()));
        return users.entrySet().stream()
                .map(use -> new Problem(
                        Problem.Severity.WARNING,
                        extension.name() + "/" + use.getValue(),
                        0,
                        "Lintel does not have " + use.getKey()))
                .toList();
    }
}
