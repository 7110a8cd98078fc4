package io.lintel.rest.site;

import io.lintel.model.identity.GroupStore;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;

/** Keeps a deleted site from coming back without its group, since the next group of that path would inherit its content. */
public final class GroupSiteRules {
    private final GroupStore groups;

    public GroupSiteRules(GroupStore groups) {
        this.groups = groups;
    }

    public void requireRestorable(SiteKey site) {
        if (site.type() == SiteType.GROUP && groups.find(site.name()).isEmpty()) {
            throw ApiException.impossible(ApiMessage.of("group-missing", site.name()));
        }
    }
}
