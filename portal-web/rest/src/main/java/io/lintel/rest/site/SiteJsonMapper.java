package io.lintel.rest.site;

import io.lintel.model.identity.GroupStore;
import io.lintel.model.identity.UserGroup;
import io.lintel.model.locale.TranslationService;
import io.lintel.model.page.PageStore;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteLanguages;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.CallerPermissions;
import io.lintel.rest.call.FieldValidator;
import io.lintel.rest.call.PermissionFields;
import io.lintel.rest.layout.LayoutInput;
import io.lintel.rest.layout.LayoutJson;
import io.lintel.skin.SkinService;
import io.lintel.skin.brand.SiteBrand;
import io.lintel.web.route.PortalUrls;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** Converts sites to and from the JSON of the API. */
public final class SiteJsonMapper {
    private static final Set<String> IMAGE_PROPERTIES = Set.of("logo", "logoDark", "favicon");

    private final ApiCall call;
    private final CallerPermissions caller;
    private final PageStore pageStore;
    private final SkinService skins;
    private final TranslationService translations;
    private final GroupStore groups;
    private final PermissionFields permissionFields;
    private final DefaultSiteRules defaultSiteRules;
    private final Supplier<LayoutInput> layoutInputs;

    public SiteJsonMapper(
            ApiCall call,
            CallerPermissions caller,
            PageStore pageStore,
            SkinService skins,
            TranslationService translations,
            GroupStore groups,
            PermissionFields permissionFields,
            DefaultSiteRules defaultSiteRules,
            Supplier<LayoutInput> layoutInputs) {
        this.call = call;
        this.caller = caller;
        this.pageStore = pageStore;
        this.skins = skins;
        this.translations = translations;
        this.groups = groups;
        this.permissionFields = permissionFields;
        this.defaultSiteRules = defaultSiteRules;
        this.layoutInputs = layoutInputs;
    }

    SiteJson toJson(Site site, long revision, boolean withLayout) {
        SiteKey key = site.key();
        List<String> can = new ArrayList<>();
        if (caller.canManage(site)) {
            can.addAll(List.of("edit", "delete"));
        }
        if (caller.canManagePages(site)) {
            can.add("navigation");
        }
        return new SiteJson(
                key.toString(),
                revision,
                new PortalUrls(null).node(key, List.of()),
                displayName(site),
                pageStore.keys(key).size(),
                key.equals(SiteKey.portal(defaultSiteRules.defaultSite())),
                can,
                site.label(),
                site.description(),
                site.locale(),
                site.skin(),
                PermissionFields.toJson(site.access()),
                site.edit().toString(),
                site.displayed(),
                site.displayOrder(),
                site.properties(),
                withLayout ? LayoutJson.of(site.layout()) : null);
    }

    String displayName(Site site) {
        String name = site.key().name();
        return !site.label().isEmpty()
                ? call.resolve(site.label())
                : groups.find(name)
                        .map(UserGroup::label)
                        .filter(label -> !label.isEmpty())
                        .orElse(name);
    }

    /** Leaving out a permission never opens a site or locks its editors out: the current one stays. */
    Site fromJson(FieldValidator fields, SiteJson json, Site current) {

        Map<String, String> pairs = fields.pairs("properties", json.properties());
        checkBranding(fields.at("properties"), pairs);
        SiteLanguages.codesIn(pairs.getOrDefault(SiteLanguages.PROPERTY, ""))
                .forEach(code -> language(fields.at("properties"), SiteLanguages.PROPERTY, code));
        return new Site(
                current.key(),
                fields.text("label", json.label(), FieldValidator.LINE),
                fields.text("description", json.description(), FieldValidator.PARAGRAPH),
                language(fields, Objects.requireNonNullElse(json.locale(), current.locale())),
                fields.oneOf("skin", Objects.requireNonNullElse(json.skin(), current.skin()), skins.skinNames()),
                permissionFields.list(fields, "access", json.access(), current.access()),
                permissionFields.single(fields, "edit", json.edit(), current.edit()),
                Objects.requireNonNullElse(json.displayed(), true),
                Objects.requireNonNullElse(json.displayOrder(), 0),
                pairs,
                current.redirects(),
                json.layout() == null
                        ? current.layout()
                        : layoutInputs.get().read(fields.at("layout"), json.layout(), current));
    }

    String language(FieldValidator fields, String code) {
        return language(fields, "locale", code);
    }

    private String language(FieldValidator fields, String field, String code) {
        List<String> offered = translations.languages().locales().stream()
                .map(Locale::toString)
                .toList();
        return fields.oneOf(field, code.replace('-', '_'), offered);
    }

    private static void checkBranding(FieldValidator fields, Map<String, String> properties) {
        properties.forEach((name, value) -> {
            SiteBrand.sheet(
                    Map.of(name, value),
                    problem -> fields.reject(
                            name,
                            name.equals(SiteBrand.FONT)
                                    ? ApiMessage.of("bad-font", value)
                                    : ApiMessage.of("bad-color", value)));
            if (IMAGE_PROPERTIES.contains(name)) {
                ImagesResource.checkUrl(fields, name, value);
            }
        });
    }
}
