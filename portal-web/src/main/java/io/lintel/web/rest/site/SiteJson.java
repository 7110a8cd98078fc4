package io.lintel.web.rest.site;

import io.lintel.model.identity.Group;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.skin.brand.SiteBrand;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.PermissionFields;
import io.lintel.web.rest.call.ReadOnly;
import io.lintel.web.rest.call.Text;
import io.lintel.web.rest.document.DocumentJson;
import io.lintel.web.rest.layout.LayoutInput;
import io.lintel.web.rest.layout.LayoutJson;
import io.lintel.web.route.PortalUrls;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A site without its pages and navigation. */
public record SiteJson(
        @ReadOnly @Nullable String key,
        @ReadOnly @Nullable Long revision,
        @ReadOnly @Nullable String url,
        @ReadOnly @Nullable String displayName,
        @ReadOnly @Nullable Integer pages,
        @ReadOnly @Nullable Boolean isDefault,
        @ReadOnly @Nullable List<String> can,
        @Nullable String label,
        @Nullable String description,
        @Nullable String locale,
        @Nullable String skin,
        @Nullable List<String> access,
        @Nullable String edit,
        @Nullable Boolean displayed,
        @Nullable Integer displayOrder,
        @Nullable Map<String, String> properties,
        @Nullable LayoutJson layout)
        implements DocumentJson {

    static SiteJson of(Call call, Site site, long revision, boolean withLayout) {
        SiteKey key = site.key();
        List<String> can = new ArrayList<>();
        if (call.access().canManage(call.user(), site)) {
            can.addAll(List.of("edit", "delete"));
        }
        if (call.access().canManagePages(call.user(), site)) {
            can.add("navigation");
        }
        return new SiteJson(
                key.toString(),
                revision,
                new PortalUrls(null).node(key, List.of()),
                displayName(call, site),
                call.store().pages().keys(key).size(),
                key.equals(SiteKey.portal(SettingsResource.defaultSite(call))),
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

    static String displayName(Call call, Site site) {
        String name = site.key().name();
        return !site.label().isEmpty()
                ? call.resolve(site.label())
                : call.store()
                        .identity()
                        .groups()
                        .find(name)
                        .map(Group::label)
                        .filter(label -> !label.isEmpty())
                        .orElse(name);
    }

    /** Leaving out a permission never opens a site or locks its editors out: the current one stays. */
    Site toSite(Call call, Fields fields, Site current) {
        var permissions = new PermissionFields(call);
        Map<String, String> pairs = fields.pairs("properties", properties);
        checkLook(fields.at("properties"), pairs);
        return new Site(
                current.key(),
                fields.text("label", label, Fields.LINE),
                fields.text("description", description, Fields.PARAGRAPH),
                language(call, fields, Objects.requireNonNullElse(locale, current.locale())),
                fields.oneOf(
                        "skin",
                        Objects.requireNonNullElse(skin, current.skin()),
                        call.deployment().skins().skinNames()),
                permissions.list(fields, "access", access, current.access()),
                permissions.single(fields, "edit", edit, current.edit()),
                Objects.requireNonNullElse(displayed, true),
                Objects.requireNonNullElse(displayOrder, 0),
                pairs,
                current.redirects(),
                layout == null ? current.layout() : LayoutInput.read(call, fields.at("layout"), layout, true));
    }

    static String language(Call call, Fields fields, String code) {
        List<String> offered = call.deployment().translations().languages().locales().stream()
                .map(Locale::toString)
                .toList();
        return fields.oneOf("locale", code.replace('-', '_'), offered);
    }

    private static void checkLook(Fields fields, Map<String, String> properties) {
        properties.forEach((name, value) -> {
            SiteBrand.sheet(
                    Map.of(name, value),
                    refusal -> fields.reject(
                            name,
                            name.equals(SiteBrand.FONT) ? Text.of("bad-font", value) : Text.of("bad-color", value)));
            if (name.equals("logo")) {
                ImagesResource.checkUrl(fields, name, value);
            }
        });
    }
}
