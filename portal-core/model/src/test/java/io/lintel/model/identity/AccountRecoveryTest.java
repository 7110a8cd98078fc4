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
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(DatabaseEngine.class)
class AccountRecoveryTest {
    private static Database database;
    private static IdentityStore identity;

    @Parameter
    DatabaseEngine engine;

    private Instant now = Instant.now();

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

    private static User user(String name, String email, boolean enabled) {
        return new User(name, "", "", "", email, enabled, Set.of(), Map.of());
    }

    private static User add(String name, String email) {
        User user = user(name, email, true);
        identity.createUser(user, null, identity.addresses()::add);
        return user;
    }

    @Test
    void aLinkWorksOnceAndUntilItExpiresAndIsStoredAsAHash() {
        add("ann", "ann@example.org");
        var links = new AccountLinks(database, () -> now);
        String id = links.reserve("ann", AccountLink.Purpose.RESET, "ann@example.org");
        // The hour begins when the message is sent, however long the mail server was down.
        now = now.plus(Duration.ofDays(1));
        String token = links.mint(id).orElseThrow().token();

        assertThat(database.<String>read(handle -> handle.select("select * from account_link")
                        .mapToMap()
                        .list()
                        .toString()))
                .contains("ann")
                .doesNotContain(token);
        now = now.plus(Duration.ofMinutes(59));
        assertThat(links.find(token)).isPresent();
        now = now.plus(Duration.ofMinutes(2));
        assertThat(links.find(token)).isEmpty();
        assertThat(links.redeem(token)).isFalse();

        String second = links.issue("ann", AccountLink.Purpose.RESET).token();
        assertThat(links.mint(id)).as("a link that was replaced").isEmpty();
        assertThat(List.of(links.redeem(second), links.redeem(second))).containsExactly(true, false);
    }

    @Test
    void aNewPasswordAddressOrStateRevokesLinks() {
        User bob = add("bob", "bob@example.org");
        List<Runnable> changes = List.of(
                () -> identity.setPassword("bob", "some other words", () -> {}),
                () -> identity.updateUser(user("bob", "robert@example.org", true)),
                () -> identity.batch()
                        .store(
                                List.of(new AccountBatch.Change(user("bob", "robert@example.org", true), bob)),
                                done -> {}),
                () -> identity.updateUser(user("bob", "bob@example.org", false)));
        for (Runnable change : changes) {
            String token = identity.links()
                    .issue("bob", AccountLink.Purpose.INVITATION)
                    .token();
            identity.setProfileAttribute("bob", "user.language", token);
            assertThat(identity.links().find(token)).isPresent();
            change.run();
            assertThat(identity.links().find(token)).isEmpty();
        }
    }

    @Test
    void aCheckOfThePasswordWaitsForAResetThatIsUnderWay() {
        identity.createUser(user("fay", "", true), "the first words");
        String stamp = identity.passwordStamp("fay").orElseThrow();
        assertThat(identity.keepsPassword("fay", stamp)).isTrue();
        var kept = new CompletableFuture<Boolean>();

        identity.setPassword("fay", "some other words", () -> {
            new Thread(() -> kept.complete(identity.keepsPassword("fay", stamp))).start();
            assertThatThrownBy(() -> kept.get(200, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
        });

        assertThat(kept).succeedsWithin(Duration.ofSeconds(30)).isEqualTo(false);
    }

    @Test
    void onlyARegistrationThatIsStillDisabledIsAbandoned() {
        var links = new AccountLinks(database, () -> now);
        for (String name : List.of("slow", "admitted")) {
            identity.createUser(user(name, name + "@example.org", false), null);
            links.reserve(name, AccountLink.Purpose.REGISTRATION, name + "@example.org");
        }
        identity.updateUser(user("admitted", "admitted@example.org", true));
        assertThat(links.abandonedRegistrations()).isEmpty();

        now = now.plus(Duration.ofDays(3));

        assertThat(links.abandonedRegistrations()).containsExactly("slow");
    }

    @Test
    void anAddressMeansAnAccountOnlyWhileItIsVerifiedAndNotShared() {
        add("Cleo", "Cleo@Example.org");
        identity.createUser(user("claimant", "cleo@example.org", true), null);
        assertThat(identity.lookup().localAccount("CLEO")).contains("Cleo");
        assertThat(identity.lookup().localAccount("cleo@EXAMPLE.org")).contains("Cleo");

        add("twin", "cleo@example.org");
        assertThat(identity.lookup().localAccount("cleo@example.org")).isEmpty();
        assertThat(identity.lookup().localAccounts("cleo@example.org")).containsExactlyInAnyOrder("Cleo", "twin");

        identity.updateUser(user("twin", "twin@example.org", true));
        assertThat(identity.lookup().localAccount("twin@example.org")).isEmpty();
        assertThat(identity.lookup().localAccount("cleo@example.org")).contains("Cleo");
    }

    @Test
    void aLimitHoldsForAllWhoShareTheDatabase() {
        var limit = new RequestThrottle.Limit("test", 5, Duration.ofHours(1));

        assertThat(IntStream.range(0, 12)
                        .parallel()
                        .filter(i -> new RequestThrottle(database, () -> now).admit(limit, "one")))
                .hasSize(5);

        var throttle = new RequestThrottle(database, () -> now);
        assertThat(throttle.admit(limit, "another")).isTrue();
        now = now.plus(Duration.ofMinutes(61));
        assertThat(throttle.admit(limit, "one")).isTrue();
    }

    @Test
    void aBatchIsStoredWholeOrNotAtAll() {
        add("taken", "");
        List<AccountBatch.Change> changes = Stream.concat(
                        IntStream.range(0, 1_200).mapToObj(i -> "many" + i), Stream.of("TAKEN"))
                .map(name -> new AccountBatch.Change(
                        null,
                        new User(
                                name,
                                "A",
                                "B",
                                "",
                                name + "@example.org",
                                true,
                                Set.of(new Membership("member", UserGroup.USERS)),
                                Map.of("user.jobtitle", "Cook"))))
                .toList();

        assertThatThrownBy(() -> identity.batch().store(changes, done -> {})).isInstanceOf(IdentityException.class);
        assertThat(identity.find("many0")).isEmpty();

        List<Integer> progress = new ArrayList<>();
        identity.batch().store(changes.subList(0, 1_200), progress::add);
        assertThat(progress).containsExactly(1_000, 1_200);
        assertThat(identity.find("many0")).contains(changes.get(0).after());
        assertThat(identity.batch().findAlike(List.of("MANY1199", "nobody")))
                .containsOnly(Map.entry("many1199", changes.get(1_199).after()));
        assertThat(identity.lookup().localAccount("many7@example.org")).contains("many7");
    }

    @Test
    void eachCodeOfASecondFactorWorksOnce() {
        add("dan", "");
        SecondFactorStore factors = identity.secondFactors();
        TotpSecret secret = TotpSecret.random();
        assertThat(factors.add("dan", secret, secret.codeAt(now.minusSeconds(90)), now))
                .isEmpty();
        List<String> recovery =
                factors.add("dan", secret, secret.codeAt(now), now).orElseThrow();

        assertThat(factors.redeem("dan", secret.codeAt(now), now)).isFalse();
        assertThat(factors.redeem("dan", secret.codeAt(now.plusSeconds(90)), now))
                .isFalse();
        String next = secret.codeAt(now.plusSeconds(30));
        String inArabicDigits =
                next.chars().mapToObj(digit -> (char) (digit - '0' + '٠') + " ").collect(Collectors.joining());
        assertThat(List.of(factors.redeem("dan", inArabicDigits, now), factors.redeem("dan", next, now)))
                .containsExactly(true, false);
        assertThat(factors.redeem("ann", recovery.get(0), now)).isFalse();
        assertThat(List.of(
                        factors.redeem("dan", recovery.get(0).toUpperCase(Locale.ROOT), now),
                        factors.redeem("dan", recovery.get(0), now)))
                .containsExactly(true, false);
        assertThat(factors.recoveryCodesLeft("dan")).isEqualTo(9);
    }

    @Test
    void resettingASecondFactorRevokesTheTokens() {
        add("gil", "");
        TotpSecret secret = TotpSecret.random();
        identity.secondFactors().add("gil", secret, secret.codeAt(now), now).orElseThrow();
        var tokens = new ApiTokens(database, Clock.systemUTC());
        String token = tokens.issue("gil", "phone", null).secret();
        assertThat(tokens.redeem(token)).contains("gil");

        assertThat(identity.secondFactors().reset("gil")).isTrue();

        assertThat(tokens.redeem(token)).isEmpty();
    }

    @Test
    void aSecondFactorFollowsItsUserIntoTheTrashAndBack() {
        User eve = add("eve", "eve@example.org");
        TotpSecret secret = TotpSecret.random();
        identity.secondFactors().add("eve", secret, secret.codeAt(now), now).orElseThrow();
        var trash = new IdentityTrash(database, identity);

        trash.deleteUser(eve, "root", "");
        assertThat(identity.secondFactors().has("eve")).isFalse();

        trash.restoreUser(trash.find(IdentityTrash.USER, "eve").orElseThrow());
        assertThat(identity.secondFactors().has("eve")).isTrue();
        assertThat(identity.addresses().isVerified(eve)).isTrue();
    }

    @Test
    void codesAreThoseOfRfc6238() {
        var secret = new TotpSecret("GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ");

        assertThat(Stream.of(59L, 1_111_111_109L, 20_000_000_000L)
                        .map(Instant::ofEpochSecond)
                        .map(secret::codeAt))
                .containsExactly("287082", "081804", "353130");
    }
}
