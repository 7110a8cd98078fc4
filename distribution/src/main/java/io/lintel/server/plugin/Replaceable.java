package io.lintel.server.plugin;

import io.lintel.api.component.Components;
import io.lintel.api.identity.Authenticator;
import io.lintel.api.identity.UserStore;
import io.lintel.api.locale.LocalePolicy;
import io.lintel.kernel.classpath.ContextLoader;
import io.lintel.model.locale.DefaultLocalePolicy;
import java.util.Objects;
import org.exoplatform.services.resources.LocaleContextInfo;

/** The portal's services that an extension may replace. A replacement runs with its extension's class loader. */
public record Replaceable(Components components) {

    public UserStore users() {
        UserStore users = components.find(UserStore.class).orElseThrow();
        return name -> ContextLoader.call(users.getClass().getClassLoader(), () -> users.find(name));
    }

    public Authenticator authenticator() {
        Authenticator authenticator = components.find(Authenticator.class).orElseThrow();
        return (name, password) -> ContextLoader.call(
                authenticator.getClass().getClassLoader(), () -> authenticator.authenticate(name, password));
    }

    public LocalePolicy localePolicy() {
        LocalePolicy own = components.find(LocalePolicy.class).orElseThrow();
        if (own instanceof DefaultLocalePolicy
                && components
                                .find(org.exoplatform.services.resources.LocalePolicy.class.getName())
                                .orElse(null)
                        instanceof org.exoplatform.services.resources.LocalePolicy gateIn) {
            return candidates -> ContextLoader.call(
                    gateIn.getClass().getClassLoader(),
                    () -> Objects.requireNonNullElseGet(
                            gateIn.determineLocale(new LocaleContextInfo(candidates)), () -> own.choose(candidates)));
        }
        return candidates -> ContextLoader.call(own.getClass().getClassLoader(), () -> own.choose(candidates));
    }
}
