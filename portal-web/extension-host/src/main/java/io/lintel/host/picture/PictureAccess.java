package io.lintel.host.picture;

import io.lintel.api.identity.User;
import io.lintel.model.access.AccessControl;
import io.lintel.model.image.PictureName;
import io.lintel.model.layout.Layout;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.page.PageStore;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.tree.NavigationNode;
import io.lintel.navigation.tree.NavigationStore;
import io.lintel.rest.layout.PictureRights;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A picture is protected by the page or site that has it, which a key such as {@code portal::shop::home} names. */
public final class PictureAccess {
    private final SiteStore sites;
    private final PageStore pages;
    private final NavigationStore navigations;
    private final AccessControl access;
    private final PictureRights rights;

    public PictureAccess(
            SiteStore sites, PageStore pages, NavigationStore navigations, AccessControl access, PictureRights rights) {
        this.sites = sites;
        this.pages = pages;
        this.navigations = navigations;
        this.access = access;
        this.rights = rights;
    }

    boolean mayEdit(@Nullable User user, String document) {
        return user != null
                && page(document)
                        .map(page -> access.canManage(user, page))
                        .or(() -> site(document).map(site -> access.canManage(user, site)))
                        .orElse(false);
    }

    boolean isOfDashboard(String document) {
        return page(document)
                .map(page -> page.key().site())
                .or(() -> site(document).map(Site::key))
                .filter(key -> key.type() == SiteType.USER)
                .isPresent();
    }

    void recordUpload(User user, PictureName picture) {
        rights.recordUpload(user, picture);
    }

    /** Editors also see what they have just uploaded, and the pictures of their drafts and of earlier versions. */
    boolean isShownToEditor(@Nullable User user, PictureName picture, String document) {
        return user != null
                && mayEdit(user, document)
                && page(document)
                        .map(page -> rights.mayUse(user, picture, page))
                        .or(() -> site(document).map(site -> rights.mayUse(user, picture, site)))
                        .orElse(false);
    }

    /**
     * Whether the published page or site shows the picture to this user.
     *
     * @param shownIn the key of another site whose menu leads to the page
     */
    boolean isShownTo(@Nullable User user, PictureName picture, String document, @Nullable String shownIn) {
        Optional<Layout> layout = page(document)
                .filter(page -> !page.unpublished())
                .filter(page -> access.canView(user, page) && isReachable(user, page.key(), shownIn))
                .map(Page::layout)
                .or(() -> site(document)
                        .filter(site -> access.canView(user, site))
                        .map(Site::layout));
        return layout.stream()
                .flatMap(found -> PictureName.allIn(found, permissions -> access.allows(user, permissions)))
                .anyMatch(picture::equals);
    }

    private boolean isReachable(@Nullable User user, PageKey page, @Nullable String shownIn) {
        return (shownIn == null ? sites.find(page.site()) : site(shownIn).filter(site -> leadsTo(site, page)))
                .filter(site -> access.canView(user, site))
                .isPresent();
    }

    private boolean leadsTo(Site site, PageKey page) {
        return navigations.find(site.key()).stream()
                .flatMap(navigation -> navigation.nodes().stream())
                .flatMap(NavigationNode::flatten)
                .anyMatch(node -> page.equals(node.page()));
    }

    private Optional<Page> page(String key) {
        return parsed(key, PageKey::parse).flatMap(pages::find);
    }

    private Optional<Site> site(String key) {
        return parsed(key, SiteKey::parse)
                .filter(site -> site.nameError().isEmpty())
                .flatMap(sites::find);
    }

    private static <K> Optional<K> parsed(String key, Function<String, K> parser) {
        try {
            return Optional.of(parser.apply(key));
        } catch (IllegalArgumentException notSuchAKey) {
            return Optional.empty();
        }
    }
}
