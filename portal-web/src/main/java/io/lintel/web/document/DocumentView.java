package io.lintel.web.document;

import io.lintel.web.view.Canvas;
import io.lintel.web.view.ComponentView;
import org.owasp.encoder.Encode;

/** The {@code uicomponent} of the document's template. */
public final class DocumentView extends ComponentView {
    private static final String VIEWPORT = "width=device-width, initial-scale=1";

    private final Canvas canvas;
    private final Document document;
    private final String head;
    private final String scripts;

    DocumentView(Canvas canvas, Document document, String head, String scripts) {
        super("UIPortalApplication");
        this.canvas = canvas;
        this.document = document;
        this.head = head;
        this.scripts = scripts;
    }

    @Override
    public void renderChildren() {
        canvas.output().append(document.body());
    }

    public String getTitle() {
        return document.title();
    }

    public String getKind() {
        return document.kind();
    }

    public String getSkin() {
        return Encode.forHtml(canvas.visit().skin());
    }

    public String getLanguage() {
        return canvas.visit().locale().toLanguageTag();
    }

    public String getViewport() {
        return Encode.forHtml(canvas.visit().site().properties().getOrDefault("viewport", VIEWPORT));
    }

    public String getHead() {
        return head;
    }

    public String getScripts() {
        return scripts;
    }
}
