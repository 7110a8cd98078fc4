package io.lintel.e2e.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.api.ApiClient.Answer;
import java.io.IOException;
import java.util.List;

/** A page and a site that were saved as templates, the site with its content. */
final class TemplatesSample implements StoredSample {
    @Override
    public String since() {
        return "0.2.0";
    }

    @Override
    public void record(SamplePortal portal) throws IOException {
        ApiClient root = portal.root();
        root.post("templates", "{'label': 'Landing', 'page': 'portal::studio::welcome', 'shared': true}")
                .expect(201);
        root.post("templates", "{'label': 'Workshop', 'site': 'portal::studio'}")
                .expect(201);
    }

    @Override
    public void expectStored(SamplePortal portal) throws IOException {
        ApiClient root = portal.root();
        String page = nameOf("Landing", root.get("templates?site=portal::shop"));
        root.post("sites/portal/shop/pages", "{'name': 'landing', 'template': '%s', 'node': {}}".formatted(page))
                .expect(201);
        assertThat(PagesSample.pictureWidth(root, root.browser().get("/portal/shop/landing")))
                .isEqualTo(40);

        String site = nameOf("Workshop", root.get("templates"));
        root.post("sites", "{'name': 'branch', 'template': '%s', 'access': ['Everyone']}".formatted(site))
                .expect(201);
        assertThat(PagesSample.pictureWidth(root, root.browser().get("/portal/branch/welcome")))
                .isEqualTo(40);
        ContentSample.expectNotesIn("sites/branch/notes", portal);
    }

    private static String nameOf(String label, Answer templates) {
        List<String> labels = templates.texts("", "label");
        assertThat(labels).contains(label);
        return templates.text("/" + labels.indexOf(label) + "/name");
    }
}
