package io.lintel.host.component;

import io.lintel.host.gatein.ContainerDefinitions;
import io.lintel.host.gatein.GateInConventions;
import io.lintel.kernel.component.PlatformServices;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.exoplatform.application.registry.ApplicationCategoriesPlugins;
import org.exoplatform.container.component.ComponentPlugin;
import org.exoplatform.portal.config.NewPortalConfigListener;
import org.exoplatform.portal.config.PortalACLPlugin;
import org.exoplatform.services.cache.CacheService;
import org.exoplatform.services.cache.ExoCacheConfigPlugin;
import org.exoplatform.services.listener.Listener;
import org.exoplatform.services.listener.ListenerService;
import org.exoplatform.services.organization.OrganizationDatabaseInitializer;
import org.exoplatform.services.organization.OrganizationService;
import org.exoplatform.services.resources.impl.BaseResourceBundlePlugin;
import org.exoplatform.services.scheduler.AddJobListenerComponentPlugin;
import org.exoplatform.services.scheduler.AddTriggerListenerComponentPlugin;
import org.exoplatform.services.scheduler.CronJob;
import org.exoplatform.services.scheduler.JobSchedulerService;
import org.exoplatform.services.scheduler.PeriodJob;
import org.exoplatform.web.filter.FilterDefinitionPlugin;

/** The services of GateIn for which plugins take effect. {@code docs/move/compatibility.md} lists the same. */
public final class PluginTargets {
    public static final String SITES = "org.exoplatform.portal.config.UserPortalConfigService";
    public static final String BUNDLES = "org.exoplatform.services.resources.ResourceBundleService";
    public static final String LOCALES = "org.exoplatform.services.resources.LocaleConfigService";
    public static final String ACL = "org.exoplatform.portal.config.UserACL";
    public static final String WITHDRAW_SITES = "deleteListenerElements";

    /** The plugins that only hold their parameters, and that a check without a server therefore builds. */
    public static final Set<Class<?>> PARAMETER_HOLDERS = Set.of(
            NewPortalConfigListener.class, BaseResourceBundlePlugin.class, OrganizationDatabaseInitializer.class);

    static final Map<String, Class<?>> SCHEDULER_METHODS = Map.of(
            "addCronJob", CronJob.class,
            "addPeriodJob", PeriodJob.class,
            "addJobListener", AddJobListenerComponentPlugin.class,
            "addTriggerListener", AddTriggerListenerComponentPlugin.class,
            "addGlobalJobListener", ComponentPlugin.class,
            "addGlobalTriggerListener", ComponentPlugin.class);

    private static final Map<String, Map<String, Class<?>>> METHODS = Map.of(
            JobSchedulerService.class.getName(),
            SCHEDULER_METHODS,
            CacheService.class.getName(),
            Map.of("addExoCacheConfig", ExoCacheConfigPlugin.class),
            SITES,
            Map.of("initListener", NewPortalConfigListener.class, WITHDRAW_SITES, NewPortalConfigListener.class),
            BUNDLES,
            Map.of("addResourceBundle", BaseResourceBundlePlugin.class),
            LOCALES,
            Map.of(),
            ACL,
            Map.of("addPortalACLPlugin", PortalACLPlugin.class),
            OrganizationService.class.getName(),
            Map.of("addListenerPlugin", ComponentPlugin.class),
            ListenerService.class.getName(),
            Map.of("addListener", Listener.class),
            "org.exoplatform.application.registry.ApplicationRegistryService",
            Map.of("initListener", ApplicationCategoriesPlugins.class),
            "org.exoplatform.web.filter.ExtensibleFilter",
            Map.of("addFilterDefinitions", FilterDefinitionPlugin.class));

    private PluginTargets() {}

    public static PlatformServices platform(Map<Class<?>, Object> builtIns) {
        return new PlatformServices(builtIns, METHODS, ContainerDefinitions.READ_AHEAD, new GateInConventions());
    }

    /** For planning without a server: the built-in components' keys stand in for them. */
    public static PlatformServices withoutServer() {
        return platform(BuiltInComponents.keys().stream().collect(Collectors.toMap(key -> key, key -> key)));
    }
}
