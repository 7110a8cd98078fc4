package io.lintel.content.rest;

import io.lintel.api.site.PortalSite;
import io.lintel.api.site.Sites;
import io.lintel.api.web.Call;
import io.lintel.api.web.Route;
import io.lintel.api.web.RouteProvider;
import io.lintel.content.search.SearchResults;
import io.lintel.content.search.SearchService;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The REST routes for search. */
public final class SearchRoute implements RouteProvider {
    private static final int SUGGESTIONS = 8;

    private final Sites sites;
    private final SearchService search;

    /** @param snippet HTML, with the matching words in {@code mark} */
    public record SearchHit(String kind, String site, String title, String url, String snippet) {}

    /** @param complete false while files are being read or a long backlog indexed, and some hits may be missing */
    public record SearchHits(List<SearchHit> items, int total, int offset, int limit, boolean complete) {}

    /** @param detail what kind of thing it is or where it is, in the caller's language; it may be empty */
    public record SearchSuggestion(String kind, String title, String url, String detail) {}

    public record SearchSuggestions(List<SearchSuggestion> items, int total) {}

    public SearchRoute(Sites sites, SearchService search) {
        this.sites = sites;
        this.search = search;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                RouteSupport.route(
                                "GET",
                                "/api/v1/search",
                                "Finds the pages, published content and people that the caller may see",
                                this::find)
                        .openToVisitors()
                        .withParameters("q", "site", "lang", "offset", "limit")
                        .giving(200, SearchHits.class),
                RouteSupport.route(
                                "GET",
                                "/api/v1/search-suggestions",
                                "Gives the best hits for what has been typed into a site's search field",
                                this::suggest)
                        .openToVisitors()
                        .withParameters("q", "site", "lang")
                        .giving(200, SearchSuggestions.class));
    }

    private SearchHits find(Call call) throws IOException {
        int offset = RouteSupport.offset(call);
        int limit = RouteSupport.limit(call);
        SearchResults results = results(
                call,
                call.parameter("site")
                        .map(name -> sites.find(name).stream().toList())
                        .orElseGet(search::allSites));
        return new SearchHits(
                results.hits(offset, limit).stream()
                        .map(hit -> new SearchHit(
                                hit.kind(),
                                hit.site().name(),
                                hit.title(),
                                hit.url(),
                                hit.snippet().get()))
                        .toList(),
                results.total(),
                offset,
                limit,
                results.isComplete());
    }

    private SearchSuggestions suggest(Call call) throws IOException {
        Optional<String> site = call.parameter("site");
        SearchResults results = results(
                call, site.map(name -> search.sitesAround(List.of(name), call)).orElseGet(search::allSites));
        return new SearchSuggestions(
                results.hits(0, SUGGESTIONS).stream()
                        .map(hit -> new SearchSuggestion(
                                hit.kind(), hit.title(), hit.url(), hit.detail(site.orElse(""), call)))
                        .toList(),
                results.total());
    }

    private SearchResults results(Call call, List<PortalSite> chosen) throws IOException {
        return search.find(
                call.parameter("q").orElse(""),
                chosen,
                call,
                call.parameter("lang").isPresent() ? call.language() : null);
    }
}
