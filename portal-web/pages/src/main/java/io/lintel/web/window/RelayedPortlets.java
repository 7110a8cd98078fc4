package io.lintel.web.window;

import io.lintel.api.identity.User;
import io.lintel.api.portal.PortalView;
import io.lintel.api.portlet.LocalPortlet;
import io.lintel.api.portlet.PortletInvocation;
import io.lintel.api.portlet.PortletResult;
import io.lintel.api.web.PageVisit;
import io.lintel.compat.request.ServletScope;
import io.lintel.container.PortletContainer;
import io.lintel.container.application.DeployedPortlet;
import io.lintel.container.descriptor.PreferenceValue;
import io.lintel.container.descriptor.PublicParameter;
import io.lintel.container.form.PortletForm;
import io.lintel.container.page.RelayedWindow;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.permission.Permission;
import io.lintel.model.permission.PermissionList;
import io.lintel.web.deployment.DeployedPortlets;
import io.lintel.web.log.LogContext;
import io.lintel.web.plan.RestrictedPreferences;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.signin.SignedIn;
import io.lintel.web.view.VisitView;
import io.lintel.web.view.VisitViewFactory;
import io.lintel.web.visit.ContributedPage;
import io.lintel.web.visit.PageContributors;
import io.lintel.web.visit.PortalExchange;
import io.lintel.web.visit.SiteVisit;
import io.lintel.web.visit.SiteVisitFactory;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import javax.portlet.PortletConfig;
import javax.portlet.PortletException;
import javax.portlet.PortletMode;
import javax.portlet.WindowState;
import javax.servlet.http.HttpSession;
import javax.xml.namespace.QName;
import org.exoplatform.services.security.ConversationState;
import org.jspecify.annotations.Nullable;

/** Runs deployed portlets for other servers, in the surroundings that they have on a page of the default site. */
public final class RelayedPortlets {
    private final PortletContainer container;
    private final DeployedPortlets portlets;
    private final SiteVisitFactory visits;
    private final VisitViewFactory views;
    private final PageContributors contributors;

    public RelayedPortlets(
            PortletContainer container,
            DeployedPortlets portlets,
            SiteVisitFactory visits,
            VisitViewFactory views,
            PageContributors contributors) {
        this.container = container;
        this.portlets = portlets;
        this.visits = visits;
        this.views = views;
        this.contributors = contributors;
    }

    /** Provided portlets are left out, since they may themselves be another server's. */
    public List<LocalPortlet> all(PortalExchange exchange) {
        return portlets.deployed().values().stream()
                .flatMap(application -> application.portlets().stream())
                .sorted(Comparator.comparing(DeployedPortlet::id))
                .<LocalPortlet>map(portlet -> new Adapter(portlet, exchange))
                .toList();
    }

    private PortletResult relay(
            DeployedPortlet portlet, PortalExchange carrier, PortletInvocation call, PortletInvocation.Phase phase)
            throws PortletException, IOException {
        User user = call.viewer().user();
        SignedIn signedIn =
                user == null ? null : new SignedIn(user, UUID.randomUUID().toString());
        SiteVisit visit = visits.create(
                new PortalExchange(carrier.request(), carrier.response(), signedIn),
                null,
                new PortalUrls(call.viewer().locale()));
        ConversationState.begin(user);
        Page blank = Page.blank(new PageKey(visit.site().key(), "relayed"), PermissionList.NOBODY, Permission.NOBODY);
        ContributedPage page = contributors
                .contribute(visit, carrier.request(), List.of(), blank, List.of())
                .orElseThrow();
        VisitView view =
                views.create(visit, List.of(), urls -> urls.node(visit.site().key(), List.of()));
        ServletScope servlet = ServletScope.current();
        try {
            return container.relay(
                    new RelayedWindow(
                            carrier.request(),
                            carrier.response(),
                            portlet,
                            call,
                            new VisitPortletUser(signedIn),
                            (name, values) -> !RestrictedPreferences.includes(portlet, name, values, false),
                            () -> Map.of(PortalView.ATTRIBUTE, view, PageVisit.ATTRIBUTE, page),
                            work -> LogContext.propagate(
                                    ConversationState.carry(() -> view.context().whileCurrent(work)))),
                    phase,
                    servlet == null ? monitor -> {} : servlet::lockOn);
        } finally {
            view.context().end();
            ConversationState.begin(carrier.user());
        }
    }

    private final class Adapter implements LocalPortlet {
        private final DeployedPortlet portlet;
        private final PortalExchange exchange;

        Adapter(DeployedPortlet portlet, PortalExchange exchange) {
            this.portlet = portlet;
            this.exchange = exchange;
        }

        @Override
        public String id() {
            return portlet.id();
        }

        @Override
        public PortletConfig config() {
            return portlet.config();
        }

        @Override
        public Set<PortletMode> modes() {
            return portlet.modes();
        }

        @Override
        public Set<WindowState> windowStates() {
            return portlet.states();
        }

        @Override
        public Map<String, List<QName>> publicParameters() {
            Map<String, List<QName>> names = new LinkedHashMap<>();
            for (PublicParameter parameter : portlet.descriptor().publicParameters()) {
                names.put(
                        parameter.identifier(),
                        Stream.concat(Stream.of(parameter.name()), parameter.aliases().stream())
                                .toList());
            }
            return names;
        }

        @Override
        public Map<QName, List<QName>> eventAliases() {
            Map<QName, List<QName>> aliases = new LinkedHashMap<>();
            portlet.application().descriptor().events().forEach(event -> aliases.put(event.name(), event.aliases()));
            return aliases;
        }

        @Override
        public Map<String, List<@Nullable String>> preferences() {
            Map<String, List<@Nullable String>> values = new LinkedHashMap<>();
            portlet.descriptor().preferences().forEach((name, preference) -> {
                if (!preference.readOnly()) {
                    values.put(name, preference.values());
                }
            });
            return values;
        }

        /** Anyone but an editor chooses as on a dashboard. So does everyone if the preference is read-only. */
        @Override
        public boolean mayChoose(String preference, List<@Nullable String> values, boolean editor) {
            Map<String, PreferenceValue> defaults = portlet.descriptor().preferences();
            PreferenceValue declared =
                    defaults.getOrDefault(preference, defaults.get(PortletForm.untranslated(preference)));
            boolean readOnly = declared != null && declared.readOnly();
            return !RestrictedPreferences.includes(portlet, preference, values, readOnly || !editor);
        }

        @Override
        public PortletResult invoke(PortletInvocation call, PortletInvocation.Phase phase)
                throws PortletException, IOException {
            return relay(portlet, exchange, call, phase);
        }

        @Override
        public void endSession(String session) {
            HttpSession open = portlet.application().sessions().session(session, false);
            if (open != null) {
                open.invalidate();
            }
        }
    }
}
