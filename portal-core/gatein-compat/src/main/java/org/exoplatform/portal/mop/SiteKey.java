package org.exoplatform.portal.mop;

import io.lintel.api.portal.SiteView;
import io.lintel.compat.request.CallerText;
import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;
import org.exoplatform.portal.config.model.ModelObject;
import org.exoplatform.portal.mop.page.PageKey;
import org.jspecify.annotations.Nullable;

/** Names a site. It is a {@link ModelObject} for the sake of its subclass {@code PortalConfig}, which is one in GateIn. */
public class SiteKey extends ModelObject implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String type;
    private final String name;

    public SiteKey(String type, String name) {
        this.type = type;
        this.name = CallerText.plain(name);
    }

    public SiteKey(SiteType type, String name) {
        this(type.getName(), name);
    }

    public static SiteKey portal(String name) {
        return new SiteKey(SiteType.PORTAL, name);
    }

    public static SiteKey group(String name) {
        return new SiteKey(SiteType.GROUP, name);
    }

    public static SiteKey user(String name) {
        return new SiteKey(SiteType.USER, name);
    }

    /** For the server. */
    public static SiteKey of(SiteView site) {
        return new SiteKey(site.getType(), CallerText.ofHtml(site.getName()));
    }

    public SiteType getType() {
        return SiteType.valueOf(type.toUpperCase(Locale.ROOT));
    }

    public String getTypeName() {
        return type;
    }

    public String getName() {
        return CallerText.of(name);
    }

    public PageKey page(String pageName) {
        return new PageKey(this, pageName);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SiteKey key && type.equals(key.type) && name.equals(key.name);
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, name);
    }

    @Override
    public String toString() {
        return type + "::" + getName();
    }
}
