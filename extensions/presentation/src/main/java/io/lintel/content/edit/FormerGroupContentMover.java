package io.lintel.content.edit;

import io.lintel.api.site.SiteListener;
import io.lintel.api.web.Refusal;
import io.lintel.content.item.ContentException;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Grants;
import io.lintel.content.item.StoredItem;
import io.lintel.content.library.ContentEntry;
import io.lintel.content.library.ContentLibrary;
import io.lintel.content.library.ContentTree;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gives a new group, or a group's new site, an empty folder. What is there may be a deleted group's of the same path, so it moves to a
 * folder that only administrators read. Thread-safe.
 */
public final class FormerGroupContentMover implements SiteListener {
    private static final String GROUP_PREFIX = "group::";

    /** It lies outside the sites' folders, so that no site's editors get rights in it. */
    private static final String FORMER = "/former";

    private final ContentLibrary library;

    public FormerGroupContentMover(ContentLibrary library) {
        this.library = library;
    }

    @Override
    public void created(String site, String template, String author) {
        emptyFolderOf(site, author);
    }

    @Override
    public void copied(String original, String copy, List<String> readers, String author) {
        emptyFolderOf(copy, author);
    }

    private void emptyFolderOf(String site, String author) {
        if (site.startsWith(GROUP_PREFIX)) {
            emptyFolderOfGroup(site.substring(GROUP_PREFIX.length()), author);
        }
    }

    void emptyFolderOfGroup(String group, String author) {
        String from = ContentPaths.ofSite(group);
        ContentTree tree = library.tree();
        Stream<ContentEntry> present = Stream.concat(tree.at(from).stream(), tree.below(from).stream());
        Stream<ContentEntry> deleted = tree.deleted().stream().filter(each -> ContentPaths.isWithin(each.path(), from));
        // A team's group and site are made in one transaction, and each of them leads here.
        List<ContentEntry> left = Stream.concat(present, deleted)
                .map(library::asWritten)
                .filter(entry -> ContentPaths.isWithin(entry.path(), from))
                .toList();
        if (left.isEmpty()) {
            return;
        }
        try {
            library.join(author, change -> {
                String to = ContentPaths.free(FORMER + "/" + ContentPaths.name(from), change::isTaken);
                left.forEach(entry -> change.replace(entry, moved(entry.item(), from, to)));
                return to;
            });
        } catch (ContentException e) {
            throw new Refusal(
                    409,
                    "content-not-moved",
                    "The earlier content of " + from + " cannot be moved to " + FORMER + " (" + e.getMessage() + ").",
                    List.of());
        }
    }

    /** Its grants would name the new group, and its former paths would lead the new site's windows to it. */
    private static StoredItem moved(StoredItem item, String from, String to) {
        StoredItem.Deletion deletion = item.deletion();
        return new StoredItem(
                ContentPaths.rebase(item.path(), from, to),
                item.type(),
                item.language(),
                item.translations(),
                null,
                List.of(),
                item.created(),
                deletion == null
                        ? null
                        : new StoredItem.Deletion(deletion.author(), deletion.time(), deletion.batch(), Grants.NOBODY));
    }
}
