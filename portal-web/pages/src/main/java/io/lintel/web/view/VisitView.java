package io.lintel.web.view;

import io.lintel.api.identity.User;
import io.lintel.api.portal.Choice;
import io.lintel.api.portal.NodeView;
import io.lintel.api.portal.PageView;
import io.lintel.api.portal.PortalView;
import io.lintel.api.portal.SiteView;
import io.lintel.api.portal.UserView;
import io.lintel.compat.request.CallerText;
import io.lintel.compat.request.ServletScope;
import io.lintel.compat.request.TemplatePortletContext;
import io.lintel.model.locale.Language;
import io.lintel.model.locale.MergedBundle;
import io.lintel.model.locale.SupportedLanguages;
import io.lintel.model.locale.TranslationService;
import io.lintel.model.settings.SettingsStore;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteLanguages;
import io.lintel.navigation.view.TreeNode;
import io.lintel.skin.SkinService;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.route.UrlText;
import io.lintel.web.signin.SignedIn;
import io.lintel.web.template.TemplateException;
import io.lintel.web.template.TemplateResolver;
import io.lintel.web.visit.SiteVisit;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;
import org.exoplatform.portal.application.PortalRequestContext;
import org.exoplatform.web.application.JavascriptManager;
import org.exoplatform.webui.application.WebuiRequestContext;
import org.jspecify.annotations.Nullable;
import org.owasp.encoder.Encode;

/** A {@link SiteVisit} as portlets and templates see it. Windows that render in parallel share one. */
public final class VisitView implements PortalView {

    private final SiteModelFactory models;
    private final SupportedLanguages languages;
    private final SkinService skins;
    private final SettingsStore settings;
    private final TemplateResolver templates;

    private final SiteVisit visit;
    private final Function<PortalUrls, String> address;
    private final SiteModel site;
    private final JavascriptManager scripts = new JavascriptManager();
    private final PortalRequestContext context;
    private final AtomicInteger overridingTemplates = new AtomicInteger();
    private final AtomicInteger addressReads = new AtomicInteger();

    VisitView(
            SiteModelFactory models,
            SupportedLanguages languages,
            SkinService skins,
            SettingsStore settings,
            TemplateResolver templates,
            SiteVisit visit,
            List<TreeNode> trail,
            Function<PortalUrls, String> address) {
        this.models = models;
        this.languages = languages;
        this.skins = skins;
        this.settings = settings;
        this.templates = templates;
        this.visit = visit;

        this.address = address;
        this.site = models.create(visit, visit.site(), trail);
        ServletScope servlet = ServletScope.current();
        this.context = new PortalRequestContext(
                this,
                visit.skin(),
                visit.locale(),
                visit.texts(),
                scripts,
                () -> new VisitRequestSource(this, models, site, servlet));
    }

    public static List<String> namesOf(List<TreeNode> trail) {
        return trail.stream().map(TreeNode::name).toList();
    }

    /** The label of the node on show. */
    public String nodeLabel() {
        List<NodeView> trail = site.trail();
        return trail.get(trail.size() - 1).getLabel();
    }

    SiteVisit visit() {
        return visit;
    }

    /** What templates have asked for so far. */
    public JavascriptManager scripts() {
        return scripts;
    }

    /** The request as GateIn's classes know it. */
    public PortalRequestContext context() {
        return context;
    }

    /** How many templates have run that are neither bundled nor their portlet's own. They may print something else each time. */
    public int overridingTemplates() {
        return overridingTemplates.get();
    }

    /** How often the page's own address, with its query, has been written into a link. */
    public int addressReads() {
        return addressReads.get();
    }

    private String address(PortalUrls urls) {
        addressReads.incrementAndGet();
        return address.apply(urls);
    }

    void noteOverridingTemplate() {
        overridingTemplates.incrementAndGet();
    }

    boolean isDevelopment() {
        return templates.isDevelopment();
    }

    /** For the portal's own templates. */
    public TemplateRenderer renderer() {
        return new TemplateRenderer(templates, this, null, context);
    }

    /** For the portlet whose application's class loader is the thread's. */
    TemplateRenderer portletRenderer(WebuiRequestContext portlet) {
        return new TemplateRenderer(
                templates, this, templates.applicationOf(Thread.currentThread().getContextClassLoader()), portlet);
    }

    @Override
    public void render(String template, Map<String, ?> bindings, RenderRequest request, RenderResponse response)
            throws IOException {
        ResourceBundle texts =
                request.getAttribute("javax.portlet.config") instanceof javax.portlet.PortletConfig config
                        ? config.getResourceBundle(visit.locale())
                        : visit.texts();
        TemplateRenderer renderer = portletRenderer(new TemplatePortletContext(context, texts, request, response));
        var component = new PortletView(response.getNamespace(), renderer, this, request);
        try {
            renderer.draw(renderer.template(template), component, bindings);
        } catch (TemplateException e) {
            if (!templates.isDevelopment()) {
                throw e;
            }
            renderer.output()
                    .append("<pre class=\"portlet-msg-error\">")
                    .append(escape(String.valueOf(e.getMessage())))
                    .append("</pre>");
        }
        response.setContentType("text/html");
        response.getWriter().write(component.enclose(renderer.output().toString()));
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
        return site.page().flatMap(key -> models.page(visit, key)).orElse(null);
    }

    @Override
    public List<NodeView> getBreadcrumb() {
        return site.trail();
    }

    @Override
    public List<SiteView> getPortalSites() {
        return models.portalSites(visit)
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
        return models.groupSites(visit, user)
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
                : models.userSite(visit, user).map(this::model).orElse(null);
    }

    SiteModel model(Site other) {
        return other.key().equals(visit.site().key()) ? site : models.create(visit, other, List.of());
    }

    @Override
    public Choice getLanguage() {
        return choice(visit.language());
    }

    @Override
    public List<Choice> getLanguages() {
        return SiteLanguages.of(visit.site(), languages).all().stream()
                .map(this::choice)
                .toList();
    }

    private Choice choice(Language language) {
        String tag = language.locale().toLanguageTag();
        // The return URL names no language, since that would override the chosen one.
        return new ChoiceModel(
                tag,
                language::nativeName,
                language.equals(visit.language()),
                () -> preferenceUrl("language", tag, new PortalUrls(null)));
    }

    @Override
    public List<Choice> getSkins() {
        return visit.user() == null || !SiteVisit.allowsSkinSwitching(visit.site(), visit.homeSite())
                ? List.of()
                : skins.skinNames().stream()
                        .<Choice>map(name -> new ChoiceModel(
                                name,
                                () -> name,
                                name.equals(visit.skin()),
                                () -> preferenceUrl("skin", name, visit.urls())))
                        .toList();
    }

    private String preferenceUrl(String name, String value, PortalUrls urls) {
        SignedIn signedIn = visit.signedIn();
        return PortalUrls.preference(name, value, signedIn == null ? null : signedIn.token(), address(urls));
    }

    @Override
    public String getSignInUrl() {
        return escape(visit.urls().login(address(visit.urls())));
    }

    @Override
    public boolean isRegistrationOpen() {
        return settings.get().registration();
    }

    @Override
    public String consoleUrl(String node, Map<String, String> parameters) {
        var query = new StringJoiner("&");
        parameters.forEach(
                (name, value) -> query.add(UrlText.encode(name) + "=" + UrlText.encode(CallerText.unescape(value))));
        return escape(PortalUrls.withQuery(visit.urls().node(SiteKey.CONSOLE, List.of(node)), query.toString()));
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

    String text(ResourceBundle texts, String key) {
        String text = texts instanceof MergedBundle bundle
                ? bundle.find(key).orElse(null)
                : texts.containsKey(key) ? texts.getString(key) : null;
        if (text == null && templates.isDevelopment()) {
            templates.warnInRunningTemplate(TranslationService.describeMissing(key, texts.keySet()));
        }
        return text != null ? text : Encode.forHtml(key.substring(key.lastIndexOf('.') + 1));
    }

    @Override
    public String escape(String text) {
        return Encode.forHtml(text);
    }
}
