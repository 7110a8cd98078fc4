package io.lintel.rest.site;

import static io.lintel.rest.call.Endpoint.Access.PERMITTED;
import static java.util.Objects.requireNonNull;

import io.lintel.api.site.SiteListener;
import io.lintel.model.access.AccessControl;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.page.PageStore;
import io.lintel.model.permission.PermissionList;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.archive.SiteContent;
import io.lintel.navigation.archive.SiteDescriptors;
import io.lintel.navigation.importer.DescriptorFile;
import io.lintel.navigation.importer.DescriptorFolder;
import io.lintel.navigation.template.SavedTemplate;
import io.lintel.navigation.template.SavedTemplateStore;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.CallerPermissions;
import io.lintel.rest.call.ChangeRecorder;
import io.lintel.rest.call.Endpoint;
import io.lintel.rest.call.FieldValidator;
import io.lintel.rest.call.PermissionFields;
import io.lintel.rest.call.RequestKeys;
import io.lintel.rest.call.Required;
import io.lintel.rest.layout.LayoutJson;
import io.lintel.store.StoredDocument;
import io.lintel.web.deployment.SiteTemplateCatalog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.ws.rs.DELETE;
import javax.ws.rs.DefaultValue;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.QueryParam;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What new sites and pages start from, and the saving of a site or page as such a template. */
@Path("templates")
public final class TemplatesResource {
    private static final int MAX_SAVED = 100;
    private static final int MAX_PREVIEW_BYTES = 100_000;
    private static final int MAX_NAME = 40;

    private final ApiCall call;
    private final CallerPermissions caller;
    private final ChangeRecorder recorder;
    private final AccessControl accessControl;
    private final SiteStore siteStore;
    private final PageStore pageStore;
    private final SavedTemplateStore store;
    private final SiteTemplateCatalog deployed;
    private final SiteFactory siteFactory;
    private final SiteListeners listeners;

    /**
     * @param kind {@code portal} or {@code group} for a site's template, else {@code page}
     * @param origin the site that a saved template was saved from
     * @param skin what a portal site starts with, as is {@code access}
     * @param preview a picture, as a {@code data:} URL
     */
    public record TemplateJson(
            String name,
            String kind,
            String label,
            String description,
            @Nullable String origin,
            boolean shared,
            List<String> can,
            @Nullable String skin,
            @Nullable List<String> access,
            @Nullable String preview,
            @Nullable LayoutJson layout) {}

    /** It names either a {@code site} or a {@code page}. */
    public record NewTemplateJson(
            @Required @Nullable String label,
            @Nullable String description,
            @Nullable String site,
            @Nullable String page,
            @Nullable Boolean shared) {}

    public TemplatesResource(
            ApiCall call,
            CallerPermissions caller,
            ChangeRecorder recorder,
            AccessControl accessControl,
            SiteStore siteStore,
            PageStore pageStore,
            SavedTemplateStore store,
            SiteTemplateCatalog deployed,
            SiteFactory siteFactory,
            SiteListeners listeners) {
        this.call = call;
        this.caller = caller;
        this.recorder = recorder;
        this.accessControl = accessControl;
        this.siteStore = siteStore;
        this.pageStore = pageStore;
        this.store = store;
        this.deployed = deployed;
        this.siteFactory = siteFactory;
        this.listeners = listeners;
    }

    @GET
    @Endpoint(
            summary = "Lists the site templates, or with site= the saved page templates that the site is offered",
            access = PERMITTED)
    public List<TemplateJson> list(@QueryParam("site") @DefaultValue("") String site) {
        if (!site.isEmpty()) {
            SiteKey key = RequestKeys.parse("site", site, SiteKey::parse);
            call.require(caller.managesPagesOf(key));
            return saved(template -> SavedTemplates.isOffered(template, key)).toList();
        }
        call.require(accessControl.canCreateSite(call.user(), SiteKey.portal("")));
        return Stream.concat(
                        Stream.of(SiteType.PORTAL, SiteType.GROUP)
                                .flatMap(type -> deployed.templateNames().getOrDefault(type, List.of()).stream()
                                        .map(name -> toJson(type, name))),
                        saved(SavedTemplate::holdsSite))
                .toList();
    }

    @POST
    @Endpoint(summary = "Saves a portal site or a page, as it is now, as a template", access = PERMITTED, status = 201)
    public TemplateJson save(NewTemplateJson body) {
        boolean shared = Boolean.TRUE.equals(body.shared());
        // Either hands what the original shows to people who may not see the original.
        call.require(call.isAdministrator() || (body.page() != null && body.site() == null && !shared));
        if ((body.site() == null) == (body.page() == null)) {
            throw ApiException.invalid("page", ApiMessage.of("site-or-page"));
        }
        Page page = body.page() == null ? null : editablePage(body.page());
        SiteKey origin = page != null ? page.key().site() : portalSite(requireNonNull(body.site()));
        String label = FieldValidator.check(fields -> fields.required("label", body.label()));
        String description = FieldValidator.check(
                fields -> fields.text("description", body.description(), FieldValidator.PARAGRAPH));
        // For each site, so that one team cannot use up everyone's.
        if (store.all().stream().filter(each -> each.origin().equals(origin)).count() >= MAX_SAVED) {
            throw ApiException.impossible(ApiMessage.of("too-many-templates", MAX_SAVED));
        }
        String name = unusedName(label);
        return toJson(recorder.commit(change -> {
            SiteContent content = page == null
                    ? siteFactory.snapshot(change, origin)
                    : SiteContent.none(origin).withPages(List.of(page));
            var template = new SavedTemplate(
                    name,
                    label,
                    description,
                    origin,
                    shared,
                    content.site(),
                    List.copyOf(content.pages().values()),
                    content.navigation());
            store.put(change, template, StoredDocument.NONE);
            if (template.holdsSite()) {
                listeners.copied(
                        change, origin.toString(), SiteListener.TEMPLATE_PREFIX + name, PermissionList.EVERYONE);
            }
            return template;
        }));
    }

    @DELETE
    @Path("{name}")
    @Endpoint(summary = "Deletes a saved template; what was made from it stays", access = PERMITTED)
    public void delete(@PathParam("name") String name) {
        Optional<StoredDocument<SavedTemplate>> found = store.current(name);
        call.require(found.map(stored -> mayDelete(stored.value())).orElseGet(call::isAdministrator));
        StoredDocument<SavedTemplate> stored = found.orElseThrow(() -> ApiException.notFound(name));
        recorder.commit(change -> {
            long revision = store.delete(change, name, stored.revision());
            if (stored.value().holdsSite()) {
                listeners.templateDeleted(change, SiteListener.TEMPLATE_PREFIX + name);
            }
            return revision;
        });
    }

    private Page editablePage(String reference) {
        PageKey key = RequestKeys.parse("page", reference, PageKey::parse);
        call.require(key.site().type() != SiteType.USER && caller.managesPagesOf(key.site()));
        Page page = pageStore
                .find(key)
                .orElseThrow(() -> ApiException.invalid("page", ApiMessage.of("not-found", reference)));
        call.require(caller.canManage(page));
        return page;
    }

    private SiteKey portalSite(String reference) {
        SiteKey key = RequestKeys.parse("site", reference, SiteKey::parse);
        if (key.type() != SiteType.PORTAL) {
            throw ApiException.invalid("site", ApiMessage.of("portal-sites-only"));
        }
        if (siteStore.find(key).isEmpty()) {
            throw ApiException.invalid("site", ApiMessage.of("not-found", reference));
        }
        return key;
    }

    /** The label makes it readable in the audit log; the rest keeps it apart from every other template, past or deployed. */
    private static String unusedName(String label) {
        String words = StringUtils.stripAccents(label).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        return StringUtils.stripStart(
                StringUtils.stripEnd(StringUtils.left(words, MAX_NAME), "-") + "-"
                        + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt()),
                "-");
    }

    private boolean mayDelete(SavedTemplate template) {
        return call.isAdministrator()
                || (!template.holdsSite() && !template.shared() && caller.managesPagesOf(template.origin()));
    }

    private Stream<TemplateJson> saved(Predicate<SavedTemplate> wanted) {
        return store.all().stream().filter(wanted).map(this::toJson);
    }

    private TemplateJson toJson(SavedTemplate template) {
        Site site = template.site();
        return new TemplateJson(
                template.name(),
                template.holdsSite() ? template.origin().type().label() : "page",
                template.label(),
                template.description(),
                template.origin().toString(),
                template.shared(),
                mayDelete(template) ? List.of("delete") : List.of(),
                site == null ? null : site.skin(),
                site == null ? null : PermissionFields.toJson(site.access()),
                null,
                template.holdsSite()
                        ? null
                        : LayoutJson.of(template.pages().get(0).layout()));
    }

    private TemplateJson toJson(SiteType type, String name) {
        String key = "lintel.template." + type.label() + "." + name;
        DescriptorFolder files = deployed.templates().find(type, name);
        Site site = type == SiteType.PORTAL
                ? SiteDescriptors.fromTemplate(
                                SiteKey.portal(name),
                                file -> file.equals(type.siteFile()) ? files.find(file) : Optional.empty(),
                                new ArrayList<>())
                        .site()
                : null;
        return new TemplateJson(
                name,
                type.label(),
                text(key).orElse(name),
                text(key + ".description").orElse(""),
                null,
                false,
                List.of(),
                site == null ? null : site.skin(),
                site == null ? null : PermissionFields.toJson(site.access()),
                files.find("preview.svg").flatMap(TemplatesResource::dataUrl).orElse(null),
                null);
    }

    private Optional<String> text(String key) {
        String reference = "#{" + key + "}";
        return Optional.of(call.resolve(reference)).filter(text -> !text.equals(reference));
    }

    private static Optional<String> dataUrl(DescriptorFile file) {
        try {
            return Files.size(file.path()) > MAX_PREVIEW_BYTES
                    ? Optional.empty()
                    : Optional.of("data:image/svg+xml;base64,"
                            + Base64.getEncoder().encodeToString(Files.readAllBytes(file.path())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
