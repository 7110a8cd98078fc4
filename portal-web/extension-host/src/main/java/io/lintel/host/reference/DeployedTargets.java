package io.lintel.host.reference;

import io.lintel.container.descriptor.ApplicationDescriptor;
import io.lintel.host.gatein.ServiceSettings;
import io.lintel.kernel.component.ServiceConfiguration;
import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.NearestPath;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.kernel.resource.SiteScope;
import io.lintel.model.descriptor.DescriptorReference;
import io.lintel.model.descriptor.OwnerPlaceholder;
import io.lintel.model.layout.WindowContent;
import io.lintel.model.locale.MergedBundle;
import io.lintel.model.locale.TranslationService;
import io.lintel.model.page.PageKey;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.skin.SkinReferences;
import io.lintel.web.branding.BrandingFolder;
import io.lintel.web.template.TemplateLocator;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.exoplatform.services.organization.OrganizationDatabaseInitializer;
import org.jspecify.annotations.Nullable;

/** Looks references up in a set of extensions, with the classes that serve pages. Each index is made when it is first needed. */
final class DeployedTargets {
    /** A WSRP producer's portlets are known only once it has answered. */
    private static final String REMOTE_APPLICATION = "wsrp.";

    private final ServiceConfiguration configuration;
    private final ResourceView view;
    private final SiteFiles sites;
    private final TemplateLocator templates;
    private final Function<Extension, Optional<ApplicationDescriptor>> descriptors;
    private final StoredTargets stored;
    private final Map<ResourceView, SkinReferences> skins = new HashMap<>();
    private @Nullable TranslationService translations;

    DeployedTargets(
            ServiceConfiguration configuration,
            SiteFiles sites,
            BrandingFolder branding,
            Function<Extension, Optional<ApplicationDescriptor>> descriptors,
            StoredTargets stored) {
        this.configuration = configuration;
        this.view = configuration.view();
        this.sites = sites;
        this.templates = new TemplateLocator(view, branding);
        this.descriptors = descriptors;
        this.stored = stored;
    }

    /**
     * @param brand the portal site whose files the descriptor's pages are drawn with
     * @param ownPages those of the site template that the descriptor belongs to
     */
    ReferenceTargets forFile(SiteFiles.SiteFile file, String brand, Supplier<Set<String>> ownPages) {
        return new OfFile(file, brand, ownPages);
    }

    /** The name under which an extension's own files come first. */
    String brandOf(Extension extension) {
        return view.scopeOf(extension).map(SiteScope::name).orElse(SiteScope.MAIN_SITE);
    }

    SkinReferences skinsOf(String brand) {
        return skins.computeIfAbsent(view.forSite(brand), SkinReferences::new);
    }

    List<String> portletsOf(Extension extension) {
        return descriptors
                .apply(extension)
                .map(ApplicationDescriptor::portletNames)
                .orElse(List.of());
    }

    boolean hasTemplate(String url, String brand, @Nullable Extension application) {
        return templates.exists(url, brand, application);
    }

    /** A path, or the whole address if only its scheme is wrong. */
    Optional<String> nearestTemplate(String url, String brand) {
        String path = url.substring(url.indexOf(':') + 1);
        return templates.exists("system:" + path, brand, null)
                ? Optional.of("system:" + path)
                : NearestPath.among(
                        view.extensions().stream().map(Extension::root).toList(), path);
    }

    /** The portal's texts in each language. */
    Stream<MergedBundle> texts(String brand) {
        return locales().map(translations().forSite(brand)::portal);
    }

    /** Whether there is a bundle of this name in any language, for this application or for all. */
    boolean hasBundle(String name, Extension application) {
        return Stream.concat(Stream.of(Locale.ROOT), locales())
                .anyMatch(locale ->
                        !translations().bundle(name, locale).keySet().isEmpty()
                                || application.classLoader().getResource(name.replace('.', '/') + ".class") != null);
    }

    private Stream<Locale> locales() {
        return translations().languages().locales().stream();
    }

    private TranslationService translations() {
        if (translations == null) {
            translations = new TranslationService(
                    view, new ServiceSettings(configuration).locales(problem -> {}), false, problem -> {});
        }
        return translations;
    }

    private List<String> groups() {
        return Stream.of(
                        ReferenceVerdicts.STOCK_GROUPS.stream(),
                        configuration.plugins(OrganizationDatabaseInitializer.class).stream()
                                .flatMap(each -> each.plugin().configs().stream())
                                .flatMap(config -> config.group.stream())
                                .map(group -> group.path()),
                        sites.sites().stream()
                                .filter(site -> site.type() == SiteType.GROUP)
                                .map(SiteKey::name))
                .flatMap(each -> each)
                .toList();
    }

    private final class OfFile implements ReferenceTargets {
        private final SiteFiles.SiteFile file;
        private final String brand;
        private final Supplier<Set<String>> ownPages;
        private final Map<List<?>, Boolean> known = new HashMap<>();

        OfFile(SiteFiles.SiteFile file, String brand, Supplier<Set<String>> ownPages) {
            this.file = file;
            this.brand = brand;
            this.ownPages = ownPages;
        }

        @Override
        public boolean has(DescriptorReference reference) {
            return known.computeIfAbsent(
                    Arrays.asList(reference.kind(), reference.target(), reference.portlet()),
                    unused -> lookUp(reference));
        }

        private boolean lookUp(DescriptorReference reference) {
            String target = reference.target();
            return switch (reference.kind()) {
                case PAGE ->
                    pagesOf(PageKey.parse(target).site())
                                    .contains(PageKey.parse(target).name())
                            || stored.has(reference.kind(), target);
                case PORTLET ->
                    hasPortlet(target) || target.startsWith(REMOTE_APPLICATION) || stored.has(reference.kind(), target);
                case TEMPLATE -> hasTemplate(target, reference.portlet());
                case SKIN -> skinsOf(brand).skinNames().contains(target);
                case SITE -> hasSite(SiteKey.portal(target));
                case GROUP -> groups().contains(target) || stored.has(reference.kind(), target);
                case TEXT -> texts(brand).anyMatch(texts -> texts.find(target).isPresent());
                // The bundle is named after a site that the template has yet to become.
                case NODE_LABEL ->
                    file.ofTemplate()
                            || isTemplate(file.site())
                            || labels().anyMatch(texts -> texts.find(target).isPresent());
            };
        }

        @Override
        public Optional<String> nearest(DescriptorReference reference) {
            String target = reference.target();
            return switch (reference.kind()) {
                case PAGE -> nearestPage(PageKey.parse(target));
                case PORTLET ->
                    NearestName.among(
                            view.extensions().stream()
                                    .flatMap(each -> portletsOf(each).stream().map(name -> each.name() + "/" + name))
                                    .toList(),
                            target);
                case TEMPLATE -> nearestTemplate(target, brand);
                case SKIN -> NearestName.among(skinsOf(brand).skinNames(), target);
                case SITE -> nearestSite(SiteKey.portal(target)).map(SiteKey::name);
                case GROUP -> ReferenceVerdicts.nearestGroup(groups(), target);
                case TEXT -> nearestKey(texts(brand), target);
                case NODE_LABEL -> nearestKey(labels(), target);
            };
        }

        @Override
        public boolean hasSite(SiteKey site) {
            return isTemplate(site)
                    || sites.sites().contains(site)
                    || stored.has(DescriptorReference.Kind.SITE, site.toString());
        }

        @Override
        public boolean hasApplication(String name) {
            return view.extension(name).isPresent();
        }

        private boolean hasPortlet(String id) {
            int slash = id.indexOf('/');
            return view.extension(id.substring(0, slash))
                    .filter(each -> portletsOf(each).contains(id.substring(slash + 1)))
                    .isPresent();
        }

        /** A portlet that is missing has a finding of its own, and its templates would come with it. */
        private boolean hasTemplate(String url, @Nullable WindowContent portlet) {
            return portlet == null
                    ? templates.exists(url, brand, null)
                    : !hasPortlet(portlet.id())
                            || templates.exists(
                                    url,
                                    brand,
                                    view.extension(portlet.application()).orElse(null));
        }

        private Set<String> pagesOf(SiteKey site) {
            return isTemplate(site) ? ownPages.get() : sites.pagesOf(site);
        }

        private Optional<String> nearestPage(PageKey page) {
            return (hasSite(page.site()) ? Optional.of(page.site()) : nearestSite(page.site()))
                    .flatMap(site -> NearestName.among(pagesOf(site), page.name())
                            .map(name -> new PageKey(site, name).toString()));
        }

        private Optional<SiteKey> nearestSite(SiteKey site) {
            return NearestName.among(
                            sites.sites().stream()
                                    .filter(each -> each.type() == site.type())
                                    .map(SiteKey::name)
                                    .toList(),
                            site.name())
                    .map(name -> new SiteKey(site.type(), name));
        }

        private Stream<MergedBundle> labels() {
            return locales()
                    .map(locale -> translations()
                            .navigation(file.site().type().label(), file.site().name(), locale));
        }

        private static Optional<String> nearestKey(Stream<MergedBundle> bundles, String key) {
            return bundles.findFirst().flatMap(texts -> NearestName.among(texts.keySet(), key));
        }

        private static boolean isTemplate(SiteKey site) {
            return site.name().contains(OwnerPlaceholder.TEXT);
        }
    }
}
