package io.lintel.content.library;

import io.lintel.api.site.PortalSite;
import io.lintel.api.site.Sites;
import io.lintel.content.item.ContentPaths;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The folders that are stored, and the standard ones that every site has without anything being stored. */
public final class Folders {
    public static final String WEB_CONTENTS = "web contents";
    public static final String MEDIAS = "medias";
    public static final String CSS = "css";

    private static final List<String> STANDARD = List.of(WEB_CONTENTS, "documents", MEDIAS, CSS);

    private final Tree tree;
    private final Sites sites;

    Folders(Tree tree, Sites sites) {
        this.tree = tree;
        this.sites = sites;
    }

    public boolean exists(String path) {
        return tree.hasFolder(path) || isStandard(path);
    }

    /**
     * Where things go that are sent to this folder, which need not exist. If it or one above it has moved, they follow:
     * a folder made anew at the old path would not have its permissions.
     */
    public String destination(String path) {
        return exists(path) || tree.document(path).isPresent() ? path : tree.follow(path);
    }

    /** A standard folder cannot be moved or deleted. */
    public boolean isStandard(String path) {
        return path.isEmpty()
                || path.equals(ContentPaths.SITES)
                || isSiteFolder(path)
                || (STANDARD.contains(ContentPaths.name(path)) && isSiteFolder(ContentPaths.parent(path)));
    }

    private boolean isSiteFolder(String path) {
        return path.equals(ContentPaths.SHARED)
                || (ContentPaths.parent(path).equals(ContentPaths.SITES)
                        && sites.find(ContentPaths.name(path))
                                .filter(Folders::hasContent)
                                .isPresent());
    }

    /** A site such as the console opts out of folders and global style sheets with the property {@code content}. */
    public static boolean hasContent(PortalSite site) {
        return site.property("content").filter("false"::equals).isEmpty();
    }

    /** By name. */
    public List<String> in(String folder) {
        Set<String> found = new TreeSet<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
        found.addAll(tree.subfolders(folder));
        if (folder.isEmpty()) {
            found.add(ContentPaths.SITES);
        } else if (folder.equals(ContentPaths.SITES)) {
            found.add(ContentPaths.SHARED);
            sites.names().stream()
                    .map(ContentPaths::ofSite)
                    .filter(this::isSiteFolder)
                    .forEach(found::add);
        } else if (isSiteFolder(folder)) {
            STANDARD.forEach(name -> found.add(folder + "/" + name));
        }
        return List.copyOf(found);
    }

    /** At any depth, each before those in it. */
    public Stream<String> below(String folder) {
        return in(folder).stream().flatMap(child -> Stream.concat(Stream.of(child), below(child)));
    }
}
