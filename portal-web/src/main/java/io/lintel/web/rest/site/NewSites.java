package io.lintel.web.rest.site;

import static java.util.Objects.requireNonNull;

import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.Problems;
import io.lintel.model.permission.Permissions;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.model.store.Stored;
import io.lintel.navigation.importer.ImportMode;
import io.lintel.navigation.transfer.SiteContent;
import io.lintel.navigation.transfer.SiteEdit;
import io.lintel.navigation.transfer.SiteFiles;
import io.lintel.web.deployment.SiteKit;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Keys;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a new site starts with. */
public final class NewSites {
    private final Call call;

    public NewSites(Call call) {
        this.call = call;
    }

    /** The caller's own site, made if it is missing. Nobody else sees it, whatever the template says. */
    public SiteJson dashboard() {
        SiteKey key = SiteKey.user(call.user().name());
        return call.store()
                .sites()
                .current(key)
                .map(site -> SiteJson.of(call, site.value(), site.revision(), true))
                .orElseGet(() -> {
                    SiteContent content = Fields.check(fields -> fromTemplate(fields, key, null));
                    return store(content.withSite(requireNonNull(content.site()).withAccess(Permissions.NOBODY)));
                });
    }

    /** @param wanted null for the usual template of that type of site, which need not exist */
    SiteContent fromTemplate(Fields fields, SiteKey key, @Nullable String wanted) {
        SiteKit kit = call.deployment().siteKit();
        String usual = key.type() == SiteType.PORTAL
                ? Objects.requireNonNullElse(kit.defaultTemplate(), "basic")
                : key.type().label();
        String name = wanted == null ? usual : fields.name("template", wanted);
        List<Problems> problems = new ArrayList<>();
        SiteFiles files = SiteFiles.fromTemplate(key, kit.templates().find(key.type(), name), problems);
        if (wanted != null && problems.isEmpty()) {
            fields.reject("template", Text.of("unknown-template", name));
        }
        problems.stream()
                .flatMap(file -> file.list().stream())
                .filter(Problem::isError)
                .forEach(problem -> fields.reject("template", Text.of("refused", problem.toString())));
        return files.applyTo(SiteContent.none(key).withSite(Site.blank(key)), ImportMode.MERGE);
    }

    SiteContent copy(Fields fields, SiteKey key, String original) {
        SiteKey source = Keys.parse("copyOf", original, SiteKey::parse);
        if (call.store().sites().find(source).isEmpty()) {
            fields.reject("copyOf", Text.of("not-found", original));
            return SiteContent.none(key).withSite(Site.blank(key));
        }
        return call.commit(change -> call.edit(change, source).content()).copyAs(key);
    }

    SiteJson store(SiteContent content) {
        Stored<Site> stored = call.commit(change -> {
            SiteEdit edit = call.edit(change, content.key());
            if (edit.content().site() != null) {
                throw Refusal.invalid("name", Text.of("taken", content.key().name()));
            }
            edit.save(content);
            return call.store().sites().current(change, content.key()).orElseThrow();
        });
        call.versions().tag(stored.revision());
        return SiteJson.of(call, stored.value(), stored.revision(), true);
    }
}
