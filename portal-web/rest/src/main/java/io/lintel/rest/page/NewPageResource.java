package io.lintel.rest.page;

import static io.lintel.rest.call.Endpoint.Access.PERMITTED;

import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.model.access.AccessControl;
import io.lintel.model.descriptor.PageDescriptor;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.page.PageStore;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.navigation.importer.DescriptorFile;
import io.lintel.navigation.tree.Navigation;
import io.lintel.navigation.tree.NavigationNode;
import io.lintel.navigation.tree.NodeLabel;
import io.lintel.navigation.tree.NodeTrees;
import io.lintel.navigation.tree.Visibility;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.CallerPermissions;
import io.lintel.rest.call.ChangeRecorder;
import io.lintel.rest.call.Endpoint;
import io.lintel.rest.call.FieldValidator;
import io.lintel.rest.call.RequestKeys;
import io.lintel.rest.call.Required;
import io.lintel.rest.call.RevisionTags;
import io.lintel.rest.layout.DashboardQuota;
import io.lintel.rest.layout.LayoutJson;
import io.lintel.rest.layout.PlacementRules;
import io.lintel.rest.navigation.NavigationEditor;
import io.lintel.rest.navigation.NodeInput;
import io.lintel.rest.navigation.PortableLabels;
import io.lintel.rest.site.SavedTemplates;
import io.lintel.store.StoredDocument;
import io.lintel.web.deployment.SiteTemplateCatalog;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import org.jspecify.annotations.Nullable;

/** Adds a page, and a node for it. */
@Path(RequestKeys.SITE_PATH + "/pages")
public final class NewPageResource {
    private final ApiCall call;
    private final CallerPermissions caller;
    private final ChangeRecorder recorder;
    private final RevisionTags tags;
    private final SiteStore siteStore;
    private final PageStore pageStore;
    private final AccessControl accessControl;
    private final SiteTemplateCatalog siteTemplates;
    private final SavedTemplates savedTemplates;
    private final PageJsonMapper pageJson;
    private final NavigationEditor navigationEditor;
    private final PortableLabels labels;
    private final PlacementRules placementRules;
    private final Supplier<PageReferences> pageReferences;
    private final SiteKey site;

    public record NewPageJson(
            @Required @Nullable String name,
            @Nullable String title,
            @Nullable String description,
            @Nullable List<String> access,
            @Nullable String edit,
            @Nullable String template,
            @Nullable String copyOf,
            @Nullable LayoutJson layout,
            @Nullable Boolean published,
            @Nullable NewNodeJson node) {}

    /** @param parent the path of the node to go under; the name and label default to the page's name and title */
    public record NewNodeJson(
            @Nullable String parent,
            @Nullable String name,
            @Nullable String label,
            @Nullable Map<String, String> labels,
            @Nullable String visibility) {}

    private record Addition(Page page, List<NavigationNode> nodes) {}

    public NewPageResource(
            ApiCall call,
            CallerPermissions caller,
            ChangeRecorder recorder,
            RevisionTags tags,
            SiteStore siteStore,
            PageStore pageStore,
            AccessControl accessControl,
            SiteTemplateCatalog siteTemplates,
            SavedTemplates savedTemplates,
            PageJsonMapper pageJson,
            NavigationEditor navigationEditor,
            PortableLabels labels,
            PlacementRules placementRules,
            Supplier<PageReferences> pageReferences,
            SiteKey site) {
        this.call = call;
        this.caller = caller;
        this.recorder = recorder;
        this.tags = tags;
        this.siteStore = siteStore;
        this.pageStore = pageStore;
        this.accessControl = accessControl;
        this.siteTemplates = siteTemplates;
        this.savedTemplates = savedTemplates;
        this.pageJson = pageJson;
        this.navigationEditor = navigationEditor;
        this.labels = labels;
        this.placementRules = placementRules;
        this.pageReferences = pageReferences;
        this.site = site;
    }

    @POST
    @Endpoint(
            summary = "Adds a page, from a template or as a copy, and optionally its node",
            access = PERMITTED,
            status = 201)
    public PageJson create(NewPageJson body) {
        call.require(caller.managesPagesOf(site));
        Site owner = siteStore.find(site).orElseThrow(() -> ApiException.notFound(site));
        StoredDocument<Navigation> navigation = navigationEditor.current(site);
        Addition addition = FieldValidator.check(fields -> {
            Page page = page(fields, owner, body);
            List<NavigationNode> nodes = navigation.value().nodes();
            return new Addition(
                    page, body.node() == null ? nodes : withNode(fields.at("node"), nodes, body.node(), page));
        });
        long revision = recorder.commit(change -> {
            DashboardQuota.requireRoomForPage(pageStore, change, site);
            navigationEditor.saveNodes(change, navigation, addition.nodes());
            return pageStore.put(change, addition.page(), StoredDocument.NONE);
        });
        call.setLocation(
                "sites",
                site.type().label(),
                RequestKeys.segment(site.name()),
                "pages",
                addition.page().key().name());
        tags.tag(revision);
        return pageJson.toJson(addition.page(), revision, pageReferences.get(), true);
    }

    private Page page(FieldValidator fields, Site owner, NewPageJson body) {
        var key = new PageKey(site, fields.name("name", body.name()));
        if (pageStore.find(key).isPresent()) {
            fields.reject("name", ApiMessage.of("taken", key.name()));
        }
        Page start = accessControl.newPage(owner, key);
        Optional<Page> saved = Optional.ofNullable(body.template()).flatMap(name -> savedTemplates.page(name, site));
        if (body.copyOf() != null) {
            start = copy(fields, start, body.copyOf(), body.layout() == null);
        } else if (saved.isPresent()) {
            placementRules.checkCopy(fields.at("template"), site, saved.get());
            start = saved.get().withKey(key).withAccess(start.access()).withEditors(start.edit(), start.inheritsEdit());
        } else if (body.template() != null) {
            start = start.withLayout(
                    template(fields, key, body.template()).orElse(start).layout());
        }
        var json = new PageJson(
                null,
                null,
                null,
                null,
                null,
                null,
                body.title(),
                body.description(),
                body.access(),
                body.edit(),
                null,
                start.showMaxWindow(),
                start.hideSharedLayout(),
                body.layout());
        Page page = pageJson.fromJson(fields, json, start).withUnpublished(Boolean.FALSE.equals(body.published()));
        if (body.layout() != null) {
            placementRules.check(fields.at("layout"), site, null, page.layout());
        }
        return page;
    }

    /** The caller must be able to edit the original, since the copy shows them every window. The copy keeps its permissions. */
    private Page copy(FieldValidator fields, Page blank, String original, boolean withLayout) {
        Optional<Page> source = pageStore
                .find(RequestKeys.parse("copyOf", original, PageKey::parse))
                .filter(page -> caller.canManage(page));
        if (source.isEmpty()) {
            fields.reject("copyOf", ApiMessage.of("not-found", original));
        } else if (withLayout) {
            placementRules.checkCopy(fields.at("copyOf"), site, source.get());
        }
        return source.map(page -> copyAs(blank.key(), page)).orElse(blank);
    }

    /** Following another site's editors would show them the page. */
    private Page copyAs(PageKey key, Page original) {
        boolean inherits = original.inheritsEdit() && original.key().site().equals(key.site());
        return original.withEditors(caller.editorsOf(original), inherits).withKey(key);
    }

    private Optional<Page> template(FieldValidator fields, PageKey key, String name) {
        Optional<DescriptorFile> file = siteTemplates.pageTemplates().apply(name);
        if (file.isEmpty()) {
            fields.reject(
                    "template",
                    FieldValidator.withNearest(
                            ApiMessage.of("unknown-template", name), siteTemplates.pageTemplateNames(), name));
            return Optional.empty();
        }
        var problems = new ProblemCollector(file.get().displayName());
        Optional<Page> page = PageDescriptor.readTemplate(file.get().path(), key, problems);
        problems.list().stream()
                .filter(Problem::isError)
                .forEach(problem -> fields.reject("template", ApiMessage.of("refused", problem.toString())));
        return page;
    }

    private List<NavigationNode> withNode(
            FieldValidator fields, List<NavigationNode> nodes, NewNodeJson json, Page page) {
        List<String> parent = NodeTrees.names(Objects.requireNonNullElse(json.parent(), ""));
        String name = json.name() == null ? page.key().name() : fields.name("name", json.name());
        var label = new NodeLabel(
                json.label() == null ? page.title() : fields.optional("label", json.label(), FieldValidator.LINE),
                NodeInput.translations(fields, json.labels()));
        var node = new NavigationNode(
                name,
                json.label() == null ? labels.ofTitle(label) : label,
                null,
                fields.choice("visibility", json.visibility(), Visibility.DISPLAYED),
                null,
                null,
                page.key(),
                Map.of(),
                List.of());
        return NodeInput.withNode(fields, nodes, parent, node);
    }
}
