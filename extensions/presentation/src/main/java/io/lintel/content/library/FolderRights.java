package io.lintel.content.library;

import io.lintel.api.identity.Access;
import io.lintel.api.identity.User;
import io.lintel.api.site.PortalSite;
import io.lintel.api.site.Sites;
import io.lintel.content.item.ContentException;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Grants;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one user may do in each folder. Every permission question about content is answered here. For one thread. */
public final class FolderRights {
    private static final Grants SHARED = new Grants(List.of("Everyone"), List.of(), List.of());

    private final ContentTree tree;
    private final Sites sites;
    private final Access access;
    private final @Nullable User user;
    private final Map<String, Level> levels = new HashMap<>();

    public enum Level {
        NONE,
        READ,
        WRITE,
        PUBLISH,
        /** Sets permissions and imports. Administrators and a site's editors cannot be locked out. */
        MANAGE;

        public boolean includes(Level other) {
            return compareTo(other) >= 0;
        }

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    FolderRights(ContentTree tree, Sites sites, Access access, @Nullable User user) {
        this.tree = tree;
        this.sites = sites;
        this.access = access;
        this.user = user;
    }

    public boolean mayRead(String folder) {
        return levelIn(folder).includes(Level.READ);
    }

    public boolean mayWrite(String folder) {
        return user != null && levelIn(folder).includes(Level.WRITE);
    }

    public Level levelIn(String folder) {
        return levels.computeIfAbsent(folder, missing -> levelWith(grants(folder), folder));
    }

    /** The user's level in the entry itself if it is a folder, otherwise in the folder that holds it. */
    public Level levelFor(ContentEntry entry) {
        return levelIn(entry.item().holdsItems() ? entry.path() : entry.folder());
    }

    public Level levelWith(Grants grants, String path) {
        if (user != null) {
            if (access.isAdministrator(user)
                    || site(path)
                            .filter(site -> access.allows(user, List.of(site.edit())))
                            .isPresent()) {
                return Level.MANAGE;
            }
            if (access.allows(user, grants.publish())) {
                return Level.PUBLISH;
            }
            if (access.allows(user, grants.write())) {
                return Level.WRITE;
            }
        }
        return access.allows(user, grants.read()) ? Level.READ : Level.NONE;
    }

    /** @throws ContentException that says which right is missing */
    public void require(Level needed, String folder) {
        if (!levelIn(folder).includes(needed)) {
            throw ContentException.of(403, "needs-" + needed.code(), folder.isEmpty() ? "/" : folder);
        }
    }

    /** The grants of the nearest folder that has its own. Without any, those of its site. */
    public Grants grants(String folder) {
        for (String path = folder; !path.isEmpty(); path = ContentPaths.parent(path)) {
            Grants own = tree.at(path).map(entry -> entry.item().grants()).orElse(null);
            if (own != null) {
                return own;
            }
            if (ContentPaths.parent(path).equals(ContentPaths.SITES)) {
                return path.equals(ContentPaths.SHARED)
                        ? SHARED
                        : site(path).map(FolderRights::defaultGrants).orElse(Grants.NOBODY);
            }
        }
        return Grants.NOBODY;
    }

    /** The expressions whose holders read in the folder, by any right. Administrators do so too. */
    public List<String> readers(String folder) {
        Grants grants = grants(folder);
        return Stream.of(grants.read(), grants.write(), publishers(folder))
                .flatMap(List::stream)
                .toList();
    }

    /** The expressions whose holders publish in the folder. Administrators do so too. */
    public List<String> publishers(String folder) {
        return Stream.concat(grants(folder).publish().stream(), site(folder).map(PortalSite::edit).stream())
                .toList();
    }

    /** A group's content is for its members, even if its site is open to others. */
    private static Grants defaultGrants(PortalSite site) {
        return ContentPaths.isGroup(site.name())
                ? new Grants(List.of("*:" + site.name()), List.of(), List.of("manager:" + site.name()))
                : new Grants(site.access(), List.of(), List.of());
    }

    private Optional<PortalSite> site(String path) {
        return ContentPaths.isWithin(path, ContentPaths.SHARED)
                ? Optional.empty()
                : ContentPaths.siteOf(path).flatMap(sites::find);
    }
}
