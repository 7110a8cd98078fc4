package io.lintel.navigation.archive;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.permission.Permission;
import io.lintel.model.permission.PermissionList;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import java.util.List;
import org.junit.jupiter.api.Test;

class SiteContentTest {
    private static final SiteKey SHOP = SiteKey.portal("shop");

    private static Page page(String name, String readers) {
        return Page.blank(new PageKey(SHOP, name), PermissionList.parse(readers), Permission.NOBODY);
    }

    @Test
    void aPageWithFewerReadersThanItsSiteDoesNotPassToTheSitesEditors() {
        SiteContent content = SiteContent.none(SHOP)
                .withSite(Site.blank(SHOP))
                .withPages(List.of(page("open", "Everyone"), page("locked", "*:/platform/administrators")));

        assertThat(content.withInheritedEditors().pages().values())
                .filteredOn(Page::inheritsEdit)
                .extracting(page -> page.key().name())
                .containsExactly("open");
    }
}
