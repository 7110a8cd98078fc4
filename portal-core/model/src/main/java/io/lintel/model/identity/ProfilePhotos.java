package io.lintel.model.identity;

import io.lintel.api.identity.User;
import io.lintel.model.image.SiteImage;
import io.lintel.store.Database;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Users' photos. The profile names the present one, so that a page can link to it without a query. Thread-safe. */
public final class ProfilePhotos {
    private static final String ATTRIBUTE = "lintel.photo";

    private final Database database;
    private final IdentityStore identity;

    public ProfilePhotos(Database database, IdentityStore identity) {
        this.database = database;
        this.identity = identity;
    }

    /** It changes with the photo. Empty if the user has none. */
    public static Optional<String> versionOf(User user) {
        return Optional.ofNullable(user.profile().get(ATTRIBUTE));
    }

    public Optional<SiteImage> find(String name) {
        return identity.find(name)
                .flatMap(ProfilePhotos::versionOf)
                .flatMap(version -> database.read(
                        handle -> handle.select("select content from account_photo where account = ?", name)
                                .mapTo(byte[].class)
                                .findOne()))
                .flatMap(SiteImage::of);
    }

    /** Empty unless this is the {@link #versionOf version} of the user's photo. */
    public Optional<SiteImage> find(String name, String version) {
        return identity.find(name)
                .flatMap(ProfilePhotos::versionOf)
                .filter(version::equals)
                .flatMap(current -> find(name));
    }

    /** @param photo null removes it */
    public void replace(String name, @Nullable SiteImage photo) {
        database.execute(handle -> {
            // First, because it locks the account.
            identity.setProfileAttribute(
                    name, ATTRIBUTE, photo == null ? null : photo.name().substring(0, 12));
            handle.execute("delete from account_photo where account = ?", name);
            if (photo != null) {
                handle.execute("insert into account_photo (account, content) values (?, ?)", name, photo.bytes());
            }
        });
    }
}
