package io.lintel.web.view;

import io.lintel.container.application.PortletApplication;
import io.lintel.kernel.classpath.ClassPathFiles;
import io.lintel.kernel.resource.ConfinedFiles;
import io.lintel.kernel.resource.Extension;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.servlet.ServletContext;
import org.jspecify.annotations.Nullable;

/** Tells a developer why a portlet or its JSP failed: the file and line, the cause, then the calls that led there. */
public final class PortletFailureText {
    private static final int MAX_CAUSES = 20;
    private static final int MAX_FRAMES = 12;

    private static final String PAGE = "(?<file>/?[^\\s\\[\\]]+\\.(?:jsp[xf]?|tag[xf]?))";

    /** How Jasper names the place of an exception, of a Java error, and of an error in a tag. */
    private static final List<Pattern> JSP_PLACES = Stream.of(
                    "\\[" + PAGE + "] at line \\[(?<line>\\d+)]",
                    "line: \\[(?<line>\\d+)] in the jsp file: \\[" + PAGE + "]",
                    PAGE + "]? \\(line: \\[(?<line>\\d+)], column: \\[\\d+]\\)")
            .map(Pattern::compile)
            .toList();

    private static final Pattern PLATFORM_CLASS = Pattern.compile(
            "(java|javax|jdk|sun|org\\.apache\\.(catalina|jasper|tomcat)|io\\.lintel\\.(container|server))\\..*");

    private PortletFailureText() {}

    /** Plain text. With the portlet's application, its own classes are told from those of its libraries. */
    public static String of(Throwable failure, @Nullable PortletApplication portlets) {
        Extension application = portlets == null ? null : portlets.extension();
        try {
            List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                    .limit(MAX_CAUSES)
                    .toList();
            return inJsp(causes, application)
                    .or(() -> inCompiledJsp(causes.get(causes.size() - 1), portlets))
                    .orElseGet(() -> inClass(causes, application));
        } catch (RuntimeException | StackOverflowError e) {
            // Describing an exception runs its code.
            return failure.getClass().getName();
        }
    }

    private static Optional<String> inJsp(List<Throwable> causes, @Nullable Extension application) {
        Throwable root = causes.get(causes.size() - 1);
        for (int i = causes.size() - 1; i >= 0; i--) {
            String message = Objects.toString(causes.get(i).getMessage(), "");
            for (Pattern pattern : JSP_PLACES) {
                Matcher place = pattern.matcher(message);
                if (place.find()) {
                    String file = (application == null ? "" : application.name() + "/")
                            + place.group("file").replaceFirst("^/", "");
                    String rest = message.substring(place.end())
                            .replaceFirst("\\s*Stacktrace:\\s*$", "")
                            .strip();
                    boolean thrown = pattern.equals(JSP_PLACES.get(0)) && i < causes.size() - 1;
                    return Optional.of(file + ":" + place.group("line") + ": " + (thrown ? root + "\n\n" : "") + rest);
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> inCompiledJsp(Throwable root, @Nullable PortletApplication portlets) {
        return portlets != null && portlets.context().getAttribute(ServletContext.TEMPDIR) instanceof File work
                ? callsOf(root).stream()
                        .flatMap(frame -> JspSourceMap.placeOf(frame, work.toPath()).stream())
                        .findFirst()
                        .map(place -> portlets.extension().name() + "/" + place + ": " + root)
                : Optional.empty();
    }

    private static String inClass(List<Throwable> causes, @Nullable Extension application) {
        Throwable root = causes.get(causes.size() - 1);
        List<Path> folders = application == null ? List.of() : ClassPathFiles.classFoldersOf(application.root());
        List<StackTraceElement> frames = callsOf(root).stream()
                .filter(frame -> frame.getLineNumber() > 0 && frame.getFileName() != null)
                .toList();
        String place = frames.stream()
                .filter(frame -> folders.stream()
                        .anyMatch(folder -> ConfinedFiles.find(
                                        folder, frame.getClassName().replace('.', '/') + ".class")
                                .isPresent()))
                .findFirst()
                .or(() -> frames.stream()
                        .filter(frame ->
                                !PLATFORM_CLASS.matcher(frame.getClassName()).matches())
                        .findFirst())
                .map(frame -> frame.getClassName().replaceFirst("[^.]*$", "").replace('.', '/') + frame.getFileName()
                        + ":" + frame.getLineNumber() + ": ")
                .orElse("");
        var text = new StringJoiner("\n").add(place + root);
        callsOf(root).stream().limit(MAX_FRAMES).forEach(frame -> text.add("    at " + frame));
        for (int i = causes.size() - 2; i >= 0; i--) {
            text.add("which caused " + causes.get(i));
        }
        return text.toString();
    }

    /** Without the container's calls that led to the portlet. */
    private static List<StackTraceElement> callsOf(Throwable failure) {
        return Stream.of(failure.getStackTrace())
                .takeWhile(frame -> !frame.getClassName().matches(".*\\.Portlet(FilterChain|Lifecycle)"))
                .toList();
    }
}
