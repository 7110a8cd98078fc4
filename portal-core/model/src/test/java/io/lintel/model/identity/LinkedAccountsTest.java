package io.lintel.model.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.OutsideAccount;
import io.lintel.api.identity.User;
import io.lintel.store.Database;
import io.lintel.store.DatabaseLocation;
import io.lintel.testdatabases.DatabaseEngine;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(DatabaseEngine.class)
class LinkedAccountsTest {
    private static final Membership USERS = new Membership("member", UserGroup.USERS);
    private static final Membership SALES = new Membership("seller", "/acme/sales");
    private static final Membership ADMINISTRATORS = new Membership("*", UserGroup.ADMINISTRATORS);

    @Parameter
    DatabaseEngine engine;

    private Database database;
    private IdentityStore accounts;
    private LinkedAccounts linked;

    @BeforeEach
    void open(@TempDir Path folder) {
        database = Database.open(new DatabaseLocation(folder, engine.url(folder), "", ""));
        accounts = new IdentityStore(database);
        linked = accounts.linked();
    }

    @AfterEach
    void close() {
        if (database != null) {
            database.close();
        }
    }

    @Test
    void theNameOfAnExtensionsUserIsNotFree() {
        linked.reserveNamesOf(name -> Optional.of(new User(name, "", "", "", "", true, Set.of(), Map.of())));

        assertThatThrownBy(() -> linked.admit("ldap", person("1", "Ann")))
                .hasMessageContaining("an extension's user store");
        assertThat(accounts.find("ann")).isEmpty();
    }

    @Test
    void aNameGivesNoClaimToAnAccount() {
        accounts.createUser(new User("root", "", "", "", "", true, Set.of(), Map.of()), null);
        assertThat(linked.admit("ldap", person("1", "Ann"))).isEqualTo("ann");

        assertThatThrownBy(() -> linked.admit("ldap", person("2", "Root")))
                .hasMessageContaining("belongs to another account");
        assertThatThrownBy(() -> linked.admit("ldap", person("3", "ann")))
                .hasMessageContaining("belongs to another account");
        assertThatThrownBy(() -> linked.admit("oidc", person("1", "ann")))
                .hasMessageContaining("belongs to another account");
        assertThat(linked.admit("ldap", person("1", "root")))
                .as("renamed in the directory")
                .isEqualTo("ann");
        assertThat(linked.sourceOf("root")).isEmpty();
        assertThatThrownBy(() -> accounts.setPassword("ann", "a way around", () -> {}))
                .hasMessageContaining("belongs to ldap");
    }

    @Test
    void aGroupBelongsToTheSourceThatFillsItButItsParentAndSiblingsDoNot() {
        linked.admit("ldap", new OutsideAccount("1", "ann", "", "", "\"group\":\"/acme\"", "", Set.of(SALES)));

        assertThat(linked.sourceOfGroup("/acme/sales")).contains("ldap");
        assertThat(linked.sourceOfGroup("/acme")).isEmpty();
        assertThat(linked.sourceOfGroup("/acme/sale")).isEmpty();
    }

    @Test
    void theDirectoryFollowsEveryChangeAndIsTheSameInstanceWithoutOne() {
        linked.admit("ldap", new OutsideAccount("1", "ann", "", "", "", "", Set.of(SALES)));
        List<User> first = accounts.directory().users();
        assertThat(first).containsExactly(accounts.find("ann").orElseThrow());
        assertThat(accounts.directory().users()).isSameAs(first);

        linked.admit("ldap", person("2", "ben"));
        accounts.setProfileAttribute("ben", "user.jobtitle", "Pilot");
        linked.dismiss("ldap", "1");
        assertThat(accounts.directory().users())
                .containsExactly(accounts.find("ben").orElseThrow());

        accounts.addMembership("ben", SALES);
        accounts.deleteGroup(new UserGroup(SALES.group(), "", ""));
        assertThat(accounts.directory().users())
                .containsExactly(accounts.find("ben").orElseThrow());
    }

    @Test
    void aNameThatLooksLikeALocalOneOrIsReservedGetsNoAccount() {
        accounts.createUser(new User("Ann", "", "", "", "", true, Set.of(), Map.of()), null);

        for (String name : List.of("ann", "an\u200bn", "ann\u00a0", "\uff41nn")) {
            assertThatThrownBy(() -> linked.admit("oidc", person("1", name)))
                    .hasMessageContaining("belongs to another account");
            assertThat(linked.meansLocalAccount(name)).isTrue();
        }
        assertThatThrownBy(() -> linked.admit("oidc", person("1", "__system"))).hasMessageContaining("reserved");
        assertThat(linked.meansLocalAccount(linked.admit("oidc", person("1", "anna"))))
                .isFalse();
    }

    @Test
    void anEditUnderWayDoesNotUndoAWithdrawal() {
        linked.synchronize("ldap", List.of(person("1", "ann"), person("2", "bob")));
        var withdrawal = new FutureTask<>(() -> linked.synchronize("ldap", List.of(person("2", "bob"))), true);

        accounts.updateUser("ann", ann -> {
            new Thread(withdrawal).start();
            assertThatThrownBy(() -> withdrawal.get(300, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
            return new User("ann", "", "", "ann", "", ann.enabled(), ann.memberships(), Map.of("user.skin", "Paper"));
        });

        assertThat(withdrawal).succeedsWithin(Duration.ofSeconds(30));
        assertThat(user("ann"))
                .extracting(User::profile, User::enabled)
                .containsExactly(Map.of("user.skin", "Paper"), false);
    }

    @Test
    void enablingSomeoneWhoHasLeftLastsOnlyUntilTheNextListing() {
        linked.admit("ldap", person("1", "ann"));
        linked.synchronize("ldap", List.of(person("2", "bob")));
        accounts.updateUser(new User("ann", "", "", "ann", "", true, Set.of(), Map.of()));

        linked.synchronize("ldap", List.of(person("2", "bob")));

        assertThat(user("ann").enabled()).isFalse();
    }

    @Test
    void theSourceTakesBackOnlyTheMembershipsThatItGave() {
        linked.admit("ldap", person("1", "ann", SALES));
        accounts.addMembership("ann", ADMINISTRATORS);
        assertThat(user("ann").memberships()).containsOnly(USERS, SALES, ADMINISTRATORS);

        linked.admit("ldap", person("1", "ann"));

        assertThat(user("ann").memberships()).containsOnly(USERS, ADMINISTRATORS);
    }

    @Test
    void whoLeavesIsDisabledUntilTheyReturnUnlessAnAdministratorDisabledThem() {
        List<OutsideAccount> everyone =
                List.of(person("1", "ann"), person("2", "bob"), person("3", "bad/name"), person("4", "cy"));
        linked.synchronize("ldap", everyone);
        User bob = user("bob");
        accounts.updateUser(new User("bob", "", "", "bob", "", false, bob.memberships(), bob.profile()));
        accounts.signIns()
                .open(
                        "session",
                        new SignInStore.SignIn("ann", "", ""),
                        Instant.now().plusSeconds(600));
        assertThat(accounts.signIns().find("session")).isPresent();

        linked.synchronize("ldap", List.of(person("4", "cy")));
        linked.synchronize("ldap", List.of());
        assertThat(Stream.of("ann", "bob", "cy").filter(name -> user(name).enabled()))
                .containsOnly("cy");
        assertThat(accounts.signIns().find("session")).isEmpty();

        linked.synchronize("ldap", everyone);
        linked.admit("ldap", person("2", "bob"));
        assertThat(Stream.of("ann", "bob", "cy").filter(name -> user(name).enabled()))
                .containsOnly("ann", "cy");
    }

    @Test
    void whoIsDismissedLosesWhatTheSourceGaveAndTheirTokensForGood() {
        linked.admit("oidc", person("1", "ann", ADMINISTRATORS));
        var tokens = new ApiTokens(database, Clock.systemUTC());
        String token = tokens.issue("ann", "script", null).secret();

        linked.dismiss("oidc", "1");
        assertThat(user("ann")).extracting(User::enabled, User::memberships).containsExactly(false, Set.of(USERS));

        linked.admit("oidc", person("1", "ann", SALES));
        assertThat(user("ann"))
                .extracting(User::enabled, User::memberships)
                .containsExactly(true, Set.of(USERS, SALES));
        assertThat(tokens.redeem(token)).isEmpty();
    }

    @Test
    void nobodyOverwritesWhatTheSourceOwns() {
        linked.admit("ldap", person("1", "ann"));

        assertThatThrownBy(() -> accounts.updateUser(
                        new User("ann", "", "", "ann", "boss@example.org", true, Set.of(), Map.of())))
                .hasMessageContaining("belongs to ldap, which keeps its email");
        assertThatThrownBy(() -> accounts.setProfileAttribute("ann", "user.name.given", "Boss"))
                .hasMessageContaining("profile.user.name.given");
        assertThat(user("ann")).extracting(User::email, User::profile).containsExactly("", Map.of());
    }

    @Test
    void aNewIdGetsAnAccountOnlyWhenItIsRelinkedAndNeverOneThatIsTaken() {
        linked.synchronize("ldap", List.of(person("1", "ann"), person("2", "bob")));
        List<OutsideAccount> reloaded = List.of(person("3", "ann"), person("2", "bob"));
        linked.synchronize("ldap", reloaded);
        assertThat(user("ann").enabled()).isFalse();
        assertThat(linked.relinker().requests("ldap"))
                .containsExactly(new AccountRelinker.Request("ann", "3", "ann", ""));
        assertThatThrownBy(() -> linked.relinker().relink("ldap", "ann", "2"))
                .hasMessageContaining("the account \"bob\"");
        assertThatThrownBy(() -> linked.relinker().relink("oidc", "ann", "3"))
                .hasMessageContaining("does not belong to oidc");

        linked.relinker().relink("ldap", "ann", "3");
        linked.synchronize("ldap", reloaded);

        assertThat(user("ann").enabled()).isTrue();
        assertThat(linked.relinker().requests("ldap")).isEmpty();
    }

    private User user(String name) {
        return accounts.find(name).orElseThrow();
    }

    private static OutsideAccount person(String subject, String name, Membership... memberships) {
        return new OutsideAccount(subject, name, "", "", name, "", Set.of(memberships));
    }
}
