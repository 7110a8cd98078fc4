package io.lintel.content.edit;

import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Rejection;
import io.lintel.content.library.Changes;
import io.lintel.content.library.Folders;
import io.lintel.content.library.View;

/** Checks the place that a new or moved item is to have. */
public final class Places {
    private Places() {}

    public static String join(String folder, String name) {
        if (!ContentPaths.isName(name)) {
            throw Rejection.invalid("name", "bad-name");
        }
        return folder + "/" + name;
    }

    static String vacant(Changes changes, String folder, String name) {
        String path = join(folder, name);
        if (changes.isTaken(path)) {
            throw Rejection.invalid("name", "taken", name);
        }
        return path;
    }

    /** Where pictures for a folder's documents go: the site's {@code medias}, unless other people would see them there. */
    public static String forMedia(View view, String folder) {
        return ContentPaths.siteOf(folder)
                .map(site -> ContentPaths.ofSite(site) + "/" + Folders.MEDIAS)
                .filter(usual ->
                        view.rights().grants(usual).equals(view.rights().grants(folder)))
                .orElse(ContentPaths.name(folder).equals(Folders.MEDIAS) ? folder : folder + "/" + Folders.MEDIAS);
    }
}
