package io.lintel.host.gatein;

import io.lintel.host.component.PluginTargets;
import io.lintel.kernel.component.ServicePlugin;
import io.lintel.kernel.configuration.DeclarationOrigin;
import io.lintel.kernel.configuration.InitParameter;
import io.lintel.kernel.problem.Problem;
import java.util.function.Consumer;

/** Questions about how a {@code NewPortalConfigListener} is declared, which both its sites and its templates raise. */
final class SiteListenerDeclarations {
    private SiteListenerDeclarations() {}

    static DeclarationOrigin originOf(ServicePlugin<?> listener, String field, String text) {
        return InitParameter.originOf(listener.declaration().parameters(), field, text)
                .orElse(listener.declaration().origin());
    }

    static boolean isUsable(String url, ServicePlugin<?> listener, Consumer<Problem> report) {
        if (!DescriptorUrlResolver.isUsable(url)) {
            report.accept(listener.declaration()
                    .origin()
                    .error("the location \"" + url
                            + "\" must start with war:, jar:, classpath: or file:; nothing is read from it"));
        }
        return DescriptorUrlResolver.isUsable(url);
    }

    static boolean withdraws(ServicePlugin<?> listener) {
        return listener.declaration().method().equals(PluginTargets.WITHDRAW_SITES);
    }
}
