package io.lintel.web.visit;

import io.lintel.api.identity.User;
import io.lintel.api.locale.LocalePolicy;
import io.lintel.model.locale.Language;
import io.lintel.model.locale.Languages;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.web.deployment.Deployment;
import io.lintel.web.deployment.Store;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.route.UrlText;
import io.lintel.web.signin.Cookies;
import io.lintel.web.signin.SignedIn;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** One request to the portal, with its user known. */
public record Exchange(
        HttpServletRequest request,
        HttpServletResponse response,
        Deployment deployment,
        Store store,
        @Nullable SignedIn signedIn) {

    public @Nullable User user() {
        return signedIn == null ? null : signedIn.user();
    }

    public @Nullable String query(String name) {
        return UrlText.parameter(request.getQueryString(), name);
    }

    /** The path and query that were asked for. */
    public String url() {
        return PortalUrls.withQuery(request.getRequestURI(), request.getQueryString());
    }

    public SiteKey defaultSite() {
        return SiteKey.portal(deployment
                .defaultSites()
                .forHost(request.getServerName(), store.settings().get()));
    }

    /** The language that a URL names: in its path, else as {@code ?lang=}. */
    public PortalUrls urls(@Nullable Locale inPath) {
        return new PortalUrls(inPath != null ? inPath : locale(query(PortalUrls.LANGUAGE_PARAMETER)));
    }

    /** @param site null for the host's default site */
    public Visit visit(@Nullable Site site, PortalUrls urls) {
        Site home = site != null
                        && site.key().type() == SiteType.PORTAL
                        && !site.key().equals(SiteKey.CONSOLE)
                ? site
                : store.sites().find(defaultSite()).orElseGet(() -> Site.blank(defaultSite()));
        Site shown = site != null ? site : home;
        User user = user();
        Map<String, String> profile = user == null ? Map.of() : user.profile();
        Languages languages = deployment.translations().languages();
        Locale chosen = deployment
                .localePolicy()
                .choose(new LocalePolicy.Candidates(
                        urls.language(),
                        locale(profile.get(Visit.LANGUAGE_ATTRIBUTE)),
                        locale(Cookies.read(request, Visit.LANGUAGE_COOKIE)),
                        // Without the header, the servlet API would answer with the server's own locale.
                        request.getHeader("Accept-Language") == null
                                ? List.of()
                                : Collections.list(request.getLocales()),
                        locale(shown.locale()),
                        languages.locales()));
        Language language = languages.find(chosen).orElse(languages.defaultLanguage());
        return new Visit(
                deployment,
                store,
                signedIn,
                language,
                urls,
                shown,
                home,
                deployment.skins().choose(profile.get(Visit.SKIN_ATTRIBUTE), shown.skin()),
                deployment.translations().portal(language.locale()));
    }

    /** Whether the browser says that a page of another site sent this request. */
    public boolean isCrossSite() {
        String fetchSite = request.getHeader("Sec-Fetch-Site");
        if (fetchSite != null) {
            return fetchSite.equals("cross-site");
        }
        // Over plain HTTP browsers send no Sec-Fetch-Site, but a form's post still carries its origin.
        String origin = request.getHeader("Origin");
        return origin != null && !origin.endsWith("//" + request.getHeader("Host"));
    }

    /** @param url on this server */
    public void redirect(String url) {
        boolean reads = request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
        response.setStatus(reads ? HttpServletResponse.SC_FOUND : HttpServletResponse.SC_SEE_OTHER);
        response.setHeader("Location", url);
        response.setHeader("Cache-Control", "no-store");
    }

    private static @Nullable Locale locale(@Nullable String code) {
        return code == null ? null : Language.parse(code).orElse(null);
    }
}
