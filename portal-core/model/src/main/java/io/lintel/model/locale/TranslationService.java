package io.lintel.model.locale;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ExtensionFile;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.kernel.resource.SiteScope;
import io.lintel.kernel.xml.XmlReader;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The languages and bundles of one {@link ResourceView}. Thread-safe. Each bundle is read once, except in development
 * mode, where every call reads the files again.
 */
public final class TranslationService {

    private static final List<String> PORTAL_BUNDLES = LocaleSettings.DEFAULT.sharedBundles();
    private static final int MAX_CACHED_BUNDLES = 10_000;

    private final ResourceView view;
    private final LocaleSettings settings;
    private final boolean dev;
    private final Consumer<Problem> listener;
    private final BundleFiles files;
    private final SupportedLanguages languages;
    private final Map<String, TranslationService> ofScopedSites;
    private final Set<Problem> problems = ConcurrentHashMap.newKeySet();
    private final Cache<Key, MergedBundle> bundles = Caffeine.newBuilder()
            .maximumSize(MAX_CACHED_BUNDLES)
            .executor(Runnable::run)
            .build();

    private enum Scope {
        NAMED,
        WITHOUT_FALLBACK,
        PORTAL,
        PORTLET
    }

    private record Key(
            Scope scope,
            @Nullable Extension application,
            @Nullable Object name,
            Locale locale) {}

    /** @param listener told of each problem once, from any thread, now or when a bundle is first read */
    public TranslationService(ResourceView view, LocaleSettings settings, boolean dev, Consumer<Problem> listener) {
        this.listener = listener;
        this.view = view;
        this.settings = settings;
        this.dev = dev;
        this.files = new BundleFiles(view, this::report);
        this.languages = readLanguages();
        this.ofScopedSites = view.byScopedSite(own -> new TranslationService(own, settings, dev, this::report));
    }

    /** The service in which the texts of the extensions that belong to this site alone win. */
    public TranslationService forSite(String site) {
        return ofScopedSites.getOrDefault(site, this);
    }

    public SupportedLanguages languages() {
        return dev ? readLanguages() : languages;
    }

    /** One bundle, such as {@code locale.portal.webui}, merged across extensions; empty if no file has that name. */
    public MergedBundle bundle(String name, Locale locale) {
        return bundles(List.of(name), locale);
    }

    /** The texts that a bundle has in this very language. */
    public MergedBundle bundleWithoutFallback(String name, Locale locale) {
        return cached(new Key(Scope.WITHOUT_FALLBACK, null, name, locale), () -> files.inLanguages(name, locale));
    }

    /** Several bundles as one. The first definition of a key wins. */
    public MergedBundle bundles(List<String> names, Locale locale) {
        return cached(new Key(Scope.NAMED, null, names, locale), () -> merged(names, locale));
    }

    public LocaleSettings settings() {
        return settings;
    }

    /** The texts of portal templates and of page and container titles. */
    public MergedBundle portal(Locale locale) {
        return cached(new Key(Scope.PORTAL, null, null, locale), () -> {
            Set<String> names = new LinkedHashSet<>(PORTAL_BUNDLES);
            names.addAll(settings.sharedBundles());
            return merged(names, locale);
        });
    }

    /**
     * The labels of a site's nodes.
     *
     * @param ownerType {@code portal}, {@code group} or {@code user}
     * @param owner the site's name, a group's path or a user's name
     */
    public MergedBundle navigation(String ownerType, String owner, Locale locale) {
        String name = (owner.startsWith("/") ? owner.substring(1) : owner).replace('/', '.');
        String prefix = "locale.navigation." + ownerType + ".";
        TranslationService scoped = ownerType.equals("portal") ? ofScopedSites.get(owner) : null;
        return scoped == null
                ? bundle(prefix + name, locale)
                : scoped.bundles(List.of(prefix + name, prefix + SiteScope.MAIN_SITE), locale);
    }

    /**
     * The shared keys, then the portlet's own.
     *
     * @param name the portlet's {@code resource-bundle}, if it has one
     */
    public MergedBundle portlet(Extension application, @Nullable String name, Locale locale) {
        return cached(new Key(Scope.PORTLET, application, name, locale), () -> {
            Map<String, String> texts = merged(settings.sharedBundles(), locale);
            if (name != null) {
                Locale fallback = languages().defaultLanguage().locale();
                // Two unrelated applications may both call their bundle "messages".
                if (settings.mergedPrefixes().stream().anyMatch(name::startsWith)) {
                    BundleFiles.addMissing(texts, files.merged(name, locale, fallback));
                }
                BundleFiles.addMissing(texts, files.own(application, name, locale, fallback));
            }
            return texts;
        });
    }

    /** Says that a key is in no bundle, in the same words wherever that shows. */
    public static String describeMissing(String key, Collection<String> known) {
        return "no bundle has the text \"" + key + "\"" + NearestName.hint(known, key);
    }

    /** What was wrong with the files read so far. Bundles are read on first use. */
    public List<Problem> problems() {
        return problems.stream()
                .sorted(Comparator.comparing(Problem::file).thenComparingInt(Problem::line))
                .toList();
    }

    private MergedBundle cached(Key key, Supplier<Map<String, String>> texts) {
        return dev
                ? new MergedBundle(key.locale(), texts.get())
                : bundles.get(key, missing -> new MergedBundle(missing.locale(), texts.get()));
    }

    private Map<String, String> merged(Collection<String> names, Locale locale) {
        Locale fallback = languages().defaultLanguage().locale();
        Map<String, String> texts = new HashMap<>();
        names.forEach(name -> BundleFiles.addMissing(texts, files.merged(name, locale, fallback)));
        return texts;
    }

    /** If a file is broken, the one that it overrides is used instead. */
    private SupportedLanguages readLanguages() {
        List<ExtensionFile> candidates = view.findAll(settings.localesFile());
        for (int i = candidates.size() - 1; i >= 0; i--) {
            var found = new ProblemCollector(candidates.get(i).location());
            Optional<SupportedLanguages> read =
                    XmlReader.read(candidates.get(i).file(), found).flatMap(root -> LocalesReader.read(root, found));
            found.list().forEach(this::report);
            if (read.isPresent()) {
                return read.get();
            }
        }
        return SupportedLanguages.SHIPPED;
    }

    private void report(Problem problem) {
        if (problems.add(problem)) {
            listener.accept(problem);
        }
    }
}
