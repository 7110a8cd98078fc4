package io.lintel.content.search;

import io.lintel.api.site.PortalSite;
import io.lintel.api.site.Sites;
import io.lintel.api.web.Caller;
import io.lintel.content.library.ContentLibrary;
import io.lintel.content.library.UserContentView;
import io.lintel.content.people.PeopleDirectory;
import io.lintel.content.search.index.SearchIndex;
import io.lintel.content.search.index.SearchQuery;
import io.lintel.content.search.index.TextCatalog;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds pages, published content and people. Each match is checked against the present state before it is counted.
 * Thread-safe.
 */
public final class SearchService {
    private final ContentLibrary library;
    private final Sites sites;
    private final PeopleDirectory directory;
    private final SearchIndex index;
    private final DocumentCatalog documents;
    private final PageCatalog pages = new PageCatalog();
    private final PeopleCatalog people = new PeopleCatalog();

    public SearchService(
            ContentLibrary library,
            Sites sites,
            PeopleDirectory directory,
            SearchIndex index,
            DocumentCatalog documents) {
        this.library = library;
        this.sites = sites;
        this.directory = directory;
        this.index = index;
        this.documents = documents;
    }

    /** Every portal site, and then every group's. */
    public List<PortalSite> allSites() {
        return named(Stream.concat(sites.names().stream(), sites.groupNames().stream()));
    }

    /** What a search field on these sites covers: they, and for those who are signed in, the groups' sites. */
    public List<PortalSite> sitesAround(List<String> names, Caller caller) {
        return named(
                Stream.concat(names.stream(), caller.user() == null ? Stream.empty() : sites.groupNames().stream()));
    }

    private List<PortalSite> named(Stream<String> names) {
        return names.flatMap(name -> sites.find(name).stream()).toList();
    }

    /** @param candidates a hit leads to the first of these that shows it to the caller */
    public SearchResults find(String typed, List<PortalSite> candidates, Caller caller, @Nullable Locale languageInUrl)
            throws IOException {
        UserContentView view = library.view(caller.user());
        SearchScope scope = scope(view, candidates, caller, languageInUrl);
        List<TextCatalog<? extends FindableText>> catalogs = new ArrayList<>();
        catalogs.add(documents.of(view.tree()));
        boolean hasAllFileTexts = documents.hasAllFileTexts();
        catalogs.add(pages.of(allSites(), portalLanguage(caller.language())));
        if (!scope.profiles().isEmpty()) {
            catalogs.add(people.of(directory.all()));
        }
        boolean complete = index.catchUp(catalogs) && hasAllFileTexts;
        SearchResults results = search(typed, false, catalogs, scope, complete);
        // This goes by what the user may see. Going by all matches would tell that a hidden text has the word.
        return results.total() > 0 ? results : search(typed, true, catalogs, scope, complete);
    }

    /** Each language has its own copy of the pages in the index, so a request must not be able to make up new ones. */
    private Locale portalLanguage(Locale wanted) {
        List<Locale> languages = sites.languages();
        return languages.contains(wanted) ? wanted : languages.get(0);
    }

    private SearchScope scope(
            UserContentView view, List<PortalSite> candidates, Caller caller, @Nullable Locale languageInUrl) {
        Map<String, PortalSite> visible = new LinkedHashMap<>();
        candidates.stream()
                .filter(site -> site.isVisibleTo(caller.user()))
                .forEach(site -> visible.putIfAbsent(site.name(), site));
        return new SearchScope(
                caller.user(),
                caller.language(),
                languageInUrl,
                visible,
                new DocumentDestinations(view, visible.values(), caller.user(), languageInUrl),
                directory.profiles(List.copyOf(visible.values()), caller.user(), languageInUrl));
    }

    private SearchResults search(
            String typed,
            boolean tolerant,
            List<TextCatalog<? extends FindableText>> catalogs,
            SearchScope scope,
            boolean complete)
            throws IOException {
        SearchQuery query = index.parse(typed, scope.language(), catalogs, tolerant);
        return new SearchResults(index.search(query, catalogs), scope, query, complete);
    }
}
