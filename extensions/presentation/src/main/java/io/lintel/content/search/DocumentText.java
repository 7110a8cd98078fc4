package io.lintel.content.search;

import io.lintel.api.site.SitePage;
import io.lintel.content.library.ContentEntry;
import io.lintel.content.library.VisibleEdition;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A published document in one of its languages.
 *
 * @param path the entry's. It and the next two are at hand here because they are asked of every match
 * @param siblings one instance for all the documents that have it in common
 */
record DocumentText(
        DocumentCatalog.State catalog, VisibleEdition shown, String path, Siblings siblings, boolean translated)
        implements FindableText {

    /** The files of a folder, or its other documents. Unless a window names one, they are all reached in the same way. */
    record Siblings(String folder, boolean files) {}

    ContentEntry entry() {
        return shown.entry();
    }

    @Override
    public String language() {
        return shown.language();
    }

    @Override
    public String title() {
        return shown.title();
    }

    @Override
    public String body() {
        return catalog.bodies().apply(shown);
    }

    /** A file's title lacks the ending, and may have been changed since the upload. */
    @Override
    public String keywords() {
        return siblings.files() ? entry().name() : "";
    }

    @Override
    public boolean isVisibleIn(SearchScope scope) {
        return (!translated || isShownTo(scope.language()))
                && scope.documents().of(this).isPresent();
    }

    /** Only the translation that this reader would be shown counts. */
    private boolean isShownTo(Locale reader) {
        return catalog.tree()
                .published(entry(), reader)
                .filter(best -> best.language().equals(language()))
                .isPresent();
    }

    @Override
    public Optional<String> sharedPage(SearchScope scope) {
        return scope.documents().of(this).map(DocumentDestinations.Destination::pageUrl);
    }

    @Override
    public Optional<SearchHit> hit(SearchScope scope, Supplier<String> snippet) {
        return scope.documents()
                .of(this)
                .map(DocumentDestinations.Destination::on)
                .flatMap(on -> on.urls().find(entry()).map(url -> {
                    SitePage page = url.page();
                    return page == null
                            ? new SearchHit("document", on.site(), title(), url.url(), snippet)
                            : new SearchHit("page", on.site(), page.title(scope.language()), url.url(), snippet);
                }));
    }
}
