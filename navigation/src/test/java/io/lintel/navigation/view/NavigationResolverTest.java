package io.lintel.navigation.view;

import static io.lintel.navigation.TestStore.navigation;
import static io.lintel.navigation.TestStore.node;
import static io.lintel.navigation.TestStore.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.model.access.AccessControl;
import io.lintel.model.access.AccessSettings;
import io.lintel.model.site.SiteKey;
import io.lintel.navigation.TestStore;
import io.lintel.navigation.importer.SitesFolder;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NavigationResolverTest {
    private static final SiteKey SHOP = SiteKey.portal("shop");
    private static final User STAFF = new User(
            "ann",
            "",
            "",
            "",
            "",
            true,
            Set.of(
                    new Membership("member", "/staff"),
                    new Membership("member", "/late"),
                    new Membership("member", "/early"),
                    new Membership("member", "/platform/guests")),
            Map.of());

    private static TestStore store;

    @BeforeAll
    static void importSites(@TempDir Path folder) {
        String open = "<page-reference>portal::shop::open</page-reference>";
        write(folder.resolve("portal/shop/pages.xml"), "<page-set><page><name>open</name></page></page-set>");
        write(
                folder.resolve("group/staff/pages.xml"),
                "<page-set><page><name>rota</name><access-permissions>*:/staff</access-permissions></page></page-set>");
        write(
                folder.resolve("portal/shop/navigation.xml"),
                navigation(
                        node("hidden", open, "<visibility>HIDDEN</visibility>"),
                        node("rota", "<page-reference>group::/staff::rota</page-reference>", node("below", open)),
                        node("folder", node("inside", open)),
                        node(
                                "sale",
                                open,
                                "<visibility>TEMPORAL</visibility><start-publication-date>2031-01-01T00:00:00</start-publication-date>",
                                "<end-publication-date>2031-02-01T00:00:00</end-publication-date>"),
                        node("system", open, "<visibility>SYSTEM</visibility>")));
        Map.of("staff", 0, "late", 9, "early", 2, "other", 1, "platform/guests", 1)
                .forEach((group, priority) -> write(
                        folder.resolve("group/" + group + "/navigation.xml"),
                        "<node-navigation><priority>" + priority + "</priority><page-nodes>" + node("a")
                                + "</page-nodes></node-navigation>"));
        store = new TestStore(folder);
        var sites = new SitesFolder(folder);
        assertThat(store.importer.apply(sites.sources(), sites.templates()).problems())
                .isEmpty();
    }

    @AfterAll
    static void close() {
        store.close();
    }

    @Test
    void menusListWhatTheUserMayViewToday() {
        assertThat(at("2030-06-01").menu(SHOP, null)).extracting(TreeNode::name).containsExactly("folder");
        assertThat(at("2031-01-01").menu(SHOP, STAFF))
                .extracting(TreeNode::name)
                .containsExactly("rota", "folder", "sale");
        assertThat(at("2031-02-02").menu(SHOP, STAFF))
                .extracting(TreeNode::name)
                .containsExactly("rota", "folder");
    }

    @Test
    void everyNodeIsReachedByItsExactPath() {
        NavigationResolver resolver = at("2030-06-01");

        assertThat(List.of("hidden", "sale", "system", "folder/inside"))
                .allSatisfy(path -> assertThat(
                                resolver.resolve(SHOP, path + "/", null).map(TreeNode::path))
                        .contains(path));
        assertThat(resolver.resolve(SHOP, "folder/nothing", null)).isEmpty();
        assertThat(resolver.resolve(SHOP, "rota/below", null).orElseThrow().trail())
                .extracting(TreeNode::name)
                .containsExactly("rota", "below");
    }

    @Test
    void aSiteOpensOnTheFirstListedPageThatTheUserMayView() {
        assertThat(at("2030-06-01").resolve(SHOP, "", null).map(TreeNode::path)).contains("folder/inside");
        assertThat(at("2030-06-01").resolve(SHOP, "", STAFF).map(TreeNode::path))
                .contains("rota");
    }

    @Test
    void aUsersGroupSitesComeByPriorityWithoutTheGuests() {
        assertThat(at("2030-06-01").groupSites(STAFF))
                .extracting(SiteKey::name)
                .containsExactly("/early", "/late", "/staff");
    }

    private static NavigationResolver at(String day) {
        return new NavigationResolver(
                store.navigations,
                store.pages,
                new AccessControl(AccessSettings.DEFAULT, site -> Optional.empty()),
                Clock.fixed(Instant.parse(day + "T00:00:00Z"), ZoneOffset.UTC),
                time -> {});
    }
}
