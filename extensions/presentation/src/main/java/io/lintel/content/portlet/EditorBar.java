package io.lintel.content.portlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Translation;
import io.lintel.content.library.Entry;
import io.lintel.content.library.Folders;
import io.lintel.content.library.Rights;
import io.lintel.content.library.Shown;
import io.lintel.content.library.Tree;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.portlet.PortletMode;
import javax.portlet.PortletModeException;
import javax.portlet.PortletURL;
import org.jspecify.annotations.Nullable;
import org.owasp.encoder.Encode;

/** The controls that editors get on a viewer. Visitors get neither them nor their script. */
final class EditorBar {
    static final PortletMode CONFIG = new PortletMode("config");

    private final Drawing drawing;
    private final Rights rights;
    private final Map<String, String> data = new TreeMap<>();
    private final List<String> actions = new ArrayList<>();
    private final Map<String, @Nullable Object> variables =
            new HashMap<>(Map.of("status", "", "previewUrl", "", "previewing", false, "empty", ""));

    EditorBar(Drawing drawing) {
        this.drawing = drawing;
        this.rights = drawing.scene().view().rights();
    }

    /** For a document that is on show. */
    void offerEditing(Shown shown) {
        Entry entry = shown.entry();
        if (rights.mayWrite(entry.folder())) {
            Translation.Status status = requireNonNull(
                            entry.item().translations().get(shown.language()))
                    .status(drawing.scene().view().tree().time());
            data.put("path", entry.path());
            actions.add("edit");
            if (status != Translation.Status.PUBLISHED) {
                variables.put("status", status.code());
            }
            if (status == Translation.Status.CHANGED || status == Translation.Status.SCHEDULED) {
                offerPreview();
            }
        }
    }

    private void offerPreview() {
        PortletURL url = drawing.response().createRenderURL();
        if (!drawing.scene().preview()) {
            url.setParameter(Drawing.PREVIEW, "draft");
        }
        variables.put("previewUrl", Urls.html(url));
        variables.put("previewing", drawing.scene().preview());
    }

    /** @param path where a viewer looks for its document; empty if it has not been told */
    void offerCreating(String path) {
        if (path.isEmpty()
                ? mayConfigure() && rights.mayWrite(siteFolder())
                : rights.mayWrite(ContentPaths.parent(path))) {
            data.put("path", path);
            actions.add("create");
        }
    }

    void offerAdding(String folder) {
        if (rights.mayWrite(folder)) {
            Tree tree = drawing.scene().view().tree();
            data.put("folder", folder);
            actions.addAll(List.of("add", "manage"));
            if (tree.documentsIn(folder).stream()
                    .flatMap(entry -> entry.item().translations().values().stream())
                    .anyMatch(each -> each.status(tree.time()) == Translation.Status.DRAFT)) {
                variables.put("status", "drafts");
            }
        }
    }

    /**
     * @param kind {@code single} or {@code list}
     * @param settings the present value of each preference that the dialog can change
     */
    void offerSettings(String kind, Map<String, String> settings) throws PortletModeException {
        if (mayConfigure()) {
            PortletURL save = drawing.response().createActionURL();
            save.setPortletMode(CONFIG);
            data.put("kind", kind);
            data.put("save", Urls.raw(save));
            data.put(
                    "settings",
                    settings.entrySet().stream()
                            .map(each -> each.getKey() + "=" + URLEncoder.encode(each.getValue(), UTF_8))
                            .collect(Collectors.joining("&")));
            actions.add("settings");
            if (drawing.request().getPortletMode().equals(CONFIG)) {
                data.put("open", "settings");
            }
        }
    }

    /** Shows the controls in a box that says why there is nothing else. */
    void sayEmpty(String reason) {
        variables.put("empty", reason);
    }

    void draw() throws IOException {
        if (actions.isEmpty()) {
            return;
        }
        data.put("site", drawing.scene().visit().site().name());

        variables.put("actions", actions);
        variables.put("path", Encode.forHtml(data.getOrDefault("path", "")));
        variables.put(
                "attributes",
                data.entrySet().stream()
                        .map(each -> " data-" + each.getKey() + "=\"" + Encode.forHtmlAttribute(each.getValue()) + '"')
                        .collect(Collectors.joining()));
        drawing.scene()
                .visit()
                .addStyleSheet("content-editor", "@import \"/presentation/skin/editor.css\";", Long.MAX_VALUE);
        drawing.own("editor-bar", variables);
    }

    private boolean mayConfigure() {
        return drawing.request().isPortletModeAllowed(CONFIG);
    }

    private String siteFolder() {
        return ContentPaths.ofSite(drawing.scene().visit().site().name()) + "/" + Folders.WEB_CONTENTS;
    }
}
