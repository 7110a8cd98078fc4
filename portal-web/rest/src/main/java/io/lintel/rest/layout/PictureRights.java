package io.lintel.rest.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.lintel.api.identity.User;
import io.lintel.model.access.AccessControl;
import io.lintel.model.draft.DraftStore;
import io.lintel.model.image.PictureName;
import io.lintel.model.layout.Layout;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageStore;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteStore;
import io.lintel.rest.call.ApiJson;
import io.lintel.store.DocumentId;
import io.lintel.store.Revision;
import io.lintel.store.UploadReceipts;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which pictures an editor may see in a page or site, and put into it: their own uploads, and those that it has, or had,
 * or that their draft of it has. Knowing a picture's name is not enough, since that is in its address. Thread-safe.
 */
public final class PictureRights {
    private final SiteStore sites;
    private final PageStore pages;
    private final DraftStore drafts;
    private final UploadReceipts receipts;
    private final AccessControl access;

    /** What the drafts of pages and of sites have in common. */
    @JsonIgnoreProperties(ignoreUnknown = true)
    public record DraftJson(@Nullable LayoutJson layout) {}

    public PictureRights(
            SiteStore sites, PageStore pages, DraftStore drafts, UploadReceipts receipts, AccessControl access) {
        this.sites = sites;
        this.pages = pages;
        this.drafts = drafts;
        this.receipts = receipts;
        this.access = access;
    }

    public void recordUpload(User user, PictureName picture) {
        receipts.add(user.name(), picture.value());
    }

    /** @param page one that the user may edit */
    public boolean mayUse(User user, PictureName picture, Page page) {
        return isAtHand(user, picture, page.layout(), pages.id(page.key()))
                || wasIn(pages.history(page.key()), picture, Page::layout, old -> access.canManage(user, old));
    }

    /** @param site one that the user may edit */
    public boolean mayUse(User user, PictureName picture, Site site) {
        return isAtHand(user, picture, site.layout(), sites.id(site.key()))
                || wasIn(sites.history(site.key()), picture, Site::layout, old -> access.canManage(user, old));
    }

    private boolean isAtHand(User user, PictureName picture, Layout current, DocumentId document) {
        return access.isAdministrator(user)
                || isIn(current, picture)
                || receipts.has(user.name(), picture.value())
                || isInDraft(user, picture, document);
    }

    private boolean isInDraft(User user, PictureName picture, DocumentId document) {
        LayoutJson layout = drafts.find(user.name(), document)
                .map(json -> ApiJson.read(json.getBytes(UTF_8), DraftJson.class))
                .map(DraftJson::layout)
                .orElse(null);
        return layout != null && valuesIn(layout.children()).anyMatch(picture.value()::equals);
    }

    /** What came before a deletion may have been someone else's, of the same name. */
    private static <V> boolean wasIn(
            List<Revision<V>> oldestFirst, PictureName picture, Function<V, Layout> layout, Predicate<V> couldEdit) {
        boolean beforeDeletion = false;
        for (int index = oldestFirst.size() - 1; index >= 0; index--) {
            V version = oldestFirst.get(index).value();
            if (version == null) {
                beforeDeletion = true;
            } else if ((!beforeDeletion || couldEdit.test(version)) && isIn(layout.apply(version), picture)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isIn(Layout layout, PictureName picture) {
        return PictureName.allIn(layout, permissions -> true).anyMatch(picture::equals);
    }

    /** Only the places that {@link PictureName#allIn} reads, since no other was checked when the draft was saved. */
    private static Stream<String> valuesIn(@Nullable List<ItemJson> items) {
        return Stream.ofNullable(items).flatMap(List::stream).flatMap(PictureRights::valuesOf);
    }

    private static Stream<String> valuesOf(ItemJson item) {
        if (item instanceof ItemJson.ContainerJson container) {
            Stream<String> own = Stream.ofNullable(container.attributes()).flatMap(pairs -> pairs.values().stream());
            return Stream.concat(own, valuesIn(container.children()));
        }
        if (item instanceof ItemJson.WindowJson window) {
            return Stream.ofNullable(window.preferences())
                    .flatMap(List::stream)
                    .flatMap(preference -> Stream.ofNullable(preference.values()))
                    .flatMap(List::stream)
                    .filter(Objects::nonNull);
        }
        return Stream.empty();
    }
}
