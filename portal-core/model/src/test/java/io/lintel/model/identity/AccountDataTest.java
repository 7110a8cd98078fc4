package io.lintel.model.identity;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.model.draft.DraftStore;
import io.lintel.store.Database;
import io.lintel.store.DatabaseLocation;
import io.lintel.store.DocumentId;
import io.lintel.testdatabases.DatabaseEngine;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What is stored for an account beside the account itself, and the search for accounts. */
@ParameterizedClass
@EnumSource(DatabaseEngine.class)
class AccountDataTest {
    @Parameter
    DatabaseEngine engine;

    @TempDir
    Path folder;

    private Database database;

    @BeforeEach
    void open() {
        database = Database.open(location());
    }

    @AfterEach
    void close() {
        if (database != null) {
            database.close();
        }
    }

    @Test
    void tokensExpireAndGoWithTheirUserAsDraftsDo() {
        var identity = new IdentityStore(database);
        identity.createUser(
                new User(
                        "ann",
                        "Ann",
                        "Müller",
                        "",
                        "",
                        true,
                        Set.of(new Membership("member", UserGroup.USERS)),
                        Map.of()),
                null);
        var tokens = new ApiTokens(database, Clock.systemUTC());
        String lasting = tokens.issue("ann", "lasting", null).secret();
        String brief = tokens.issue("ann", "brief", Instant.now().plus(Duration.ofHours(1)))
                .secret();
        var drafts = new DraftStore(database);
        var page = new DocumentId("page", "portal::shop::home");
        drafts.save("ann", page, "one");
        drafts.save("ann", page, "two");
        var tomorrow = new ApiTokens(database, Clock.offset(Clock.systemUTC(), Duration.ofDays(1)));

        assertThat(tokens.redeem(brief)).contains("ann");
        assertThat(tomorrow.redeem(brief)).isEmpty();
        assertThat(tomorrow.redeem(lasting)).contains("ann");
        assertThat(drafts.find("ann", page)).contains("two");
        assertThat(new UserSearch(database)
                        .find("ann mü", UserGroup.USERS, true, 0, 5)
                        .items())
                .containsExactly("ann");
        assertThat(new UserSearch(database).find("", "", false, 0, 5).total()).isZero();

        identity.deleteUser("ann");

        assertThat(tokens.redeem(lasting)).isEmpty();
        assertThat(drafts.of("ann")).isEmpty();
    }

    private DatabaseLocation location() {
        return new DatabaseLocation(folder, engine.url(folder), "", "");
    }
}
