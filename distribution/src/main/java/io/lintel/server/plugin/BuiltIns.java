package io.lintel.server.plugin;

import io.lintel.api.component.Components;
import io.lintel.api.component.Settings;
import io.lintel.api.identity.Access;
import io.lintel.api.identity.Authenticator;
import io.lintel.api.identity.OutsideAccounts;
import io.lintel.api.identity.UserStore;
import io.lintel.api.locale.LocalePolicy;
import io.lintel.api.site.Sites;
import io.lintel.api.store.Storage;
import io.lintel.model.lent.LentAccess;
import io.lintel.model.locale.DefaultLocalePolicy;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.exoplatform.container.ExoContainerContext;
import org.exoplatform.container.PortalContainer;
import org.exoplatform.container.configuration.ConfigurationManager;
import org.exoplatform.portal.config.UserACL;
import org.exoplatform.services.listener.ListenerService;
import org.exoplatform.services.organization.OrganizationService;
import org.exoplatform.services.resources.ResourceBundleService;

/** The components that the server lends to extensions' constructors and look-ups. */
final class BuiltIns {
    private static final Map<Class<?>, Function<Services, Object>> ALL = Map.ofEntries(
            lend(Components.class, Services::components),
            lend(UserStore.class, services -> services.store().identity()),
            lend(Authenticator.class, services -> services.store().identity()),
            lend(OutsideAccounts.class, services -> services.store().identity().linked()),
            lend(Settings.class, Services::settings),
            lend(Access.class, services -> new LentAccess(services.access())),
            lend(Sites.class, Services::sites),
            lend(Storage.class, Services::storage),
            lend(LocalePolicy.class, services -> new DefaultLocalePolicy()),
            lend(PortalContainer.class, Services::container),
            lend(ExoContainerContext.class, services -> services.container().getContext()),
            lend(ListenerService.class, services -> services.events().listeners()),
            lend(UserACL.class, services -> new UserACL(services.access())),
            lend(
                    OrganizationService.class,
                    services -> new Organization(
                            services.components(), services.store().identity().groups())),
            lend(ResourceBundleService.class, services -> new MergedBundles(services::translations)),
            lend(ConfigurationManager.class, services -> new ConfigurationFiles(services::view)));

    private BuiltIns() {}

    private static <T> Map.Entry<Class<?>, Function<Services, Object>> lend(Class<T> key, Function<Services, T> maker) {
        return Map.entry(key, maker::apply);
    }

    static Set<Class<?>> keys() {
        return ALL.keySet();
    }

    static Map<Class<?>, Object> of(Services services) {
        return ALL.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().apply(services)));
    }
}
