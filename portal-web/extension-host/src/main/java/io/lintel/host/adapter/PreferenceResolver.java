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
import io.lintel.navigation.view.NavigationResolver;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.visit.SiteVisit;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the stored values of links, HTML and pictures into what a page shows. It trusts none. Thread-safe. */
final class PreferenceResolver {
    private static final int MAX_CHARACTERS = 4 * 1024 * 1024;

    private final NavigationResolver navigator;

    /** So that a warm view parses nothing. */
    private final Cache<HtmlKey, Cleaned> cleaned = Caffeine.newBuilder()
            .maximumWeight(MAX_CHARACTERS)
            .<HtmlKey, Cleaned>weigher((key, value) -> 100 + key.html.length() + value.html.length())
            .executor(Runnable::run)
            .build();

    /** @param withheld the links that are left out */
    private record HtmlKey(String html, SiteKey site, PortalUrls urls, Set<String> withheld) {}

    /** @param links as they are stored */
    private record Cleaned(String html, Set<String> links) {}

    PreferenceResolver(NavigationResolver navigator) {
        this.navigator = navigator;
    }

    /** @param preview whether links to unpublished pages stay, for an editor to work on */
    Optional<String> link(SiteVisit visit, Page page, String value, boolean preview) {
        if (value.isBlank() || !SafeLinks.isLink(value)) {
            return Optional.empty();
        }
        SiteKey site = siteOf(visit, page, value);
        return !preview && awaitsPublishing(site, value)
                ? Optional.empty()
                : Optional.of(address(visit.urls(), site, value));
    }

    String html(SiteVisit visit, Page page, String value, boolean preview) {
        SiteKey site = siteOf(visit, page, value);
        Cleaned whole = cleaned.get(new HtmlKey(value, site, visit.urls(), Set.of()), PreferenceResolver::clean);
        Set<String> withheld = whole.links.stream()
                .filter(link -> !preview && awaitsPublishing(site, link))
                .collect(Collectors.toSet());
        return withheld.isEmpty()
                ? whole.html
                : cleaned.get(new HtmlKey(value, site, visit.urls(), withheld), PreferenceResolver::clean).html;
    }

    private static Cleaned clean(HtmlKey key) {
        Set<String> links = new HashSet<>();
        String html = SafeHtml.forPage(key.html, link -> {
            links.add(link);
            return key.withheld.contains(link) ? "" : address(key.urls, key.site, link);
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

    private boolean awaitsPublishing(SiteKey site, String value) {
        String link = value.strip();
        return link.startsWith(SafeLinks.PAGE)
                && navigator
                        .resolve(site, pathAndAnchor(link)[0], null)
                        .filter(navigator::awaitsPublishing)
                        .isPresent();
    }

    private static String address(PortalUrls urls, SiteKey site, String value) {
        String link = value.strip();
        if (!link.startsWith(SafeLinks.PAGE)) {
            return link;
        }
        String[] parts = pathAndAnchor(link);
        List<String> path = Arrays.stream(parts[0].split("/", -1))
                .filter(name -> !name.isEmpty())
                .toList();
        return urls.node(site, path) + (parts.length > 1 ? "#" + parts[1] : "");
    }

    private static String[] pathAndAnchor(String pageLink) {
        return pageLink.substring(SafeLinks.PAGE.length()).split("#", 2);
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
