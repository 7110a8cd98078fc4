package io.lintel.host.gatein;

import io.lintel.api.component.Parameters;
import io.lintel.host.component.PluginTargets;
import io.lintel.kernel.component.ServiceConfiguration;
import io.lintel.kernel.component.ServicePlugin;
import io.lintel.kernel.configuration.DeclarationOrigin;
import io.lintel.kernel.configuration.InitParameter;
import io.lintel.kernel.problem.Problem;
import io.lintel.model.access.AccessSettings;
import io.lintel.model.locale.LocaleSettings;
import io.lintel.model.permission.PermissionList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.exoplatform.portal.config.PortalACLPlugin;
import org.exoplatform.services.resources.impl.BaseResourceBundlePlugin;

/** The settings of the access rules and of bundles: the stock ones, a redeclared service's, then its plugins'. */
public final class ServiceSettings {
    private final ServiceConfiguration assembly;

    public ServiceSettings(ServiceConfiguration assembly) {
        this.assembly = assembly;
    }

    public AccessSettings access() {
        AccessSettings stock = AccessSettings.DEFAULT;
        String superUser = value(PluginTargets.ACL, "super.user").orElse(stock.superUser());
        PermissionList creators = value(PluginTargets.ACL, "portal.creator.groups")
                .map(PermissionList::parse)
                .orElse(stock.siteCreators());
        for (ServicePlugin<PortalACLPlugin> each : assembly.plugins(PortalACLPlugin.class)) {
            Parameters parameters = each.plugin().parameters();
            superUser = parameters.value("super.user").orElse(superUser);
            List<String> roles = parameters.list("portal.creation.roles");
            creators = roles.isEmpty() ? creators : PermissionList.parse(String.join(",", roles));
        }
        return new AccessSettings(
                superUser,
                value(PluginTargets.ACL, "guests.group").orElse(stock.guestsGroup()),
                value(PluginTargets.ACL, "navigation.creator.membership.type").orElse(stock.navigationCreatorType()),
                value(PluginTargets.ACL, "portal.administrator.groups").orElse(stock.administratorsGroup()),
                creators,
                value(PluginTargets.ACL, "user.impersonate.groups")
                        .map(PermissionList::parse)
                        .orElse(stock.impersonators()),
                Set.copyOf(before(texts(PluginTargets.ACL, "mandatory.groups"), stock.mandatoryGroups())),
                Set.copyOf(before(texts(PluginTargets.ACL, "mandatory.mstypes"), stock.mandatoryTypes())));
    }

    public LocaleSettings locales(Consumer<Problem> report) {
        LocaleSettings stock = LocaleSettings.DEFAULT;
        return new LocaleSettings(
                localesFile(report).orElse(stock.localesFile()),
                bundleNames("portal.resource.names", stock.sharedBundles()),
                bundleNames("classpath.resources", stock.mergedPrefixes()));
    }

    private Optional<String> localesFile(Consumer<Problem> report) {
        Optional<String> url = value(PluginTargets.LOCALES, "locale.config.file");
        Optional<String> path = url.filter(it -> it.startsWith("war:"))
                .map(it -> "/WEB-INF/" + it.substring("war:".length()))
                .filter(it -> assembly.view().find(it).isPresent());
        if (url.isPresent() && path.isEmpty()) {
            DeclarationOrigin origin = assembly.settings(PluginTargets.LOCALES)
                    .orElseThrow()
                    .declaration()
                    .origin();
            report.accept(
                    origin.warning("locale.config.file is ignored: " + url.get() + " is not the war: URL of a file"));
        }
        return path;
    }

    private List<String> bundleNames(String parameter, List<String> stock) {
        List<String> names = before(texts(PluginTargets.BUNDLES, parameter), stock);
        for (ServicePlugin<BaseResourceBundlePlugin> each : assembly.plugins(BaseResourceBundlePlugin.class)) {
            names = before(each.plugin().parameters().list(parameter), names);
        }
        return names;
    }

    private static List<String> before(List<String> first, Collection<String> rest) {
        return Stream.concat(first.stream(), rest.stream()).distinct().toList();
    }

    Optional<String> value(String service, String name) {
        return texts(service, name).stream().findFirst();
    }

    private List<String> texts(String service, String name) {
        return assembly.settings(service)
                .map(declared -> InitParameter.texts(declared.declaration().parameters(), name))
                .orElse(List.of());
    }
}
