package io.lintel.host.adapter;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.lintel.api.web.Picture;
import io.lintel.host.picture.PictureUrls;
import io.lintel.model.block.SafeHtml;
import io.lintel.model.block.SafeLinks;
import io.lintel.model.image.PictureName;
import io.lintel.model.layout.Layout;
import io.lintel.model.page.Page;
import io.lintel.model.site.SiteKey;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.visit.SiteVisit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns the stored values of links, HTML and pictures into what a page shows. It trusts none. Thread-safe. */
final class PreferenceResolver {
    private static final int MAX_CHARACTERS = 4 * 1024 * 1024;

    private final PageLinkResolver pageLinks;

    /** So that a warm view parses nothing. */
    private final Cache<HtmlKey, Cleaned> cleaned = Caffeine.newBuilder()
            .maximumWeight(MAX_CHARACTERS)
            .<HtmlKey, Cleaned>weigher((key, value) -> 100 + key.html.length() + value.html.length())
            .executor(Runnable::run)
            .build();

    /** @param redirected the links that do not lead where they say, each with its address, or empty to leave it out */
    private record HtmlKey(String html, SiteKey site, PortalUrls urls, Map<String, String> redirected) {}

    /** @param links as they are stored */
    private record Cleaned(String html, Set<String> links) {}

    PreferenceResolver(PageLinkResolver pageLinks) {
        this.pageLinks = pageLinks;
    }

    /** @param preview whether links that lead nowhere stay, for an editor to work on */
    Optional<String> link(SiteVisit visit, Page page, String value, boolean preview) {
        if (value.isBlank() || !SafeLinks.isLink(value)) {
            return Optional.empty();
        }
        return presentAddress(visit.urls(), siteOf(visit, page, value), value, preview);
    }

    String html(SiteVisit visit, Page page, String value, boolean preview) {
        SiteKey site = siteOf(visit, page, value);
        PortalUrls urls = visit.urls();
        Cleaned whole = cleaned.get(new HtmlKey(value, site, urls, Map.of()), PreferenceResolver::clean);
        Map<String, String> redirected = new HashMap<>();
        for (String link : whole.links) {
            String present = presentAddress(urls, site, link, preview).orElse("");
            if (!present.equals(storedAddress(urls, site, link))) {
                redirected.put(link, present);
            }
        }
        return redirected.isEmpty()
                ? whole.html
                : cleaned.get(new HtmlKey(value, site, urls, redirected), PreferenceResolver::clean).html;
    }

    private static Cleaned clean(HtmlKey key) {
        Set<String> links = new HashSet<>();
        String html = SafeHtml.forPage(key.html, link -> {
            links.add(link);
            return key.redirected.getOrDefault(link, storedAddress(key.urls, key.site, link));
        });
        return new Cleaned(html, Set.copyOf(links));
    }

    /** A page keeps its own site's links in another site's menu. The layout around it has those of the site on show. */
    private static SiteKey siteOf(SiteVisit visit, Page page, String value) {
        SiteKey own = page.key().site();
        SiteKey shown = visit.site().key();
        return own.equals(shown) || (holds(visit.site().layout(), value) && !holds(page.layout(), value)) ? shown : own;
    }

    private static boolean holds(Layout layout, String value) {
        return layout.windows()
                .flatMap(window -> window.preferences().stream())
                .flatMap(preference -> Stream.ofNullable(preference.values()))
                .flatMap(List::stream)
                .anyMatch(value::equals);
    }

    private Optional<String> presentAddress(PortalUrls urls, SiteKey site, String value, boolean preview) {
        String link = value.strip();
        if (!link.startsWith(SafeLinks.PAGE)) {
            return Optional.of(link);
        }
        List<String> stored = pathOf(link);
        return pageLinks
                .target(site, stored)
                .or(() -> preview ? Optional.of(stored) : Optional.empty())
                .map(path -> urls.node(site, path) + anchorOf(link));
    }

    private static String storedAddress(PortalUrls urls, SiteKey site, String value) {
        String link = value.strip();
        return link.startsWith(SafeLinks.PAGE) ? urls.node(site, pathOf(link)) + anchorOf(link) : link;
    }

    private static List<String> pathOf(String pageLink) {
        String path = pageLink.substring(
                SafeLinks.PAGE.length(), pageLink.length() - anchorOf(pageLink).length());
        return Arrays.stream(path.split("/", -1))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static String anchorOf(String pageLink) {
        int start = pageLink.indexOf('#');
        return start < 0 ? "" : pageLink.substring(start);
    }

    Optional<Picture> picture(SiteVisit visit, Page page, String value) {
        PictureName name = PictureName.ofValue(value).orElse(null);
        if (name == null) {
            return value.isBlank() || !SafeLinks.isPictureAddress(value)
                    ? Optional.empty()
                    : Optional.of(new Picture(value.strip(), "", 0, 0));
        }
        SiteKey site = visit.site().key();
        // A picture of the site's layout has one address on all its pages, and so is fetched once.
        return Optional.of(
                PictureName.allIn(visit.site().layout(), visit::may).anyMatch(name::equals)
                        ? PictureUrls.of(name, site.toString(), null)
                        : PictureUrls.of(
                                name, page.key().toString(), page.key().site().equals(site) ? null : site));
    }
}
