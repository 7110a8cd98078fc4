package io.lintel.content.edit;

import io.lintel.api.identity.User;
import io.lintel.api.site.PortalSite;
import io.lintel.api.site.Sites;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.DocumentEdition;
import io.lintel.content.item.DocumentTranslation;
import io.lintel.content.item.FileUrls;
import io.lintel.content.library.ContentEntry;
import io.lintel.content.library.FieldValueStore;
import io.lintel.content.library.UserContentView;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the documents, pages and sites that show or link to an item, or to anything in a folder. It reads every text. */
public final class UseFinder {
    private static final Pattern BETWEEN_PATHS = Pattern.compile("[;\\n]");
    private static final List<String> SITE_PICTURES = List.of("logo", "logoDark", "favicon");

    private final UserContentView view;
    private final FieldValueStore fieldValues;
    private final Sites sites;
    private final User user;
    private final Locale language;

    /** @param kind {@code document}, {@code page} or {@code site} */
    public record ContentUse(
            String kind,
            String title,
            @Nullable String path,
            @Nullable String url) {}

    /** @param hidden the number of further uses, in places that the user may not see */
    public record ContentUses(List<ContentUse> items, int hidden) {}

    public UseFinder(UserContentView view, FieldValueStore fieldValues, Sites sites, User user, Locale language) {
        this.view = view;
        this.fieldValues = fieldValues;
        this.sites = sites;
        this.user = user;
        this.language = language;
    }

    public ContentUses usesOf(String path) {
        List<Optional<ContentUse>> found = new ArrayList<>();
        for (ContentEntry entry : view.tree().below(ContentPaths.ROOT)) {
            if (!ContentPaths.isWithin(entry.path(), path) && textsOf(entry).anyMatch(text -> refersTo(text, path))) {
                found.add(view.readOrDraft(entry.path(), language)
                        .map(shown -> new ContentUse("document", shown.title(), entry.path(), null)));
            }
        }
        Stream.concat(sites.names().stream(), sites.groupNames().stream())
                .flatMap(name -> sites.find(name).stream())
                .forEach(site -> addUses(site, path, found));
        List<ContentUse> visible = found.stream().flatMap(Optional::stream).toList();
        return new ContentUses(visible, found.size() - visible.size());
    }

    private void addUses(PortalSite site, String path, List<Optional<ContentUse>> found) {
        if (SITE_PICTURES.stream().flatMap(key -> site.property(key).stream()).anyMatch(url -> refersTo(url, path))) {
            found.add(Optional.of(new ContentUse("site", site.label(language), null, null))
                    .filter(use -> site.isVisibleTo(user)));
        }
        for (PortalSite.Mention mention : site.mentions(value -> refersTo(value, path), user, language)) {
            var use = new ContentUse(mention.inPage() ? "page" : "site", mention.title(), null, mention.url());
            found.add(mention.visible() ? Optional.of(use) : Optional.empty());
        }
    }

    /** Of the drafts, and of what is or will be published. */
    private Stream<String> textsOf(ContentEntry entry) {
        return entry.item().translations().values().stream()
                .flatMap(this::editionsOf)
                .flatMap(edition -> edition.values().values().stream())
                .distinct()
                .map(fieldValues::of);
    }

    private Stream<DocumentEdition> editionsOf(DocumentTranslation translation) {
        return Stream.concat(
                Stream.of(translation.latest()),
                Stream.of(
                                translation.current(view.tree().time()),
                                translation.scheduled(view.tree().time()))
                        .flatMap(Optional::stream)
                        .map(DocumentTranslation.Release::edition));
    }

    /** By a file's URL anywhere in the text, or by a path that is a whole value or line. */
    private boolean refersTo(String text, String path) {
        return Stream.concat(
                        FileUrls.mentionedIn(text),
                        BETWEEN_PATHS
                                .splitAsStream(text)
                                .filter(piece -> piece.length() <= ContentPaths.MAX_LENGTH && piece.contains("/")))
                .map(written -> view.tree().currentPath(ContentPaths.normal(written)))
                .anyMatch(target -> ContentPaths.isWithin(target, path));
    }
}
