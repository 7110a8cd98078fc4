package io.lintel.content.page;

import io.lintel.api.identity.User;
import io.lintel.api.site.PortalSite;
import io.lintel.api.site.SitePage;
import io.lintel.api.web.PageVisit;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.FileUrls;
import io.lintel.content.library.Entry;
import io.lintel.content.library.Folders;
import io.lintel.content.library.View;
import io.lintel.content.type.DocumentType;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes and reads the URLs of documents on one site, for one user. */
public final class Addresses {
    /** eXo's folder for logos, footers and the like, which are no pages by themselves. */
    private static final String FURNITURE = "/site artifacts/";

    private final View view;
    private final PortalSite site;
    private final @Nullable User user;
    private final @Nullable Locale language;

    private @Nullable List<Viewers> detailPages;

    /** @param page the one that the document is a part of; null if the URL is the document's own */
    public record Address(String url, @Nullable SitePage page) {}

    /** @param language the one for URLs to name, if any */
    public Addresses(View view, PortalSite site, @Nullable User user, @Nullable Locale language) {
        this.view = view;
        this.site = site;
        this.user = user;
        this.language = language;
    }

    public static Addresses of(View view, PageVisit visit) {
        return new Addresses(view, visit.site(), visit.user(), visit.languageInUrl());
    }

    /**
     * Where search and the sitemap send the user. A document that is only on pages which they cannot reach has no such
     * place, even if they may read its folder.
     */
    public Optional<Address> find(Entry document) {
        List<SitePlan.Place> places = plan().placesOf(document);
        if (places.isEmpty()) {
            return unplaced(document).map(url -> new Address(url, null));
        }
        return places.stream()
                .filter(place -> isOpen(place.viewers().page())
                        && place.viewers().page().isListed()
                        && place.window().isVisibleTo(user))
                .findFirst()
                .map(place -> Optional.ofNullable(place.list())
                        .filter(ListSettings::linksToDocuments)
                        .flatMap(list -> fromList(document, list, place.viewers()))
                        .map(url -> new Address(url, null))
                        .orElse(new Address(
                                place.viewers().page().url(language),
                                place.viewers().page())));
    }

    private Optional<String> unplaced(Entry document) {
        boolean own = ContentPaths.isBelow(document.path(), root())
                || ContentPaths.isBelow(document.path(), ContentPaths.SHARED);
        if (!own || document.path().contains(FURNITURE)) {
            return Optional.empty();
        }
        if (document.is(DocumentType.FILE)) {
            return Optional.of(FileUrls.of(document.path()));
        }
        if (detailPages == null) {
            detailPages =
                    plan().detailPages().filter(this::showsAnyDocument).limit(1).toList();
        }
        return detailPages.stream().findFirst().flatMap(page -> onDetailPage(document, page));
    }

    /** The list's detail page if the site has it, else the list's own page. A file is simply downloaded. */
    public Optional<String> fromList(Entry document, ListSettings list, Viewers own) {
        if (document.is(DocumentType.FILE)) {
            return Optional.of(FileUrls.of(document.path()));
        }
        return plan().at(list.basePath())
                .filter(this::showsAnyDocument)
                .flatMap(page -> onDetailPage(document, page))
                .or(() ->
                        own.listsFor(user).anyMatch(list::equals) ? onListPage(document, list, own) : Optional.empty());
    }

    /** The page of a list's {@code basePath}, if the user may view it. */
    public Optional<String> node(String path) {
        return plan().at(path).map(Viewers::page).filter(this::isOpen).map(page -> page.url(language));
    }

    /** The document that the rest of a URL names on a detail page. */
    public Optional<Entry> detail(List<String> subpath) {
        return bases().flatMap(base -> view.tree().document(base + "/" + String.join("/", subpath)).stream())
                .findFirst();
    }

    /** The same on a list's own page. */
    public Optional<Entry> inList(ListSettings list, List<String> subpath) {
        String rest = String.join("/", subpath);
        if (!list.linksToDocuments()) {
            return Optional.empty();
        }
        return list.handPicked()
                ? list.paths().stream()
                        .flatMap(path -> view.tree().document(path).stream())
                        .filter(entry -> entry.name().equals(rest))
                        .findFirst()
                : list.folder(view.tree()).flatMap(folder -> view.tree().document(folder + "/" + rest));
    }

    private Optional<String> onDetailPage(Entry document, Viewers page) {
        return bases().filter(base -> ContentPaths.isBelow(document.path(), base))
                .map(base -> document.path().substring(base.length()))
                .filter(rest -> detail(List.of(rest.substring(1)))
                        .filter(found -> found.key().equals(document.key()))
                        .isPresent())
                .findFirst()
                .map(rest -> page.page().url(language) + ContentPaths.encode(rest));
    }

    private Optional<String> onListPage(Entry document, ListSettings list, Viewers own) {
        String folder = list.folder(view.tree()).orElse(document.folder());
        return ContentPaths.isBelow(document.path(), folder)
                ? Optional.of(own.page().url(language)
                        + ContentPaths.encode(document.path().substring(folder.length())))
                : Optional.empty();
    }

    /** A URL leaves out as much of the path as it can. */
    private Stream<String> bases() {
        return Stream.of(root() + "/" + Folders.WEB_CONTENTS, root(), ContentPaths.SITES, ContentPaths.ROOT);
    }

    private boolean showsAnyDocument(Viewers page) {
        return page.showsAnyDocument(user) && isOpen(page.page());
    }

    private boolean isOpen(SitePage page) {
        return page.isVisibleTo(user);
    }

    private String root() {
        return ContentPaths.ofSite(site.name());
    }

    private SitePlan plan() {
        return SitePlan.of(site, view.tree());
    }
}
