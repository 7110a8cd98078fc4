package io.lintel.web.rest.wording;

import io.lintel.model.page.Page;
import io.lintel.model.site.Site;
import io.lintel.navigation.tree.Navigation;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Text;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says in plain words how one version of a document differs from another. */
public final class Wording {
    private static final int MAX_LINES = 50;

    private Wording() {}

    /** A null version is a document that does not exist. */
    public static List<String> between(Call call, @Nullable Object before, @Nullable Object after) {
        var notes = new Notes(call::resolve);
        if (before instanceof Site old && after instanceof Site site) {
            site(notes, old, site);
            new LayoutWording(call, notes).compare(old.layout(), site.layout());
        } else if (before instanceof Page old && after instanceof Page page) {
            page(notes, old, page);
            new LayoutWording(call, notes).compare(old.layout(), page.layout());
        } else if (after instanceof Navigation navigation) {
            NavigationWording.compare(
                    notes,
                    before instanceof Navigation old
                            ? old
                            : new Navigation(navigation.site(), navigation.priority(), List.of()),
                    navigation);
        }
        if (notes.all().isEmpty() && !Objects.equals(before, after)) {
            notes.add(
                    after == null
                            ? Text.of("change.deleted")
                            : before == null ? Text.of("change.created") : Text.of("change.details"));
        }
        List<Text> all = notes.all();
        Stream<Text> more =
                all.size() > MAX_LINES ? Stream.of(Text.of("change.more", all.size() - MAX_LINES)) : Stream.empty();
        return Stream.concat(all.stream().limit(MAX_LINES), more)
                .map(text -> text.in(call.locale()))
                .toList();
    }

    private static void site(Notes notes, Site old, Site site) {
        notes.compare(old, site, Text.of("field.label"), Site::label);
        notes.compare(old, site, Text.of("field.description"), Site::description);
        notes.compare(old, site, Text.of("field.language"), Site::locale);
        notes.compare(old, site, Text.of("field.skin"), Site::skin);
        notes.compare(old, site, Text.of("field.access"), Site::access);
        notes.compare(old, site, Text.of("field.edit"), Site::edit);
        notes.comparePairs(old.properties(), site.properties(), name -> Text.of("field.property", name));
    }

    private static void page(Notes notes, Page old, Page page) {
        notes.compare(old, page, Text.of("field.title"), Page::title);
        notes.compare(old, page, Text.of("field.description"), Page::description);
        notes.compare(old, page, Text.of("field.access"), Page::access);
        notes.compare(old, page, Text.of("field.edit"), Page::edit);
    }
}
