package io.lintel.server.deploy;

import io.lintel.api.identity.PasswordSource;
import io.lintel.api.identity.SignInProvider;
import io.lintel.container.application.PortletApplication;
import io.lintel.kernel.component.Assembly;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.kernel.setting.Settings;
import io.lintel.model.layout.Container;
import io.lintel.model.locale.Translations;
import io.lintel.navigation.importer.SitesFolder;
import io.lintel.navigation.view.Navigator;
import io.lintel.server.home.Home;
import io.lintel.server.home.ServerSettings;
import io.lintel.server.plugin.Replaceable;
import io.lintel.server.plugin.Services;
import io.lintel.skin.SkinService;
import io.lintel.web.branding.Branding;
import io.lintel.web.deployment.DefaultSites;
import io.lintel.web.deployment.Deployment;
import io.lintel.web.deployment.SiteKit;
import io.lintel.web.deployment.Store;
import io.lintel.web.lent.Contributions;
import io.lintel.web.metrics.PortletFigures;
import io.lintel.web.signin.SignInSetup;
import io.lintel.web.signin.Throttle;
import io.lintel.web.template.TemplateCompiler;
import io.lintel.web.template.Templates;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts together what requests use from an assembly and the home folder. For one thread. */
final class Deployments {
    private final Home home;
    private final Settings settings;
    private final boolean development;
    private final Store store;
    private final Services services;
    private final TemplateCompiler compiler;
    private final StatusBoard board;
    private final SharedLayouts sharedLayouts;
    private final PortletFigures figures;
    private final Throttle throttle = new Throttle(Clock.systemUTC());
    private @Nullable SkinService skins;

    Deployments(
            Home home,
            Settings settings,
            boolean development,
            Services services,
            TemplateCompiler compiler,
            StatusBoard board,
            PortletFigures figures) {
        this.figures = figures;
        this.home = home;
        this.settings = settings;
        this.development = development;
        this.store = services.store();
        this.services = services;
        this.compiler = compiler;
        this.board = board;
        this.sharedLayouts = new SharedLayouts(new SitesFolder(home.sites()), board::report);
    }

    /** Activates the assembly. The result makes its deployment for a default site, which is known only after the import. */
    Function<String, Deployment> prepare(
            Assembly assembly, List<Application> running, SiteKit kit, Set<String> profiles) {
        ResourceView view = assembly.view();
        Translations translations = services.activate(assembly, board::report);
        var branding = new Branding(home.branding());
        var templates = new Templates(view, branding, compiler, development, board::report);
        SkinService newSkins =
                skins == null ? new SkinService(view, development, board::report) : skins.redeployed(view);
        skins = newSkins;
        Map<Extension, PortletApplication> portlets = new HashMap<>();
        for (Application application : running) {
            if (application.portlets() != null) {
                portlets.put(application.extension(), application.portlets());
            }
        }
        Container sharedLayout = sharedLayouts.find(view);
        var navigator = new Navigator(store.navigations(), store.pages(), services.access(), Clock.systemUTC());
        var replaceable = new Replaceable(assembly.components());
        var signIn = new SignInSetup(
                Collections.max(List.of(settings.get(ServerSettings.SESSION_TIMEOUT), Duration.ofMinutes(1))),
                throttle,
                assembly.components().findAll(PasswordSource.class),
                assembly.components().findAll(SignInProvider.class));
        var contributions = Contributions.of(assembly.components(), services.sites(), services.storage());
        return defaultSite -> new Deployment(
                view,
                branding,
                translations,
                templates,
                newSkins,
                portlets,
                sharedLayout,
                services.access(),
                navigator,
                replaceable.users(),
                replaceable.authenticator(),
                signIn,
                replaceable.localePolicy(),
                new DefaultSites(defaultSite, settings.get(ServerSettings.SITE_HOSTS)),
                kit,
                board::all,
                figures,
                contributions,
                profiles,
                development);
    }
}
