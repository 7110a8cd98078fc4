package io.lintel.rest.site;

import static java.util.Objects.requireNonNull;

import io.lintel.api.site.SiteListener;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.model.permission.PermissionList;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.archive.SiteContent;
import io.lintel.navigation.archive.SiteDescriptors;
import io.lintel.navigation.archive.SiteEdit;
import io.lintel.navigation.archive.SiteLinks;
import io.lintel.navigation.importer.ImportMode;
import io.lintel.navigation.template.SavedTemplate;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.ChangeRecorder;
import io.lintel.rest.call.FieldValidator;
import io.lintel.rest.call.RequestKeys;
import io.lintel.rest.call.RevisionTags;
import io.lintel.rest.navigation.PortableLabels;
import io.lintel.store.StoreTransaction;
import io.lintel.store.StoredDocument;
import io.lintel.web.deployment.SiteTemplateCatalog;
import io.lintel.web.route.PortalUrls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a new site starts with. */
public final class SiteFactory {
    private final ApiCall call;
    private final ChangeRecorder recorder;
    private final RevisionTags tags;
    private final SiteStore siteStore;
    private final SiteTemplateCatalog siteTemplates;
    private final SavedTemplates savedTemplates;
    private final SiteListeners listeners;
    private final PortableLabels labels;
    private final SiteJsonMapper siteJson;

    /** @param announcement tells the extensions where the site comes from, in the transaction that stores it */
    record NewSite(SiteContent content, BiConsumer<StoreTransaction, Site> announcement) {
        NewSite withSite(Site changed) {
            return new NewSite(content.withSite(changed), announcement);
        }

        Site site() {
            return requireNonNull(content.site());
        }
    }

    public SiteFactory(
            ApiCall call,
            ChangeRecorder recorder,
            RevisionTags tags,
            SiteStore siteStore,
            SiteTemplateCatalog siteTemplates,
            SavedTemplates savedTemplates,
            SiteListeners listeners,
            PortableLabels labels,
            SiteJsonMapper siteJson) {
        this.call = call;
        this.recorder = recorder;
        this.tags = tags;
        this.siteStore = siteStore;
        this.siteTemplates = siteTemplates;
        this.savedTemplates = savedTemplates;
        this.listeners = listeners;
        this.labels = labels;
        this.siteJson = siteJson;
    }

    /** The caller's own site, made if it is missing. Nobody else sees it, whatever the template says. */
    public SiteJson dashboard() {
        SiteKey key = SiteKey.user(call.user().name());
        return siteStore
                .current(key)
                .map(site -> siteJson.toJson(site.value(), site.revision(), true))
                .orElseGet(() -> {
                    NewSite start = FieldValidator.check(fields -> fromTemplate(fields, key, null));
                    return store(start.withSite(start.site().withAccess(PermissionList.NOBODY)));
                });
    }

    /** Stores the site of a group that the caller is making. */
    public SiteJson ofGroup(SiteKey key, String template, Map<String, String> moreProperties) {
        var start = FieldValidator.check(fields -> fromTemplate(fields, key, template));
        Site site = requireNonNull(start.site());
        Map<String, String> properties = new HashMap<>(site.properties());
        properties.putAll(moreProperties);
        return store(start.withSite(site.withDetails("", site.description(), properties)));
    }

    /** @param wanted null for the default template of that type of site, which need not exist */
    NewSite fromTemplate(FieldValidator fields, SiteKey key, @Nullable String wanted) {

        String defaultName = key.type() == SiteType.PORTAL
                ? Objects.requireNonNullElse(siteTemplates.defaultTemplate(), "basic")
                : key.type().label();
        String name = wanted == null ? defaultName : fields.name("template", wanted);
        Optional<SavedTemplate> saved = savedTemplates.site(name, key.type());
        if (saved.isPresent()) {
            return copy(saved.get().content(), SiteListener.TEMPLATE_PREFIX + name, key);
        }
        List<ProblemCollector> problems = new ArrayList<>();
        SiteDescriptors files =
                SiteDescriptors.fromTemplate(key, siteTemplates.templates().find(key.type(), name), problems);
        if (wanted != null && problems.isEmpty()) {
            fields.reject("template", ApiMessage.of("unknown-template", name));
        }
        problems.stream()
                .flatMap(file -> file.list().stream())
                .filter(Problem::isError)
                .forEach(problem -> fields.reject("template", ApiMessage.of("refused", problem.toString())));
        return new NewSite(
                files.applyTo(blank(key), ImportMode.MERGE).withInheritedEditors(),
                (change, site) -> listeners.created(change, key, name));
    }

    NewSite copy(FieldValidator fields, SiteKey key, String original) {
        SiteKey source = RequestKeys.parse("copyOf", original, SiteKey::parse);
        if (siteStore.find(source).isEmpty()) {
            fields.reject("copyOf", ApiMessage.of("not-found", original));
            return new NewSite(blank(key), (change, site) -> {});
        }
        if (source.type() != key.type()) {
            fields.reject("copyOf", ApiMessage.of("copy-of-other-type", original));
            return new NewSite(blank(key), (change, site) -> {});
        }
        return copy(recorder.commit(change -> snapshot(change, source)), source.toString(), key);
    }

    /** The site as it is now, in a form that reads the same under another name. */
    SiteContent snapshot(StoreTransaction change, SiteKey site) {
        SiteContent content = recorder.edit(change, site).content();
        return content.withNavigation(content.priority(), labels.translated(site, content.nodes()));
    }

    /** @param source the key of the site or of the template that holds the original */
    private NewSite copy(SiteContent original, String source, SiteKey key) {
        var urls = new PortalUrls(null);
        UnaryOperator<String> links =
                SiteLinks.between(original.key(), urls.path(original.key(), List.of()), key, urls.path(key, List.of()));
        PermissionList before = requireNonNull(original.site()).access();
        return new NewSite(
                original.copyAs(key)
                        .withReferences(value -> listeners.relocate(links.apply(value), original.key(), key)),
                (change, site) -> listeners.copied(
                        change,
                        source,
                        key.toString(),
                        site.access().equals(before) ? PermissionList.EVERYONE : site.access()));
    }

    private static SiteContent blank(SiteKey key) {
        return SiteContent.none(key).withSite(Site.blank(key));
    }

    SiteJson store(NewSite site) {
        SiteContent content = site.content();
        StoredDocument<Site> stored = recorder.commit(change -> {
            SiteEdit edit = recorder.edit(change, content.key());
            if (edit.content().site() != null) {
                throw ApiException.invalid(
                        "name", ApiMessage.of("taken", content.key().name()));
            }
            // First, so that no cache learns of the site before it is committed.
            site.announcement().accept(change, site.site());
            edit.save(content);
            return siteStore.current(change, content.key()).orElseThrow();
        });
        tags.tag(stored.revision());
        return siteJson.toJson(stored.value(), stored.revision(), true);
    }
}
