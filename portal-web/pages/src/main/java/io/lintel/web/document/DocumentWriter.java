package io.lintel.web.document;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.lintel.compat.request.DocumentHead;
import io.lintel.model.site.Site;
import io.lintel.skin.HeadRequest;
import io.lintel.skin.PageHead;
import io.lintel.skin.SkinService;
import io.lintel.skin.brand.SiteBrand;
import io.lintel.skin.sheet.StyleText;
import io.lintel.web.template.TemplateOutput;
import io.lintel.web.view.TemplateRenderer;
import io.lintel.web.view.VisitView;
import io.lintel.web.visit.PortalExchange;
import io.lintel.web.visit.SiteVisit;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.exoplatform.web.application.JavascriptManager;
import org.exoplatform.web.application.RequireJS;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Wraps a body in the document's template, with the skin and scripts that it needs, and sends it. Thread-safe. */
public final class DocumentWriter {
    private static final Logger LOG = LoggerFactory.getLogger(DocumentWriter.class);
    private static final String TEMPLATE = "system:/groovy/portal/webui/workspace/UIPortalApplication.gtmpl";
    private static final String BODY_TEMPLATE =
            "system:/groovy/portal/webui/workspace/UIPortalApplicationChildren.gtmpl";

    /** Weak keys compare by identity, which for a site is its revision. */
    private final LoadingCache<Site, List<StyleText>> siteSheets = Caffeine.newBuilder()
            .weakKeys()
            .executor(Runnable::run)
            .build(site ->
                    SiteBrand.sheet(site.properties(), refusal -> LOG.warn("{}: {}", site.key(), refusal)).stream()
                            .toList());

    private final SkinService skins;

    public DocumentWriter(SkinService skins) {
        this.skins = skins;
    }

    public void send(PortalExchange exchange, VisitView view, TemplateRenderer renderer, HtmlDocument document)
            throws IOException {
        HtmlResponse.send(exchange, renderer.visit(), write(view, renderer, document));
    }

    public TemplateOutput write(VisitView view, TemplateRenderer renderer, HtmlDocument document) {
        SiteVisit visit = renderer.visit();
        PageHead head = head(view, visit, document);
        view.context().setHead(new DocumentHead(document.title(), document.head()));
        var component = new HtmlDocumentView(renderer, document, head);
        renderer.draw(renderer.template(TEMPLATE), component, Map.of());
        if (!component.isGateInCopy()) {
            return renderer.output();
        }
        // Since GateIn 3.5 the document's template stops before the body, which a second one draws.
        if (!component.isBodyDrawn()) {
            renderer.draw(renderer.template(BODY_TEMPLATE), component, Map.of());
        }
        view.scripts().loadScriptResource(JavascriptManager.BROWSER_FUNCTIONS);
        return GateInDocument.withScripts(
                renderer.output().toString(), head(view, visit, document).scripts());
    }

    private PageHead head(VisitView view, SiteVisit visit, HtmlDocument document) {
        List<RequireJS> blocks = view.scripts().blocks();
        Set<String> modules = new LinkedHashSet<>(document.modules());
        blocks.forEach(block -> modules.addAll(block.modules().keySet()));
        return skins.head(new HeadRequest(
                visit.skin(),
                visit.look().markup(),
                visit.user() != null,
                visit.language().orientation().isRightToLeft(),
                visit.locale(),
                visit.homeSite().key().name(),
                document.portlets(),
                List.copyOf(modules),
                document.sheets().isEmpty()
                        ? siteSheets.get(visit.homeSite())
                        : Stream.concat(siteSheets.get(visit.homeSite()).stream(), document.sheets().stream())
                                .toList()));
    }
}
