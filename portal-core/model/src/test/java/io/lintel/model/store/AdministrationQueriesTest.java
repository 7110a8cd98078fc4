package io.lintel.model.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.model.draft.Drafts;
import io.lintel.model.identity.ApiTokens;
import io.lintel.model.identity.Group;
import io.lintel.model.identity.IdentityStore;
import io.lintel.model.identity.UserSearch;
import io.lintel.model.image.Image;
import io.lintel.model.image.Images;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteStore;
import io.lintel.testing.Engine;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The SQL behind the REST API, on both databases. */
@ParameterizedClass
@EnumSource(Engine.class)
class AdministrationQueriesTest {
    private static final Authorship ANN = Authorship.user("ann");
    private static final SiteKey SHOP = SiteKey.portal("Shop");

    @Parameter
    Engine engine;

    @TempDir
    Path folder;

    private Database database;

    @BeforeEach
    void open() {
        database = Database.open(location());
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void aDeletionIsListedAuditedRevertedOnceAndErased() {
        var revisions = new Revisions(database);
        var sites = new SiteStore(revisions);
        var history = new History(database);
        var audit = new AuditLog(database);
        revisions.commit(Authorship.imported("acme"), change -> sites.put(change, Site.blank(SHOP), Stored.NONE));
        revisions.commit(ANN, change -> sites.delete(change, SHOP, 1));
        audit.record("bob", "audit.enabled", List.of("100%"));
        Step deletion = history.deletions("site").get(0);
        Function<Change, Step> revert = change -> {
            history.revert(change, deletion);
            return deletion;
        };

        assertThat(audit.search("", "shop", 0, 1).total()).isEqualTo(2);
        assertThat(audit.search("", "%", 0, 9).items())
                .extracting(AuditLog.Entry::arguments)
                .containsExactly(List.of("100%"));
        assertThat(audit.search("ann", "", 0, 9).items())
                .extracting(AuditLog.Entry::id)
                .containsExactly(deletion.change());
        assertThat(history.isLatest(deletion.change())).isTrue();

        revisions.commit(ANN, revert);
        assertThat(sites.find(SHOP)).contains(Site.blank(SHOP));
        assertThat(history.of(sites.id(SHOP)))
                .extracting(Step::action)
                .containsExactly(Step.Action.CREATED, Step.Action.DELETED, Step.Action.CREATED);
        assertThatThrownBy(() -> revisions.commit(ANN, revert)).isInstanceOf(ConflictException.class);

        history.erase(deletion);
        assertThat(sites.at(SHOP, 1)).isEmpty();
    }

    @Test
    void tokensExpireAndGoWithTheirUserAsDraftsDo() {
        var identity = new IdentityStore(database);
        identity.createUser(
                new User("ann", "Ann", "Müller", "", "", true, Set.of(new Membership("member", Group.USERS)), Map.of()),
                null);
        var tokens = new ApiTokens(database, Clock.systemUTC());
        String lasting = tokens.issue("ann", "lasting", null).secret();
        String brief = tokens.issue("ann", "brief", Instant.now().plus(Duration.ofHours(1)))
                .secret();
        var drafts = new Drafts(database);
        var page = new DocumentId("page", "portal::shop::home");
        drafts.save("ann", page, "one");
        drafts.save("ann", page, "two");
        var tomorrow = new ApiTokens(database, Clock.offset(Clock.systemUTC(), Duration.ofDays(1)));

        assertThat(tokens.redeem(brief)).contains("ann");
        assertThat(tomorrow.redeem(brief)).isEmpty();
        assertThat(tomorrow.redeem(lasting)).contains("ann");
        assertThat(drafts.find("ann", page)).contains("two");
        assertThat(new UserSearch(database)
                        .find("ann mü", Group.USERS, true, 0, 5)
                        .items())
                .containsExactly("ann");
        assertThat(new UserSearch(database).find("", "", false, 0, 5).total()).isZero();

        identity.deleteUser("ann");

        assertThat(tokens.redeem(lasting)).isEmpty();
        assertThat(drafts.of("ann")).isEmpty();
    }

    @Test
    void anImageMayBeStoredTwice() {
        var images = new Images(database);
        Image image = Image.of("GIF89a\0pixels".getBytes(UTF_8)).orElseThrow();

        database.execute(handle -> images.add(handle, image));
        database.execute(handle -> images.add(handle, image));

        assertThat(images.find(image.name()).orElseThrow().bytes()).isEqualTo(image.bytes());
    }

    private DatabaseLocation location() {
        return new DatabaseLocation(folder, engine.url(folder), "", "");
    }
}
