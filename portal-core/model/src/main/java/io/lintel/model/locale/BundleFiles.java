package io.lintel.model.locale;

import static java.util.Objects.requireNonNull;

import io.lintel.kernel.classpath.ClassPathFile;
import io.lintel.kernel.classpath.ClassPathFiles;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.kernel.xml.XmlReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.Consumer;

/** Gathers the texts of one bundle name from the files on extensions' class paths. */
final class BundleFiles {
    private static final ResourceBundle.Control NAMING =
            ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_DEFAULT);

    /** Java once named these languages otherwise, and old files carry the old names. */
    private static final Map<String, String> FORMER_CODES = Map.of("id", "in", "he", "iw", "yi", "ji");

    private final ResourceView view;
    private final ClassPathFiles files;
    private final Consumer<Problem> report;

    BundleFiles(ResourceView view, Consumer<Problem> report) {
        this.view = view;
        this.files = new ClassPathFiles(view);
        this.report = report;
    }

    /** Merged across all extensions. Falls back to the default language, the file with no suffix, then English. */
    Map<String, String> merged(String name, Locale locale, Locale fallback) {
        return inLanguages(name, locale, fallback, Locale.ROOT, Locale.ENGLISH);
    }

    /** Merged across all extensions, from these languages alone. The first that has a key wins. */
    Map<String, String> inLanguages(String name, Locale... locales) {
        Map<String, String> texts = new HashMap<>();
        for (String suffix : suffixes(locales)) {
            for (int i = view.extensions().size() - 1; i >= 0; i--) {
                addFiles(texts, view.extensions().get(i), name + suffix);
            }
        }
        return texts;
    }

    /** From one application alone, as Java reads it: classes count, and the file with no suffix is the fallback. */
    Map<String, String> own(Extension application, String name, Locale locale, Locale fallback) {
        Map<String, String> texts = new HashMap<>();
        for (String suffix : suffixes(locale, Locale.ROOT, fallback, Locale.ENGLISH)) {
            addMissing(texts, compiled(application, name + suffix));
            addFiles(texts, application, name + suffix);
        }
        return texts;
    }

    /** The first definition of a key wins, except that an empty one hides nothing. */
    static void addMissing(Map<String, String> texts, Map<String, String> weaker) {
        weaker.forEach((key, text) -> texts.merge(key, text, (kept, other) -> kept.isEmpty() ? other : kept));
    }

    private void addFiles(Map<String, String> texts, Extension extension, String name) {
        for (String type : List.of(".xml", ".properties")) {
            List<ClassPathFile> found = files.findAll(extension, name.replace('.', '/') + type);
            for (int i = found.size() - 1; i >= 0; i--) {
                addMissing(texts, read(found.get(i)));
            }
        }
    }

    private Map<String, String> read(ClassPathFile file) {
        var problems = new ProblemCollector(file.location());
        try {
            return file.path().endsWith(".xml")
                    ? XmlReader.read(file.read(), problems)
                            .map(root -> XmlBundleReader.read(root, problems))
                            .orElse(Map.of())
                    : PropertiesBundleReader.read(file.read(), problems);
        } catch (IOException e) {
            problems.error(0, "cannot be read: " + e.getMessage());
            return Map.of();
        } finally {
            problems.list().stream().filter(Problem::isError).forEach(report);
        }
    }

    private Map<String, String> compiled(Extension application, String name) {
        Map<String, String> texts = new HashMap<>();
        try {
            ResourceBundle bundle = NAMING.newBundle(name, Locale.ROOT, "java.class", application.classLoader(), false);
            for (String key : bundle == null ? Set.<String>of() : bundle.keySet()) {
                if (requireNonNull(bundle).getObject(key) instanceof String text) {
                    texts.put(key, text);
                }
            }
        } catch (ClassCastException e) {
            // A class that merely shares the name of the .properties files, as generated accessors do.
            return Map.of();
        } catch (ReflectiveOperationException | IOException | RuntimeException | LinkageError e) {
            report.accept(new Problem(
                    Problem.Severity.ERROR, application.name(), 0, "the bundle class " + name + " fails: " + e));
        }
        return texts;
    }

    private static Set<String> suffixes(Locale... locales) {
        Set<String> suffixes = new LinkedHashSet<>();
        for (Locale locale : locales) {
            if (locale.getLanguage().isEmpty()) {
                suffixes.add("");
                continue;
            }
            for (String region : regions(locale)) {
                suffixes.add("_" + locale.getLanguage() + region);
                suffixes.add("_" + FORMER_CODES.getOrDefault(locale.getLanguage(), locale.getLanguage()) + region);
            }
        }
        return suffixes;
    }

    private static List<String> regions(Locale locale) {
        String country = locale.getCountry().isEmpty() ? "" : "_" + locale.getCountry();
        String variant = locale.getVariant().isEmpty() ? country : country + "_" + locale.getVariant();
        return List.of(variant, country, "");
    }
}
