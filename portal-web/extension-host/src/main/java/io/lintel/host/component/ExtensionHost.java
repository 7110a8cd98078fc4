package io.lintel.host.component;

import io.lintel.api.component.Components;
import io.lintel.api.component.Settings;
import io.lintel.api.mail.Mailer;
import io.lintel.host.adapter.SitesAdapter;
import io.lintel.host.gatein.ContainerDefinitions;
import io.lintel.host.gatein.DeclaredAccountsImporter;
import io.lintel.host.gatein.DeclaredSites;
import io.lintel.host.gatein.PortalEventDispatcher;
import io.lintel.host.gatein.ServiceSettings;
import io.lintel.host.gatein.SignInEventDispatcher;
import io.lintel.host.storage.StorageAdapter;
import io.lintel.kernel.component.ComponentAssembly;
import io.lintel.kernel.component.ComponentKernel;
import io.lintel.kernel.configuration.ConfigurationEnvironment;
import io.lintel.kernel.configuration.ExtensionProblems;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.kernel.resource.SiteScope;
import io.lintel.model.access.AccessControl;
import io.lintel.model.access.AccessSettings;
import io.lintel.model.identity.IdentityStore;
import io.lintel.model.locale.LocaleSettings;
import io.lintel.model.locale.TranslationService;
import io.lintel.model.registry.CategoryStore;
import io.lintel.navigation.archive.SiteEdit;
import io.lintel.store.AuditLog;
import io.lintel.store.Database;
import io.lintel.store.RevisionStore;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.servlet.http.HttpSessionAttributeListener;
import javax.servlet.http.HttpSessionListener;
import org.exoplatform.application.registry.ApplicationCategoriesPlugins;
import org.exoplatform.container.PortalContainer;
import org.exoplatform.web.filter.FilterDefinitionPlugin;
import org.exoplatform.web.filter.GenericFilter;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The kernel with the portal's services around it. One thread deploys; any may look components up. */
public final class ExtensionHost implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ExtensionHost.class);
    private final Database database;
    private final IdentityStore identity;
    private final CategoryStore categories;
    private final Mailer mailer;

    private final Settings settings;
    private final boolean development;

    private final AccessControl access;
    private final Components components = new CurrentComponents(() -> kernel().components());
    private final PortalContainer container = new PortalContainer(components, this::properties);
    private final ComponentKernel kernel;

    private final PortalEventDispatcher events;
    private final GateInServices services;
    private final StorageAdapter storage;
    private final SitesAdapter sites;

    private volatile Map<String, String> properties = Map.of();
    private volatile List<FilterDefinitionPlugin.Mapping> filters = List.of();
    private volatile @Nullable ActiveAssembly activeAssembly;

    private record ActiveAssembly(ComponentAssembly assembly, TranslationService translations) {}

    public ExtensionHost(
            RevisionStore revisions,
            SiteEdit.Stores documents,
            IdentityStore identity,
            CategoryStore categories,
            Mailer mailer,
            Settings settings,
            Path work,
            Duration timeout,
            boolean development) {
        this.access = new AccessControl(AccessSettings.DEFAULT, documents.sites()::find);
        this.storage = new StorageAdapter(revisions, work);
        this.sites = new SitesAdapter(
                revisions,
                new SitesAdapter.Stores(
                        documents.sites(), documents.pages(), documents.navigations(), identity.groups()),
                access,
                this::translations);
        this.settings = settings;
        this.identity = identity;
        this.categories = categories;
        this.mailer = mailer;
        this.database = revisions.database();
        this.development = development;
        this.events = new PortalEventDispatcher(documents, container);
        this.services =
                new GateInServices(revisions, documents, access, this::translations, identity, categories, components);
        this.kernel = new ComponentKernel(PluginTargets.platform(BuiltInComponents.of(this)), timeout);
        revisions.onChange(events::stored);
        identity.listen(new GroupPathReuseNotifier(new AuditLog(database), components));
        container.install();
        GenericFilter.install(this::filters);
    }

    /** Starts the components of these extensions. Empty if one of them fails; {@code problems} says which. */
    public Optional<ComponentAssembly> assemble(
            List<Extension> extensions, ConfigurationEnvironment given, ExtensionProblems problems) {
        ContainerDefinitions definitions = ContainerDefinitions.of(extensions, given, problems);
        properties = definitions.environment().properties();
        services.prepare(definitions.view().extensions());
        return kernel.assemble(definitions.view(), definitions.environment(), problems);
    }

    /** Lets an assembly's plugins take effect in place of the last one's, all but its {@link DeclaredSites}. */
    public TranslationService activate(ComponentAssembly assembly, Consumer<Problem> report) {
        ComponentAssembly previous = current();
        var settings = new ServiceSettings(assembly);
        var translations = new TranslationService(assembly.view(), settings.locales(report), development, report);
        activeAssembly = new ActiveAssembly(assembly, translations);
        sites.forget();
        access.configure(DeclaredAccountsImporter.withTrustedSuperUser(settings.access(), identity, database));
        filters = assembly.plugins(FilterDefinitionPlugin.class).stream()
                .flatMap(each -> each.plugin().mappings().stream())
                .toList();
        services.activate(assembly, report);
        events.activate(assembly, previous);
        try {
            DeclaredAccountsImporter.create(assembly, previous, identity, database, report);
            services.initialize(assembly, previous, report);
            categories.importDeclared(assembly.plugins(ApplicationCategoriesPlugins.class).stream()
                    .flatMap(each -> each.plugin().categories().stream())
                    .toList());
        } catch (RuntimeException e) {
            LOG.error("The users, groups and categories that extensions declare could not be stored", e);
        }
        return translations;
    }

    /** Stops what only this assembly, which is no longer in force, was running. */
    public void retire(ComponentAssembly assembly) {
        events.retire(assembly, current());
        kernel.retire(assembly);
        Optional.ofNullable(current()).ifPresent(services::releaseAllBut);
    }

    private @Nullable ComponentAssembly current() {
        ActiveAssembly current = activeAssembly;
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

    /** The second portal containers that are deployed. */
    public List<SiteScope> scopes() {
        ComponentAssembly assembly = current();
        return assembly == null ? List.of() : assembly.view().scopes();
    }

    /** In the order in which they run. */
    public List<FilterDefinitionPlugin.Mapping> filters() {
        return filters;
    }

    /** For the portal's own sessions. */
    public HttpSessionListener sessionListener() {
        return events;
    }

    public GateInServices services() {
        return services;
    }

    public StorageAdapter storage() {
        return storage;
    }

    public SitesAdapter sites() {
        return sites;
    }

    Mailer mailer() {
        return mailer;
    }

    IdentityStore identity() {
        return identity;
    }

    Settings settings() {
        return settings;
    }

    public HttpSessionAttributeListener signInListener() {
        return new SignInEventDispatcher(events.listeners(), services::findAccount);
    }

    PortalEventDispatcher events() {
        return events;
    }

    ResourceView view() {
        return kernel.view();
    }

    /** A component that is starting sees the bundles of its own extension, which is not in force yet. */
    TranslationService translations() {
        ActiveAssembly current = activeAssembly;
        ResourceView view = view();
        return current != null && current.assembly().view().equals(view)
                ? current.translations()
                : new TranslationService(view, LocaleSettings.DEFAULT, development, problem -> {});
    }

    private ComponentKernel kernel() {
        return kernel;
    }

    private Map<String, String> properties() {
        return properties;
    }

    @Override
    public void close() {
        ComponentAssembly last = current();
        activeAssembly = null;
        if (last != null) {
            retire(last);
        }
        services.close();
        events.close();
    }
}
