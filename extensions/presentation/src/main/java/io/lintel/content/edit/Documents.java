package io.lintel.content.edit;

import io.lintel.api.identity.User;
import io.lintel.api.store.DocumentStore;
import io.lintel.content.item.Attachment;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Edition;
import io.lintel.content.item.Item;
import io.lintel.content.item.Rejection;
import io.lintel.content.item.Translation;
import io.lintel.content.library.Entry;
import io.lintel.content.library.Library;
import io.lintel.content.library.Rights;
import io.lintel.content.library.View;
import io.lintel.content.type.DocumentType;
import io.lintel.content.type.DocumentTypes;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes drafts for one user. Nothing here changes what readers see, but for removing a translation. */
public final class Documents {
    private final Library library;
    private final DocumentTypes types;
    private final User user;

    public Documents(Library library, DocumentTypes types, User user) {
        this.library = library;
        this.types = types;
        this.user = user;
    }

    /** Those who may not see a document are not told that it exists. */
    public static Entry writable(View view, String path) {
        Entry entry = view.readOrDraft(path, Locale.ROOT)
                .orElseThrow(() -> Rejection.notFound(path))
                .entry();
        view.rights().require(Rights.Level.WRITE, entry.folder());
        return entry;
    }

    /** @param name null makes one from the title */
    public Entry create(
            String folder, @Nullable String name, String typeName, String language, Map<String, String> fields) {
        library.view(user).rights().require(Rights.Level.WRITE, folder);
        DocumentType type = types.find(typeName)
                .filter(found -> !found.name().equals(DocumentType.FILE))
                .orElseThrow(() -> Rejection.invalid("type", "unknown-type", typeName));
        Edition edition = edition(type, fields, null);
        return library.change(user.name(), changes -> {
            String path = name != null
                    ? Places.vacant(changes, folder, name)
                    : ContentPaths.free(folder + "/" + ContentPaths.slug(edition.title()), changes::isTaken);
            return changes.add(Item.document(path, typeName, known(language), edition));
        });
    }

    /** A name that is taken gets a number, so that no upload is lost and no file replaced by accident. */
    public Entry upload(String folder, String name, String language, Attachment file) {
        String title = name.replaceFirst("(?<=.)\\.\\w{1,5}$", "");
        var edition = new Edition(
                Map.of(Edition.TITLE, library.texts().store(title, false)), file, user.name(), Instant.now());
        return library.change(user.name(), changes -> {
            library.view(user).rights().require(Rights.Level.WRITE, folder);
            return changes.add(Item.document(
                    ContentPaths.free(Places.join(folder, name), changes::isTaken),
                    DocumentType.FILE,
                    language,
                    edition));
        });
    }

    public Entry replaceFile(Target target, Attachment file) {
        return revise(target, null, (item, old) -> {
            if (old == null || old.file() == null) {
                throw Rejection.of(409, "not-a-file", item.path());
            }
            return new Edition(old.values(), file, user.name(), Instant.now());
        });
    }

    /** @param language null for the original's; a new one adds a translation */
    public Entry save(Target target, @Nullable String language, Map<String, String> fields) {
        return revise(target, language, (item, old) -> edition(types.of(item), fields, old));
    }

    /** Makes an earlier version the draft. */
    public Entry revert(Target target, @Nullable String language, long revision) {
        return revise(target, language, (item, old) -> {
            Edition earlier = editionAt(
                            library.history(target.document(library.view(user))),
                            revision,
                            language == null ? item.language() : language)
                    .orElseThrow(() -> Rejection.invalid("revision", "no-version", revision));
            return new Edition(earlier.values(), earlier.file(), user.name(), Instant.now());
        });
    }

    public static Optional<Edition> editionAt(
            List<DocumentStore.Version<Item>> history, long revision, String language) {
        return history.stream()
                .filter(version -> version.revision() == revision)
                .flatMap(version ->
                        Stream.ofNullable(version.value().translations().get(language)))
                .map(Translation::latest)
                .findFirst();
    }

    public Entry removeTranslation(Target target, String language) {
        return library.change(user.name(), changes -> {
            View view = library.view(user);
            Entry entry = target.document(view);
            Map<String, Translation> rest = new HashMap<>(entry.item().translations());
            Translation removed = rest.remove(language);
            if (removed == null || language.equals(entry.item().language())) {
                throw removed == null
                        ? Rejection.invalid("language", "no-translation", language)
                        : Rejection.of(409, "original");
            }
            if (removed.status(Instant.now()) != Translation.Status.DRAFT) {
                view.rights().require(Rights.Level.PUBLISH, entry.folder());
            }
            return changes.replace(entry, entry.item().withTranslations(rest));
        });
    }

    private interface Revising {
        Edition from(Item item, @Nullable Edition old);
    }

    private Entry revise(Target target, @Nullable String language, Revising revising) {
        return library.change(user.name(), changes -> {
            Entry entry = target.document(library.view(user));
            Item item = entry.item();
            String tag = language == null ? item.language() : language;
            Translation old = item.translations().get(tag);
            if (old == null) {
                if (!types.of(item).isTranslatable()) {
                    throw Rejection.invalid("language", "untranslatable");
                }
                return changes.replace(entry, item.with(known(tag), Translation.draft(revising.from(item, null))));
            }
            Edition edition = revising.from(item, old.latest());
            return edition.hasContentOf(old.latest())
                    ? entry
                    : changes.replace(entry, item.with(tag, old.edited(edition)));
        });
    }

    private Edition edition(DocumentType type, Map<String, String> fields, @Nullable Edition old) {
        FieldInput.Checked checked = new FieldInput(library.texts()).check(type, fields);
        if (!checked.errors().isEmpty()) {
            Map<String, Rejection.Reason> errors = new LinkedHashMap<>();
            checked.errors().forEach((name, reason) -> errors.put("fields." + name, reason));
            throw Rejection.invalid(errors);
        }
        // A field that the type no longer has may come back with its extension.
        Map<String, Edition.Value> values = new HashMap<>(old == null ? Map.of() : old.values());
        values.keySet().removeIf(name -> type.field(name).isPresent());
        values.putAll(checked.values());
        return new Edition(values, old == null ? null : old.file(), user.name(), Instant.now());
    }

    private String known(String language) {
        if (library.sites().languages().stream()
                .noneMatch(locale -> locale.toLanguageTag().equals(language))) {
            throw Rejection.invalid("language", "unknown-language", language);
        }
        return language;
    }
}
