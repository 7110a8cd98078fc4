package io.lintel.web.view;

import io.lintel.api.identity.User;
import io.lintel.api.portal.Choice;
import io.lintel.api.portal.NodeView;
import io.lintel.api.portal.PageView;
import io.lintel.api.portal.PortalView;
import io.lintel.api.portal.SiteView;
import io.lintel.api.portal.UserView;
import io.lintel.kernel.resource.Extension;
import io.lintel.model.locale.Bundle;
import io.lintel.model.locale.Language;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.view.TreeNode;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.route.UrlText;
import io.lintel.web.signin.SignedIn;
import io.lintel.web.template.TemplateException;
import io.lintel.web.visit.Visit;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;
import org.exoplatform.portal.application.PortalRequestContext;
import org.exoplatform.web.application.JavascriptManager;
import org.jspecify.annotations.Nullable;
import org.owasp.encoder.Encode;

/** A {@link Visit} as portlets and templates see it. Windows that render in parallel share one. */
public final class VisitView implements PortalView {

    private final Visit visit;

    private final Function<PortalUrls, String> address;
    private final SiteModel site;
    private final JavascriptManager scripts = new JavascriptManager();

    /**
     * @param trail the nodes down to the one on show; empty on a page that belongs to no node
     * @param address writes the URL of the page as it is now
     */
    public VisitView(Visit visit, List<TreeNode> trail, Function<PortalUrls, String> address) {
        this.visit = visit;

        this.address = address;
        this.site = new SiteModel(visit, visit.site(), trail);
    }

    public static List<String> namesOf(List<TreeNode> trail) {
        return trail.stream().map(TreeNode::name).toList();
    }

    /** The label of the node on show. */
    public String nodeLabel() {
        List<NodeView> trail = site.trail();
        return trail.get(trail.size() - 1).getLabel();
    }

    Visit visit() {
        return visit;
    }

    /** What templates have asked for so far. */
    public JavascriptManager scripts() {
        return scripts;
    }

    /** For the portal's own templates. */
    public Canvas canvas() {
        return canvas(null, visit.texts());
    }

    private Canvas canvas(@Nullable Extension application, ResourceBundle texts) {
        return new Canvas(
                this,
                application,
                new PortalRequestContext(this, escape(visit.skin()), visit.locale(), texts, scripts));
    }

    @Override
    public void render(String template, Map<String, ?> bindings, RenderRequest request, RenderResponse response)
            throws IOException {
        ClassLoader caller = Thread.currentThread().getContextClassLoader();
        Extension application = visit.deployment().resources().extensions().stream()
                .filter(extension -> extension.classLoader() == caller)
                .findFirst()
                .orElse(null);
        ResourceBundle texts =
                request.getAttribute("javax.portlet.config") instanceof javax.portlet.PortletConfig config
                        ? config.getResourceBundle(visit.locale())
                        : visit.texts();
        Canvas canvas = canvas(application, texts);
        try {
            canvas.draw(canvas.template(template), new ComponentView(response.getNamespace()), bindings);
        } catch (TemplateException e) {
            if (!visit.deployment().development()) {
                throw e;
            }
            canvas.output()
                    .append("<pre class=\"portlet-msg-error\">")
                    .append(escape(String.valueOf(e.getMessage())))
                    .append("</pre>");
        }
        response.setContentType("text/html");
        response.getWriter().write(canvas.output().toString());
    }

    @Override
    public SiteView getSite() {
        return site;
    }

    @Override
    public SiteView getHomeSite() {
        return model(visit.homeSite());
    }

    @Override
    public @Nullable UserView getUser() {
        User user = visit.user();
        return user == null ? null : new UserModel(user, visit.access().isAdministrator(user));
    }

    @Override
    public @Nullable PageView getPage() {
        return site.page()
                .flatMap(visit.store().pages()::find)
                .map(page -> new PageModel(visit, page))
                .orElse(null);
    }

    @Override
    public List<NodeView> getBreadcrumb() {
        return site.trail();
    }

    @Override
    public List<SiteView> getPortalSites() {
        return viewable(visit.store().sites().keys(SiteType.PORTAL).stream())
                .filter(Site::displayed)
                .sorted(Comparator.comparingInt(Site::displayOrder))
                .<SiteView>map(this::model)
                .filter(view -> view.isCurrent() || !view.getMenu().isEmpty())
                .toList();
    }

    @Override
    public List<SiteView> getGroupSites() {
        User user = visit.user();
        if (user == null) {
            return List.of();
        }
        return viewable(visit.deployment().navigator().groupSites(user).stream())
                .map(this::model)
                .filter(group -> !group.getMenu().isEmpty())
                .<SiteView>map(group -> group)
                .toList();
    }

    @Override
    public @Nullable SiteView getUserSite() {
        User user = visit.user();
        return user == null
                ? null
                : viewable(Stream.of(SiteKey.user(user.name())))
                        .map(this::model)
                        .findFirst()
                        .orElse(null);
    }

    private Stream<Site> viewable(Stream<SiteKey> keys) {
        return keys.filter(key -> visit.access().hasNavigation(visit.user(), key))
                .flatMap(key -> visit.store().sites().find(key).stream())
                .filter(found -> visit.access().canView(visit.user(), found));
    }

    private SiteModel model(Site other) {
        return other.key().equals(visit.site().key()) ? site : new SiteModel(visit, other, List.of());
    }

    @Override
    public Choice getLanguage() {
        return choice(visit.language());
    }

    @Override
    public List<Choice> getLanguages() {
        return visit.deployment().translations().languages().all().stream()
                .map(this::choice)
                .toList();
    }

    private Choice choice(Language language) {
        String tag = language.locale().toLanguageTag();
        // The way back names no language, which would beat the one chosen.
        return new ChoiceModel(
                tag,
                language::nativeName,
                language.equals(visit.language()),
                () -> preferenceUrl("language", tag, new PortalUrls(null)));
    }

    @Override
    public List<Choice> getSkins() {
        return visit.user() == null
                ? List.of()
                : visit.deployment().skins().skinNames().stream()
                        .<Choice>map(name -> new ChoiceModel(
                                name,
                                () -> name,
                                name.equals(visit.skin()),
                                () -> preferenceUrl("skin", name, visit.urls())))
                        .toList();
    }

    private String preferenceUrl(String name, String value, PortalUrls urls) {
        SignedIn signedIn = visit.signedIn();
        return PortalUrls.preference(name, value, signedIn == null ? null : signedIn.token(), address.apply(urls));
    }

    @Override
    public String getSignInUrl() {
        return escape(visit.urls().login(address.apply(visit.urls())));
    }

    @Override
    public boolean isRegistrationOpen() {
        return visit.store().settings().get().registration();
    }

    @Override
    public String consoleUrl(String node, Map<String, String> parameters) {
        var query = new StringJoiner("&");
        parameters.forEach((name, value) -> query.add(UrlText.encode(name) + "=" + UrlText.encode(unescape(value))));
        return escape(PortalUrls.withQuery(visit.urls().node(SiteKey.CONSOLE, List.of(node)), query.toString()));
    }

    /** The reverse of {@link #escape}. */
    private static String unescape(String html) {
        return html.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&#34;", "\"")
                .replace("&#39;", "'")
                .replace("&amp;", "&");
    }

    @Override
    public String getSignOutUrl() {
        return PortalUrls.LOGOUT + "?next="
                + UrlText.encode(visit.urls().node(visit.homeSite().key(), List.of()));
    }

    @Override
    public String getCsrfToken() {
        SignedIn signedIn = visit.signedIn();
        return signedIn == null ? "" : signedIn.token();
    }

    @Override
    public String text(String key) {
        return text(visit.texts(), key);
    }

    static String text(ResourceBundle texts, String key) {
        String text = texts instanceof Bundle bundle
                ? bundle.find(key).orElse(null)
                : texts.containsKey(key) ? texts.getString(key) : null;
        return text != null ? text : Encode.forHtml(key.substring(key.lastIndexOf('.') + 1));
    }

    @Override
    public String escape(String text) {
        return Encode.forHtml(text);
    }
}
