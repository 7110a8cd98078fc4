package io.lintel.host.reference;

import io.lintel.kernel.classpath.ClassPathFile;
import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.NearestPath;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ExtensionFile;
import io.lintel.kernel.text.TextDecoding;
import io.lintel.kernel.xml.XmlElement;
import io.lintel.model.locale.TranslationService;
import io.lintel.skin.asset.UrlPaths;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Looks for the JSPs, templates and texts that an application's descriptors, pages, templates and classes spell out. */
final class ViewReferences {
    private static final Pattern PAGE = Pattern.compile("/[\\w/.-]*\\w\\.(jsp[xf]?|xhtml)");
    private static final Pattern TEMPLATE = Pattern.compile("((app|par|system):)?/[\\w/.-]*\\w\\.gtmpl");
    private static final Pattern COMMENT =
            Pattern.compile("(?s)<%--.*?--%>|<!--.*?-->|(?<=\\s|<%)/\\*.*?\\*/|(?<=\\s|<%)//[^\\n]*");
    private static final Pattern JSP_INCLUDE = Pattern.compile(
            "<(?:%@\\s*include\\s+file|jsp:(?:include|forward)\\s+page)\\s*=\\s*[\"']([\\w/.-]+\\.jsp[xf]?)[\"'?]");
    private static final Pattern TEMPLATE_INCLUDE =
            Pattern.compile("\\b_ctx\\.include\\(\\s*[\"']([\\w:/.-]+)[\"']\\s*[,)]");
    private static final Pattern TEXT = Pattern.compile("\\bportal\\.text\\(\\s*[\"']([\\w.-]+)[\"']\\s*\\)");

    private final Extension extension;
    private final DeployedTargets targets;
    private final String brand;
    private final List<String> paths;
    private final Set<String> mapped = new HashSet<>();
    private final List<Problem> problems = new ArrayList<>();

    ViewReferences(Extension extension, DeployedTargets targets) throws IOException {
        this.extension = extension;
        this.targets = targets;
        this.brand = targets.brandOf(extension);
        this.paths = FilePaths.below(extension.root());
    }

    /** @param descriptors the elements that hold a text, by their file's path */
    List<Problem> check(Map<String, List<XmlElement>> descriptors) throws IOException {
        descriptors.values().stream()
                .flatMap(List::stream)
                .filter(value -> value.name().equals("url-pattern"))
                .forEach(pattern -> mapped.add(pattern.text()));
        descriptors.forEach((path, values) -> values.forEach(
                value -> missingView(value.text()).ifPresent(finding -> warn(path, value.line(), finding))));
        for (String path : paths) {
            if (path.matches(".*\\.jsp[xf]?")) {
                search(path, Map.of(JSP_INCLUDE, included -> missingPage(UrlPaths.resolve(path, included))));
            } else if (path.endsWith(".gtmpl")) {
                search(path, Map.of(TEMPLATE_INCLUDE, this::missingTemplate, TEXT, this::missingText));
            }
        }
        ClassConstants.forEach(extension.root(), List.of(".jsp", ".gtmpl"), this::checkConstant);
        return problems;
    }

    /** Code may join a text to others, so only a whole path or a near miss tells. */
    private void checkConstant(ClassConstants.Constant constant) {
        missingView(constant.text())
                .filter(finding ->
                        constant.text().matches("(/WEB-INF|app:|par:)/.*") || ReferenceVerdicts.isNearMiss(finding))
                .ifPresent(finding -> warn(constant.path(), 0, constant.place() + finding));
    }

    private void search(String path, Map<Pattern, Function<String, Optional<String>>> checks) throws IOException {
        ExtensionFile file = extension.find(path).orElse(null);
        if (file == null) {
            return;
        }
        String text = COMMENT.matcher(TextDecoding.decode(ClassPathFile.read(file.file(), null)))
                .replaceAll(comment -> comment.group().replaceAll("[^\\n]", ""));
        checks.forEach((pattern, check) -> pattern.matcher(text)
                .results()
                .forEach(found -> check.apply(found.group(1))
                        .ifPresent(finding -> warn(
                                path,
                                1
                                        + (int) text.chars()
                                                .limit(found.start())
                                                .filter(c -> c == '\n')
                                                .count(),
                                finding))));
    }

    private Optional<String> missingView(String text) {
        return PAGE.matcher(text).matches()
                ? missingPage(text)
                : TEMPLATE.matcher(text).matches() && paths.stream().noneMatch(path -> path.endsWith(text))
                        ? missingTemplate(text)
                        : Optional.empty();
    }

    /** Frameworks put a folder before a page's path and change its ending, and a jar or a servlet may answer for it. */
    private Optional<String> missingPage(String page) {
        String stem = page.substring(0, page.lastIndexOf('.') + 1);
        boolean exists = paths.stream()
                        .anyMatch(path ->
                                path.substring(0, path.lastIndexOf('.') + 1).endsWith(stem))
                || mapped.contains(page)
                || extension.classLoader().getResource("META-INF/resources" + page) != null;
        return exists
                ? Optional.empty()
                : Optional.of("there is no page " + page
                        + NearestName.hint(NearestPath.among(List.of(extension.root()), page)));
    }

    private Optional<String> missingTemplate(String url) {
        return targets.hasTemplate(url, brand, extension)
                ? Optional.empty()
                : Optional.of("unknown template " + url + NearestName.hint(targets.nearestTemplate(url, brand)));
    }

    private Optional<String> missingText(String key) {
        return targets.texts(brand).anyMatch(texts -> texts.find(key).isPresent())
                ? Optional.empty()
                : targets.texts(brand)
                        .findFirst()
                        .map(texts -> TranslationService.describeMissing(key, texts.keySet()));
    }

    private void warn(String path, int line, String message) {
        problems.add(new Problem(Problem.Severity.WARNING, extension.name() + path, line, message));
    }
}
