package io.lintel.web.deployment;

import io.lintel.api.identity.Authenticator;
import io.lintel.api.identity.UserStore;
import io.lintel.api.locale.LocalePolicy;
import io.lintel.container.application.DeployedPortlet;
import io.lintel.container.application.PortletApplication;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import io.lintel.kernel.status.ExtensionStatus;
import io.lintel.model.access.AccessControl;
import io.lintel.model.layout.Container;
import io.lintel.model.layout.Content;
import io.lintel.model.locale.Translations;
import io.lintel.navigation.view.Navigator;
import io.lintel.skin.SkinService;
import io.lintel.web.branding.Branding;
import io.lintel.web.lent.Contributions;
import io.lintel.web.metrics.PortletFigures;
import io.lintel.web.signin.SignInSetup;
import io.lintel.web.template.Templates;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Everything that follows from the deployed extensions. A request uses one deployment from start to end; a change in
 * the home folder makes a new one.
 *
 * @param sharedLayout null if no extension has one
 * @param extensions how each application fares now, the failed ones included
 */
public record Deployment(
        ResourceView resources,
        Branding branding,
        Translations translations,
        Templates templates,
        SkinService skins,
        Map<Extension, PortletApplication> applications,
        @Nullable Container sharedLayout,
        AccessControl access,
        Navigator navigator,
        UserStore users,
        Authenticator authenticator,
        SignInSetup signIn,
        LocalePolicy localePolicy,
        DefaultSites defaultSites,
        SiteKit siteKit,
        Supplier<List<ExtensionStatus>> extensions,
        PortletFigures figures,
        Contributions contributions,
        Set<String> profiles,
        boolean development) {

    public Optional<DeployedPortlet> portlet(Content content) {
        return content.kind() != Content.Kind.PORTLET
                ? Optional.empty()
                : resources
                        .extension(content.application())
                        .map(applications::get)
                        .flatMap(application -> application.portlet(content.name()));
    }
}
