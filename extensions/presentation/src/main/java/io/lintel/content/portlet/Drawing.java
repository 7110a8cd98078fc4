package io.lintel.content.portlet;

import io.lintel.api.component.Components;
import io.lintel.api.portal.PortalView;
import io.lintel.api.web.PageVisit;
import io.lintel.content.library.Entry;
import io.lintel.content.library.Library;
import io.lintel.content.library.Shown;
import io.lintel.content.type.DocumentTypes;
import io.lintel.content.type.TypeTemplates;
import io.lintel.content.view.DocumentView;
import io.lintel.content.view.Scene;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.portlet.PortletContext;
import javax.portlet.PortletRequest;
import javax.portlet.RenderRequest;
import javax.portlet.RenderResponse;

/** Draws one window of a content portlet. */
record Drawing(Scene scene, Components components, RenderRequest request, RenderResponse response) {
    static final String PREVIEW = "preview";

    private static final String TEMPLATES = "app:/templates/content/";

    static Scene scene(Components components, PortletRequest request) {
        Library library = components.find(Library.class).orElseThrow();
        PageVisit visit = PageVisit.of(request);
        return new Scene(
                library,
                components.find(DocumentTypes.class).orElseThrow(),
                library.view(visit.user()),
                visit,
                request.getParameter(PREVIEW) != null);
    }

    static Drawing of(PortletContext context, RenderRequest request, RenderResponse response) {
        Components components = Components.of(context);
        response.setContentType("text/html");
        return new Drawing(scene(components, request), components, request, response);
    }

    void write(String html) throws IOException {
        response.getWriter().write(html);
    }

    void own(String name, Map<String, ?> variables) throws IOException {
        PortalView.of(request).render(TEMPLATES + name + ".gtmpl", variables, request, response);
    }

    /** A template that fails, such as one written for eXo's own classes, gives way to the next. */
    void firstOf(List<String> templates, Map<String, ?> variables) throws IOException {
        for (String template : templates.subList(0, templates.size() - 1)) {
            try {
                PortalView.of(request).render(template, variables, request, response);
                return;
            } catch (RuntimeException failure) {
                components.find(TypeTemplates.class).orElseThrow().noteFailure(template, failure);
            }
        }
        PortalView.of(request).render(templates.get(templates.size() - 1), variables, request, response);
    }

    /** The edition to show: the published one, unless an editor asks for the draft or there is nothing else. */
    Optional<Shown> edition(Entry entry) {
        Locale language = scene.visit().language();
        Optional<Shown> draft = scene.preview() ? scene.view().draft(entry, language) : Optional.empty();
        return draft.or(() -> scene.view().readOrDraft(entry.path(), language));
    }

    /** Links the style sheet of its type, beneath every global one. */
    DocumentView view(Shown shown, Supplier<Optional<String>> url) {
        components
                .find(TypeTemplates.class)
                .orElseThrow()
                .sheet(shown.entry().item().type())
                .ifPresent(css -> scene.visit()
                        .addStyleSheet("type-" + Integer.toHexString(css.hashCode()), css, Long.MIN_VALUE));
        return new DocumentView(scene, shown, url);
    }

    void document(Shown shown, boolean title, boolean date, int headingLevel) throws IOException {
        firstOf(
                components
                        .find(TypeTemplates.class)
                        .orElseThrow()
                        .views(shown.entry().item().type()),
                Map.of(
                        "document",
                        view(shown, Optional::empty),
                        "show",
                        Map.of("title", title, "date", date),
                        "heading",
                        "h" + headingLevel));
    }
}
