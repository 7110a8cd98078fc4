package io.lintel.content.edit;

import io.lintel.api.identity.PermissionOwner;
import io.lintel.api.identity.User;
import io.lintel.api.site.Sites;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.StoredItem;
import io.lintel.content.library.ContentEntry;
import io.lintel.content.library.ContentLibrary;
import io.lintel.content.library.ContentTree;
import io.lintel.content.library.FolderRights;
import io.lintel.content.library.UserContentView;
import java.util.List;
import java.util.stream.Stream;

/** Answers for the permissions of folders when memberships and groups change. Thread-safe. */
public final class FolderPermissionOwner implements PermissionOwner {
    private final ContentLibrary library;
    private final Sites sites;
    private final FormerGroupContentMover mover;

    public FolderPermissionOwner(ContentLibrary library, Sites sites, FormerGroupContentMover mover) {
        this.library = library;
        this.sites = sites;
        this.mover = mover;
    }

    @Override
    public boolean allowsMore(User user, User than) {
        UserContentView view = library.view(user);
        FolderRights other = library.view(than).rights();
        return view.folders()
                .below(ContentPaths.ROOT)
                .anyMatch(
                        folder -> !other.levelIn(folder).includes(view.rights().levelIn(folder)));
    }

    @Override
    public void groupPathReused(String group, String author) {
        // The earlier group's site was deleted with it, so one that is there now has been imported for the new group.
        if (sites.find(group).isEmpty()) {
            mover.emptyFolderOfGroup(group, author);
        }
        String ownFolder = ContentPaths.ofSite(group);
        ContentTree tree = library.tree();
        List<ContentEntry> naming = Stream.concat(tree.below(ContentPaths.ROOT).stream(), tree.deleted().stream())
                .filter(entry -> !ContentPaths.isWithin(entry.path(), ownFolder))
                .filter(entry -> !withoutGroup(entry.item(), group).equals(entry.item()))
                .map(library::asWritten)
                .toList();
        if (!naming.isEmpty()) {
            library.join(author, change -> {
                naming.forEach(entry -> change.replace(entry, withoutGroup(entry.item(), group)));
                return group;
            });
        }
    }

    private static StoredItem withoutGroup(StoredItem item, String group) {
        StoredItem.Deletion deletion = item.deletion();
        return item.withGrants(item.grants() == null ? null : item.grants().withoutGroup(group))
                .withDeletion(
                        deletion == null
                                ? null
                                : new StoredItem.Deletion(
                                        deletion.author(),
                                        deletion.time(),
                                        deletion.batch(),
                                        deletion.grants().withoutGroup(group)));
    }
}
