package io.lintel.e2e.extension;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.api.identity.Authenticator;
import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.api.identity.UserStore;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EventObject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.portlet.GenericPortlet;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;
import javax.servlet.FilterChain;
import javax.servlet.ServletContextEvent;
import javax.servlet.ServletContextListener;
import javax.servlet.ServletException;
import javax.servlet.ServletRequest;
import javax.servlet.ServletResponse;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.exoplatform.container.ExoContainerContext;
import org.exoplatform.container.PortalContainer;
import org.exoplatform.container.component.ComponentPlugin;
import org.exoplatform.container.configuration.ConfigurationManager;
import org.exoplatform.container.xml.InitParams;
import org.exoplatform.portal.config.UserACL;
import org.exoplatform.services.listener.Asynchronous;
import org.exoplatform.services.listener.Event;
import org.exoplatform.services.listener.Listener;
import org.exoplatform.services.log.ExoLogger;
import org.exoplatform.services.organization.OrganizationService;
import org.exoplatform.services.organization.UserEventListener;
import org.exoplatform.services.resources.LocaleContextInfo;
import org.exoplatform.services.resources.LocalePolicy;
import org.exoplatform.services.resources.ResourceBundleService;
import org.exoplatform.services.security.ConversationRegistry;
import org.exoplatform.services.security.ConversationState;
import org.exoplatform.services.security.Identity;
import org.exoplatform.web.CacheUserProfileFilter;
import org.exoplatform.web.filter.Filter;
import org.picocontainer.Startable;

/** Code as extensions bring it, mostly written against GateIn's classes. Tests pack it into WARs. */
public final class LegacyComponents {
    private LegacyComponents() {}

    static void note(String what) {
        ExoLogger.getLogger(LegacyComponents.class).info("noted: {}", what);
    }

    public static final class Greeter implements Startable {
        private final List<String> words = new ArrayList<>();
        private final ConfigurationManager files;
        private final ResourceBundleService bundles;

        public Greeter(InitParams parameters, ConfigurationManager files, ResourceBundleService bundles) {
            words.add(parameters.getValueParam("word").getValue());
            this.files = files;
            this.bundles = bundles;
        }

        public void addWord(ComponentPlugin plugin) {
            words.add(plugin.getName());
        }

        @Override
        public void start() {
            try (InputStream in = files.getInputStream("war:/conf/word.txt")) {
                words.add(new String(in.readAllBytes(), UTF_8));
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
            words.add(bundles.getResourceBundle("acme.words", Locale.ENGLISH).getString("word"));
        }

        @Override
        public void stop() {
            note("greeter stopped");
        }
    }

    /** What custom code learns from the container about the request's user. */
    static String report() {
        try {
            PortalContainer container = PortalContainer.getInstance();
            String name = ConversationState.getCurrent().getIdentity().getUserId();
            var groups = container
                    .getComponentInstanceOfType(OrganizationService.class)
                    .getGroupHandler()
                    .findGroupsOfUser(name);
            return String.join(" ", container.getComponentInstanceOfType(Greeter.class).words) + " | " + name
                    + " " + groups.stream().map(group -> group.getId()).toList()
                    + " super=" + ExoContainerContext.getService(UserACL.class).isSuperUser();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    public static final class ReportServlet extends HttpServlet {
        private static final long serialVersionUID = 1L;

        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
            response.getWriter().print(report());
        }
    }

    public static final class ReportPortlet extends GenericPortlet {
        @Override
        protected void doView(RenderRequest request, RenderResponse response) throws IOException {
            response.getWriter().print(report());
        }
    }

    public static final class Doorman implements Filter {
        @Override
        public void doFilter(ServletRequest plain, ServletResponse out, FilterChain chain)
                throws IOException, ServletException {
            var request = (HttpServletRequest) plain;
            var response = (HttpServletResponse) out;
            response.setHeader(
                    "Doorman", request.getContextPath() + " " + request.getPathInfo() + " " + request.getRemoteUser());
            if (request.getRemoteUser() == null) {
                response.setStatus(418);
            } else {
                chain.doFilter(request, response);
            }
        }
    }

    public static class Ear extends Listener<Object, Object> {
        @Override
        public void onEvent(Event<Object, Object> event) {
            String name = event.getEventName().substring(event.getEventName().lastIndexOf('.') + 1);
            note(name + (event.getData() instanceof EventObject ? "" : " " + event.getData()) + " on "
                    + Thread.currentThread().getName());
        }
    }

    public static final class SignInEar extends Listener<ConversationRegistry, ConversationState> {
        @Override
        public void onEvent(Event<ConversationRegistry, ConversationState> event) {
            Identity identity = event.getData().getIdentity();
            var account = (org.exoplatform.services.organization.User)
                    event.getData().getAttribute(CacheUserProfileFilter.USER_PROFILE);
            note(event.getEventName() + " " + identity.getUserId() + ", manager of /acme: "
                    + identity.isMemberOf("/acme", "manager") + ", account " + account.getUserName());
        }
    }

    @Asynchronous
    public static final class LateEar extends Ear {}

    public static final class Registrar extends UserEventListener {
        @Override
        public void postSave(org.exoplatform.services.organization.User user, boolean isNew) {
            note("saved " + user.getUserName() + " new=" + isNew);
        }
    }

    public static final class Failing implements Startable, ServletContextListener, Filter {
        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) {
            start();
        }

        @Override
        public void start() {
            throw new IllegalStateException("the line is down");
        }

        @Override
        public void stop() {}

        @Override
        public void contextInitialized(ServletContextEvent event) {
            start();
        }
    }

    public record Directory(UserStore local) implements UserStore {
        @Override
        public Optional<User> find(String name) {
            return name.equals("outsider")
                    ? Optional.of(new User(
                            name,
                            "Olga",
                            "Outside",
                            "",
                            "",
                            true,
                            Set.of(new Membership("member", "/platform/users")),
                            Map.of()))
                    : local.find(name);
        }
    }

    public record Badge(Authenticator local) implements Authenticator {
        @Override
        public Optional<String> authenticate(String username, String password) {
            return username.equals("badge-7") ? Optional.of("outsider") : local.authenticate(username, password);
        }
    }

    public static final class AlwaysGerman implements LocalePolicy {
        @Override
        public Locale determineLocale(LocaleContextInfo context) {
            return context.getLocaleIfSupported(Locale.GERMAN);
        }
    }

    public static final class AlwaysFrench implements io.lintel.api.locale.LocalePolicy {
        @Override
        public Locale choose(Candidates candidates) {
            return Locale.FRENCH;
        }
    }
}
