package io.lintel.web.cache;

import io.lintel.container.page.PageOutcome;
import io.lintel.container.page.RenderedMarkup;
import io.lintel.container.page.RenderedWindow;
import io.lintel.container.page.UnchangedMarkup;
import io.lintel.container.window.WindowDefinition;
import io.lintel.web.compose.PageComposer;
import io.lintel.web.document.HtmlResponse;
import io.lintel.web.signin.SignedIn;
import io.lintel.web.template.TemplateOutput;
import io.lintel.web.view.VisitView;
import io.lintel.web.visit.ContributedPage;
import io.lintel.web.visit.PortalExchange;
import io.lintel.web.visit.SiteVisit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** One request's use of the {@link PageCache}: it takes what is there, and adds what it had to make. */
public final class PageCacheSlot {
    private final CachedPageUpdate address;
    private final Supplier<CachedPageUpdate> anyQueryLookup;
    private final @Nullable SignedIn signedIn;
    private final boolean mayShare;
    /** The windows that would render the same again. Those that also add to the page cannot be skipped by themselves. */
    private final Set<String> repeatable = ConcurrentHashMap.newKeySet();

    /** Looked up when a window is missing from the address's own entry, which is before any portlet runs. */
    private @Nullable CachedPageUpdate anyQuery;

    /**
     * @param address the entry of the request's path and query
     * @param anyQueryLookup finds the entry of the path alone, which has the windows that ignore the query
     */
    PageCacheSlot(
            CachedPageUpdate address,
            Supplier<CachedPageUpdate> anyQueryLookup,
            @Nullable SignedIn signedIn,
            boolean mayShare) {
        this.address = address;
        this.anyQueryLookup = anyQueryLookup;
        this.signedIn = signedIn;
        this.mayShare = mayShare;
    }

    /** The whole page, if this request may have it. */
    public @Nullable SharedPage sharedPage() {
        SharedPage page = address.known().shared();
        return mayShare && page != null && page.isValid() ? page : null;
    }

    public UnchangedMarkup windows(VisitView view, ContributedPage contributed) {
        return new UnchangedMarkup() {
            @Override
            public @Nullable RenderedMarkup find(WindowDefinition window, boolean ignoresQuery) {
                CachedPage.WindowMarkup cached = address.known().windows().get(window.id());
                if (cached == null && ignoresQuery) {
                    cached = findUnderAnyQuery(window.id(), contributed);
                }
                if (cached == null) {
                    return null;
                }
                return cached.token() == null || signedIn == null
                        ? cached.markup()
                        : cached.markup().replacing(cached.token(), signedIn.token());
            }

            @Override
            public Render beginRender(WindowDefinition window) {
                // What a window that renders in parallel does counts against this one too, which errs on the safe side.
                int overriding = view.overridingTemplates();
                int additions = contributed.additions();
                int addressReads = view.addressReads();
                return (markup, ignoresQuery) -> {
                    if (view.overridingTemplates() == overriding) {
                        repeatable.add(window.id());
                        if (contributed.additions() == additions
                                && view.scripts().blocks().isEmpty()) {
                            add(window.id(), markup, ignoresQuery && view.addressReads() == addressReads);
                        }
                    }
                };
            }
        };
    }

    private CachedPage.@Nullable WindowMarkup findUnderAnyQuery(String window, ContributedPage contributed) {
        if (anyQuery == null) {
            anyQuery = anyQueryLookup.get();
        }
        CachedPage.WindowMarkup cached = anyQuery.known().windows().get(window);
        if (cached != null) {
            address.addWindow(window, cached);
            repeatable.add(window);
            // The portlet does not run, so it cannot say when its markup expires.
            contributed.expireAt(anyQuery.known().expiry());
        }
        return cached;
    }

    private void add(String window, RenderedMarkup markup, boolean ignoresQuery) {
        CachedPageUpdate others = ignoresQuery ? anyQuery : null;
        if (others == null && !address.keepsParts()) {
            return;
        }
        var cached = new CachedPage.WindowMarkup(markup, tokenIn(markup));
        address.addWindow(window, cached);
        if (others != null) {
            others.addWindow(window, cached);
        }
    }

    private @Nullable String tokenIn(RenderedMarkup markup) {
        String token = signedIn == null ? null : signedIn.token();
        return token != null && (markup.body().contains(token) || markup.head().contains(token)) ? token : null;
    }

    /**
     * Sends the page, and keeps what can be used again.
     *
     * @param templates composes the document, unless the markup around the windows is known
     */
    public void send(
            PortalExchange exchange,
            SiteVisit visit,
            VisitView view,
            ContributedPage contributed,
            PageComposer composer,
            Supplier<TemplateOutput> templates)
            throws IOException {
        PageOutcome.Rendered rendered = composer.rendered();
        if (anyQuery != null && anyQuery.hasNewWindows()) {
            anyQuery.save(contributed.expiry(), null, null);
        }
        CompositionInputs inputs = (mayShare || address.keepsParts()) && !rendered.afterAction()
                ? CompositionInputs.of(rendered, composer.hasHeadingInWindow(), contributed, view)
                : null;
        if (inputs == null) {
            HtmlResponse.send(exchange, visit, templates.get());
            return;
        }
        CachedPage known = address.known();
        List<String> contents = composer.contents();
        SurroundingMarkup surrounding = known.surrounding();
        boolean changed = address.hasNewWindows();
        boolean repeats = true;
        TemplateOutput document;
        if (surrounding != null && surrounding.follows(inputs)) {
            document = surrounding.around(contents);
        } else {
            int overriding = view.overridingTemplates();
            document = templates.get();
            repeats = view.overridingTemplates() == overriding;
            // Markup that differs from view to view is not worth replacing each time.
            if (surrounding == null && repeats && address.keepsParts()) {
                surrounding =
                        SurroundingMarkup.of(document, inputs, contents, signedIn == null ? null : signedIn.token());
                changed |= surrounding != null;
            }
        }
        SharedPage shared = repeats ? share(exchange.response(), rendered, document) : null;
        if (changed || shared != null) {
            address.save(contributed.expiry(), surrounding, shared != null ? shared : known.shared());
        }
        if (shared != null) {
            HtmlResponse.sendShared(exchange, visit, shared.body(), shared.etag());
        } else {
            HtmlResponse.send(exchange, visit, document);
        }
    }

    private @Nullable SharedPage share(
            HttpServletResponse response, PageOutcome.Rendered rendered, TemplateOutput document) {
        if (!mayShare) {
            return null;
        }
        List<BooleanSupplier> validities = new ArrayList<>(0);
        for (RenderedWindow window : rendered.windows().values()) {
            String id = window.window().id();
            BooleanSupplier validity = window.sharedValidity();
            if (validity != null && validity.getAsBoolean()) {
                validities.add(validity);
            } else if (!address.known().windows().containsKey(id) && !repeatable.contains(id)) {
                return null;
            }
        }
        return response.getStatus() == HttpServletResponse.SC_OK && !response.containsHeader("Set-Cookie")
                ? SharedPage.of(document, validities)
                : null;
    }
}
