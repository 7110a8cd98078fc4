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
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** One request's use of the {@link PageCache}: it takes what is there, and adds what it had to make. */
public final class PageCacheSlot {
    private final CachedPage known;
    private final @Nullable SignedIn signedIn;
    private final boolean mayShare;
    private final boolean keepsParts;
    private final Consumer<CachedPage> store;

    /** Written on portlets' threads. */
    private final Map<String, CachedPage.WindowMarkup> newWindows = new ConcurrentHashMap<>();

    /** The windows that would render the same again. Those that also add to the page cannot be skipped by themselves. */
    private final Set<String> repeatable = ConcurrentHashMap.newKeySet();

    PageCacheSlot(
            CachedPage known,
            @Nullable SignedIn signedIn,
            boolean mayShare,
            boolean keepsParts,
            Consumer<CachedPage> store) {
        this.known = known;
        this.signedIn = signedIn;
        this.mayShare = mayShare;
        this.keepsParts = keepsParts;
        this.store = store;
    }

    /** The whole page, if this request may have it. */
    public @Nullable SharedPage sharedPage() {
        SharedPage page = known.shared();
        return mayShare && page != null && page.isValid() ? page : null;
    }

    public UnchangedMarkup windows(VisitView view, ContributedPage contributed) {
        return new UnchangedMarkup() {
            @Override
            public @Nullable RenderedMarkup find(WindowDefinition window) {
                CachedPage.WindowMarkup cached = known.windows().get(window.id());
                if (cached == null) {
                    return null;
                }
                return cached.token() == null || signedIn == null
                        ? cached.markup()
                        : cached.markup().replacing(cached.token(), signedIn.token());
            }

            @Override
            public Consumer<RenderedMarkup> beginRender(WindowDefinition window) {
                // What a window that renders in parallel does counts against this one too, which errs on the safe side.
                int overriding = view.overridingTemplates();
                int additions = contributed.additions();
                return markup -> {
                    if (view.overridingTemplates() == overriding) {
                        repeatable.add(window.id());
                        if (keepsParts
                                && contributed.additions() == additions
                                && view.scripts().blocks().isEmpty()) {
                            newWindows.put(window.id(), new CachedPage.WindowMarkup(markup, tokenIn(markup)));
                        }
                    }
                };
            }
        };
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
        CompositionInputs inputs = CompositionInputs.of(rendered, composer.hasHeadingInWindow(), contributed, view);
        if (inputs == null || rendered.afterAction()) {
            HtmlResponse.send(exchange, visit, templates.get());
            return;
        }
        List<String> contents = composer.contents();
        SurroundingMarkup surrounding = known.surrounding();
        boolean changed = !newWindows.isEmpty();
        boolean repeats = true;
        TemplateOutput document;
        if (surrounding != null && surrounding.follows(inputs)) {
            document = surrounding.around(contents);
        } else {
            int overriding = view.overridingTemplates();
            document = templates.get();
            repeats = view.overridingTemplates() == overriding;
            // Markup that differs from view to view is not worth replacing each time.
            if (surrounding == null && repeats && keepsParts) {
                surrounding =
                        SurroundingMarkup.of(document, inputs, contents, signedIn == null ? null : signedIn.token());
                changed |= surrounding != null;
            }
        }
        SharedPage shared = repeats ? share(exchange.response(), rendered, document) : null;
        if (changed || shared != null) {
            keep(contributed.expiry(), surrounding, shared != null ? shared : known.shared());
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
            } else if (!known.windows().containsKey(id) && !repeatable.contains(id)) {
                return null;
            }
        }
        return response.getStatus() == HttpServletResponse.SC_OK && !response.containsHeader("Set-Cookie")
                ? SharedPage.of(document, validities)
                : null;
    }

    private void keep(Instant expiry, @Nullable SurroundingMarkup surrounding, @Nullable SharedPage shared) {
        Map<String, CachedPage.WindowMarkup> windows = new HashMap<>(known.windows());
        windows.putAll(newWindows);
        store.accept(new CachedPage(
                known.generation(),
                expiry.isBefore(known.expiry()) ? expiry : known.expiry(),
                known.plan(),
                known.user(),
                windows,
                surrounding,
                shared));
    }
}
