package io.lintel.web.signin;

import io.lintel.api.identity.User;
import io.lintel.model.access.AccessControl;
import io.lintel.model.identity.RequestThrottle;
import io.lintel.model.identity.SecondFactorStore;
import io.lintel.model.identity.TotpSecret;
import io.lintel.model.settings.SettingsStore;
import io.lintel.store.AuditLog;
import io.lintel.store.Database;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Who must give a second factor, and the one way to check it. Thread-safe. */
public final class SecondFactorPolicy {
    /** Only someone who has the password can use these up, and the right code clears them. */
    private static final List<RequestThrottle.Limit> GUESSES = List.of(
            new RequestThrottle.Limit("codes", 10, Duration.ofMinutes(15)),
            new RequestThrottle.Limit("codes a day", 50, Duration.ofDays(1)));

    private final SecondFactorStore factors;
    private final SettingsStore settings;
    private final AccessControl access;
    private final Database database;
    private final Consumer<String> onSetUp;
    private final RequestThrottle throttle;

    public enum Outcome {
        ACCEPTED,
        WRONG,
        THROTTLED
    }

    /** @param onSetUp gets the user's name, in the transaction that stores their second factor */
    public SecondFactorPolicy(
            SecondFactorStore factors,
            SettingsStore settings,
            AccessControl access,
            Database database,
            Consumer<String> onSetUp) {
        this.factors = factors;
        this.settings = settings;
        this.access = access;
        this.database = database;
        this.onSetUp = onSetUp;
        this.throttle = new RequestThrottle(database, Clock.systemUTC());
    }

    public boolean isRequiredOf(User user) {
        return access.isAdministrator(user) && settings.get().requireSecondFactor();
    }

    /** Whether a password, a link or a provider's word is not enough to sign this user in. */
    public boolean applies(User user) {
        return factors.has(user.name()) || isRequiredOf(user);
    }

    /** Such a user's sign-ins, cookies and tokens are all from before the requirement, and count for nothing. */
    public boolean isMissing(User user) {
        return isRequiredOf(user) && !factors.has(user.name());
    }

    /** Each guess is counted before it is looked at, so that many at once gain nothing. */
    public Outcome check(String user, String code) {
        if (!GUESSES.stream().allMatch(limit -> throttle.admit(limit, user))) {
            return Outcome.THROTTLED;
        }
        return database.write(handle -> {
            if (!factors.redeem(user, code, Instant.now())) {
                return Outcome.WRONG;
            }
            forgetGuesses(user);
            return Outcome.ACCEPTED;
        });
    }

    /** @return the recovery codes; empty if the code is not this secret's, or the user has a second factor already */
    public Optional<List<String>> setUp(String user, TotpSecret secret, String code) {
        return database.write(handle -> {
            Optional<List<String>> recoveryCodes = factors.add(user, secret, code, Instant.now());
            if (recoveryCodes.isPresent()) {
                forgetGuesses(user);
                new AuditLog(database).record(user, "audit.second-factor-added", List.of(user));
                onSetUp.accept(user);
            }
            return recoveryCodes;
        });
    }

    private void forgetGuesses(String user) {
        GUESSES.forEach(limit -> throttle.reset(limit, user));
    }
}
