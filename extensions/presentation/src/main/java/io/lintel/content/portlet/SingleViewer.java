package io.lintel.content.portlet;

import io.lintel.content.item.ContentPaths;
import io.lintel.content.library.Entry;
import io.lintel.content.library.Shown;
import io.lintel.content.page.Preferences;
import io.lintel.content.page.SingleSettings;
import io.lintel.content.view.Scene;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.portlet.PortletException;

/** Shows one document: the one that the URL names if it may, else its own. */
public final class SingleViewer extends ViewerPortlet {
    @Override
    Set<String> settable() {
        return Set.of("nodeIdentifier", "ShowTitle", "ShowDate", "ContextEnable");
    }

    @Override
    void draw(Drawing drawing) throws IOException, PortletException {
        Scene scene = drawing.scene();
        SingleSettings settings = SingleSettings.of(getPortletName(), Preferences.of(drawing.request()));
        Optional<Shown> named =
                settings.contextual() ? named(scene, settings).flatMap(drawing::edition) : Optional.empty();
        Optional<Shown> shown =
                named.or(() -> scene.view().tree().document(settings.path()).flatMap(drawing::edition));
        boolean editor = scene.visit().user() != null
                && (settings.quickEdit() || drawing.request().getPortletMode().equals(EditorBar.CONFIG));
        if (shown.isEmpty() && !editor) {
            return;
        }
        drawing.write("<div class=\"ContentViewer\">");
        if (editor) {
            drawBar(drawing, settings, shown);
        }
        if (shown.isPresent()) {
            named.ifPresent(found -> scene.visit().setTitle(found.title()));
            drawing.document(
                    shown.get(),
                    settings.showTitle(),
                    settings.showDate(),
                    named.isPresent() ? 1 : settings.headingLevel());
            if (settings.showPrint()) {
                drawing.own("print", Map.of());
            }
        }
        drawing.write("</div>");
    }

    private static Optional<Entry> named(Scene scene, SingleSettings settings) {
        List<String> subpath = scene.visit().subpath();
        return subpath.isEmpty()
                ? scene.visit()
                        .parameter(settings.parameter())
                        .map(ContentPaths::normal)
                        .flatMap(scene.view().tree()::document)
                : scene.addresses().detail(subpath);
    }

    private static void drawBar(Drawing drawing, SingleSettings settings, Optional<Shown> shown)
            throws IOException, PortletException {
        var bar = new EditorBar(drawing);
        shown.ifPresent(bar::offerEditing);
        if (shown.isEmpty() && settings.contextual() && settings.path().isEmpty()) {
            bar.sayEmpty("detail");
        } else if (shown.isEmpty()) {
            bar.sayEmpty(settings.path().isEmpty() ? "unset" : "missing");
            bar.offerCreating(settings.path());
        }
        bar.offerSettings(
                "single",
                Map.of(
                        "nodeIdentifier", drawing.scene().view().tree().follow(settings.path()),
                        "ShowTitle", String.valueOf(settings.showTitle()),
                        "ShowDate", String.valueOf(settings.showDate()),
                        "ContextEnable", String.valueOf(settings.contextual())));
        bar.draw();
    }
}
