package io.lintel.model.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.store.Database;
import io.lintel.store.DatabaseLocation;
import io.lintel.testdatabases.DatabaseEngine;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.awaitility.Awaitility;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(DatabaseEngine.class)
class IdentityStoreTest {
    private static final Membership USERS = new Membership("member", UserGroup.USERS);

    private static Database database;
    private static IdentityStore identity;

    @Parameter
    DatabaseEngine engine;

    @BeforeParameterizedClassInvocation
    static void open(DatabaseEngine engine, @TempDir Path folder) {
        database = Database.open(new DatabaseLocation(folder, engine.url(folder), "", ""));
        identity = new IdentityStore(database);
    }

    @AfterParameterizedClassInvocation
    static void close() {
        if (database != null) {
            database.close();
        }
    }

    @Test
    void signsInWithTheRightPasswordOnlyAndStoresAnArgonHash() {
        identity.createUser(user("ann", true, USERS), "caf\u00e9 noir");

        assertThat(identity.authenticate("ann", "cafe\u0301 noir")).contains("ann");
        assertThat(identity.authenticate("ann", "cafe noir")).isEmpty();
        assertThat(identity.authenticate("nobody\0", "")).isEmpty();
        String hash = database.read(handle -> new AccountRows(handle, "ann").passwordHash())
                .orElseThrow();
        assertThat(hash).startsWith("$argon2id$v=19$").doesNotContain("noir");
    }

    @Test
    void disablingEndsSignInsAndRememberedOnes() {
        identity.createUser(user("bob", true), "secret words");
        var tokens = new RememberMeTokens(database, Clock.systemUTC());
        String token = tokens.issue("bob");
        assertThat(tokens.redeem(token)).contains("bob");

        identity.updateUser(user("bob", false));

        assertThat(identity.authenticate("bob", "secret words")).isEmpty();
        assertThat(tokens.redeem(token)).isEmpty();
    }

    @Test
    void aSignInLastsWhileItIsProlongedAndEndsWithANewPassword() {
        SignInStore signIns = identity.signIns();
        var signIn = new SignInStore.SignIn("eli", "", "");
        identity.createUser(user("eli", true), null);
        signIns.open("idle", signIn, Instant.now().minusSeconds(1));
        assertThat(signIns.findUnexpired("idle")).isEmpty();

        signIns.prolong("idle", Instant.now().plusSeconds(600));
        Awaitility.await()
                .untilAsserted(() -> assertThat(signIns.findUnexpired("idle")).contains(signIn));
        assertThat(signIns.find("idle")).isPresent();

        identity.setPassword("eli", "other words", () -> {});
        assertThat(signIns.find("idle")).isEmpty();
    }

    @Test
    void aSignInThatIsClearedAwayDoesNotLiveOnInMemory() {
        SignInStore signIns = identity.signIns();
        var signIn = new SignInStore.SignIn("gil", "", "");
        signIns.open("kept warm", signIn, Instant.now().plusSeconds(600));
        assertThat(signIns.find("kept warm")).isPresent();
        database.execute(handle -> handle.execute(
                "update sign_in set expires_at = expires_at - interval '1' hour where id = 'kept warm'"));

        signIns.open("another", signIn, Instant.now().plusSeconds(600));

        assertThat(signIns.find("kept warm")).isEmpty();
    }

    @Test
    void aNewUserComesWithTheDefaultGroupsOrNotAtAllAndListenersHearOnlyOfWhatIsStored() {
        var store = new IdentityStore(database);
        List<Optional<User>> seenByOthers = new ArrayList<>();
        store.listen(new IdentityListener() {
            @Override
            public Set<Membership> defaultsFor(String newUser) {
                return Set.of(USERS);
            }

            @Override
            public void userSaved(@Nullable User before, User after) {
                seenByOthers.add(CompletableFuture.supplyAsync(() -> store.find(after.name()))
                        .join());
            }

            @Override
            public void userDeleted(User user) {}

            @Override
            public void groupCreated(UserGroup group) {}

            @Override
            public void groupChanged(UserGroup group) {}

            @Override
            public void groupDeleted(UserGroup group) {}
        });

        assertThatThrownBy(() -> database.execute(handle -> {
                    store.createUser(user("hal", true), null);
                    assertThat(store.find("hal")).contains(user("hal", true, USERS));
                    throw new IllegalStateException("broken off");
                }))
                .hasMessage("broken off");
        assertThat(store.find("hal")).isEmpty();

        database.execute(handle -> store.createUser(user("hal", true), null));
        assertThat(seenByOthers).containsExactly(Optional.of(user("hal", true, USERS)));
    }

    @Test
    void rememberedSignInsExpire() {
        String token = new RememberMeTokens(database, Clock.systemUTC()).issue("cy");

        assertThat(new RememberMeTokens(database, Clock.offset(Clock.systemUTC(), Duration.ofDays(400))).redeem(token))
                .isEmpty();
    }

    @Test
    void anUnknownGroupStoresNothingAndNamesTheNearest() {
        assertThatThrownBy(
                        () -> identity.createUser(user("dan", true, new Membership("member", "/platform/user")), null))
                .isInstanceOf(IdentityException.class)
                .hasMessageContaining("did you mean \"/platform/users\"?");
        assertThat(identity.find("dan")).isEmpty();
    }

    @Test
    void changesShowOnTheNextReadAndATakenNameChangesNothing() {
        identity.createUser(user("eve", true, USERS), null);
        assertThat(identity.createUser(user("eve", false), null)).isFalse();
        assertThat(identity.find("eve")).contains(user("eve", true, USERS));

        identity.removeMembership("eve", USERS);
        identity.setProfileAttribute("eve", "user.language", "fr");

        assertThat(identity.find("eve").orElseThrow().memberships()).isEmpty();
        assertThat(identity.find("eve").orElseThrow().profile()).containsEntry("user.language", "fr");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " a", "a/b", "a:b", "a;b", "..", "a\nb"})
    void refusesNamesThatWouldBreakPermissionsOrUrls(String name) {
        assertThatThrownBy(() -> identity.createUser(user(name, true), null))
                .hasMessageContaining("is not a user name");
    }

    @Test
    void aGroupNeedsItsParent() {
        assertThatThrownBy(() -> identity.groups().create(new UserGroup("/acme/sales", "Sales", "")))
                .hasMessageContaining("parent /acme");
    }

    @Test
    void rolesFollowGateInsRule() {
        assertThat(RoleMapper.of(user("fay", true, USERS, new Membership("manager", "/acme/sales"))))
                .containsOnly("users", "acme");
    }

    private static User user(String name, boolean enabled, Membership... memberships) {
        return new User(name, "", "", "", "", enabled, Set.of(memberships), Map.of());
    }
}
