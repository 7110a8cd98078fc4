package io.lintel.server.plugin;

import io.lintel.api.component.Components;
import io.lintel.kernel.component.Assembly;
import io.lintel.kernel.component.Kernel;
import io.lintel.kernel.configuration.Environment;
import io.lintel.kernel.configuration.Findings;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.model.access.AccessControl;
import io.lintel.model.access.AccessSettings;
import io.lintel.model.lent.LentStorage;
import io.lintel.model.locale.LocaleSettings;
import io.lintel.model.locale.Translations;
import io.lintel.server.home.DeclaredSettings;
import io.lintel.web.deployment.Store;
import io.lintel.web.lent.LentSites;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.servlet.http.HttpSessionListener;
import org.exoplatform.application.registry.ApplicationCategoriesPlugins;
import org.exoplatform.container.PortalContainer;
import org.exoplatform.web.filter.FilterDefinitionPlugin;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The kernel with the portal's services around it. One thread deploys; any may look components up. */
public final class Services implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Services.class);
    private final Store store;
    private final DeclaredSettings settings;
    private final boolean development;
    private final AccessControl access = new AccessControl(AccessSettings.DEFAULT);
    private final Components components = new LiveComponents(() -> kernel().components());
    private final PortalContainer container = new PortalContainer(components, this::properties);
    private final PortalEvents events;
    private final OrganizationEvents organization;
    private final LentStorage storage;
    private final LentSites sites;
    private final Kernel kernel;
    private volatile Map<String, String> properties = Map.of();
    private volatile List<FilterDefinitionPlugin.Mapping> filters = List.of();
    private volatile @Nullable InForce inForce;

    private record InForce(Assembly assembly, Translations translations) {}

    public Services(Store store, DeclaredSettings settings, Path work, Duration patience, boolean development) {
        this.storage = new LentStorage(store.revisions(), work);
        this.sites = new LentSites(
                store.revisions(),
                new LentSites.Stores(store.sites(), store.pages(), store.navigations()),
                access,
                this::translations);
        this.settings = settings;
        this.store = store;
        this.development = development;
        this.events = new PortalEvents(store, container);
        this.organization = new OrganizationEvents(store.identity());
        this.kernel = new Kernel(Targets.platform(BuiltIns.of(this)), patience);
        store.identity().listen(organization);
        store.revisions().onChange(events::stored);
        container.install();
    }

    /** Starts the components of these extensions. Empty if one of them fails; {@code findings} says which. */
    public Optional<Assembly> assemble(List<Extension> extensions, Environment given, Findings findings) {
        Prelude prelude = Prelude.of(extensions, given, findings);
        properties = prelude.environment().properties();
        return kernel.assemble(prelude.view(), prelude.environment(), findings);
    }

    /** Lets an assembly's plugins take effect in place of the last one's, all but its {@link DeclaredSites}. */
    public Translations activate(Assembly assembly, Consumer<Problem> report) {
        Assembly previous = current();
        var settings = new ServiceSettings(assembly);
        var translations = new Translations(assembly.view(), settings.locales(report), development, report);
        inForce = new InForce(assembly, translations);
        sites.forget();
        access.configure(settings.access());
        filters = assembly.plugins(FilterDefinitionPlugin.class).stream()
                .flatMap(each -> each.plugin().mappings().stream())
                .toList();
        organization.follow(assembly);
        events.follow(assembly, previous);
        try {
            InitialAccounts.create(assembly, previous, store, report);
            store.categories()
                    .adopt(assembly.plugins(ApplicationCategoriesPlugins.class).stream()
                            .flatMap(each -> each.plugin().categories().stream())
                            .toList());
        } catch (RuntimeException e) {
            LOG.error("The users, groups and categories that extensions declare could not be stored", e);
        }
        return translations;
    }

    /** Stops what only this assembly, which is no longer in force, was running. */
    public void retire(Assembly assembly) {
        events.withdraw(assembly, current());
        kernel.retire(assembly);
    }

    private @Nullable Assembly current() {
        InForce current = inForce;
        return current == null ? null : current.assembly();
    }

    public Components components() {
        return components;
    }

    public PortalContainer container() {
        return container;
    }

    public AccessControl access() {
        return access;
    }

    /** In the order in which they run. */
    public List<FilterDefinitionPlugin.Mapping> filters() {
        return filters;
    }

    /** For the portal's own sessions. */
    public HttpSessionListener sessionListener() {
        return events;
    }

    public LentStorage storage() {
        return storage;
    }

    public LentSites sites() {
        return sites;
    }

    public Store store() {
        return store;
    }

    DeclaredSettings settings() {
        return settings;
    }

    PortalEvents events() {
        return events;
    }

    ResourceView view() {
        return kernel.view();
    }

    /** A component that is starting sees the bundles of its own extension, which is not in force yet. */
    Translations translations() {
        InForce current = inForce;
        ResourceView view = view();
        return current != null && current.assembly().view().equals(view)
                ? current.translations()
                : new Translations(view, LocaleSettings.DEFAULT, development, problem -> {});
    }

    private Kernel kernel() {
        return kernel;
    }

    private Map<String, String> properties() {
        return properties;
    }

    @Override
    public void close() {
        Assembly last = current();
        inForce = null;
        if (last != null) {
            retire(last);
        }
        events.close();
    }
}
