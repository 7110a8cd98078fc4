package io.lintel.model.identity;

import io.lintel.store.Database;
import io.lintel.store.StoreCache;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.bouncycastle.util.encoders.Base32;

/**
 * Users' authenticator apps and recovery codes. Adding one ends every sign-in and token that was got without it, so
 * whatever an account with a second factor has open has passed it. Thread-safe.
 */
public final class SecondFactorStore {
    private static final int RECOVERY_CODES = 10;

    /** 80 bits, too many to find from a hash. */
    private static final int RECOVERY_CODE_BYTES = 10;

    private final Database database;
    private final SignInStore signIns;
    private final StoreCache<Boolean> present;

    SecondFactorStore(Database database, SignInStore signIns) {
        this.database = database;
        this.signIns = signIns;
        this.present = new StoreCache<>(
                database, "second factor", 20_000, account -> secretOf(account).isPresent());
    }

    /** It answers from memory. */
    public boolean has(String account) {
        return present.get(account);
    }

    /**
     * @param code what the app shows now, which proves that it has the secret
     * @return the recovery codes; empty, storing nothing, if the code is wrong or the account has a second factor
     */
    public Optional<List<String>> add(String account, TotpSecret secret, String code, Instant now) {
        OptionalLong step = secret.stepOf(plain(code), now);
        if (step.isEmpty()) {
            return Optional.empty();
        }
        return database.write(handle -> {
            present.changed(handle, account);
            if (handle.execute(
                            "insert into second_factor (account, secret, last_step) values (?, ?, ?) on conflict do nothing",
                            account,
                            secret.base32(),
                            step.getAsLong())
                    == 0) {
                return Optional.empty();
            }
            signIns.endAll(handle, account);
            ApiTokens.revokeAll(handle, account);
            return Optional.of(renewRecoveryCodes(account));
        });
    }

    /** Whether this is the app's code or a recovery code. Each works once. */
    public boolean redeem(String account, String typed, Instant now) {
        String code = plain(typed);
        OptionalLong step =
                secretOf(account).map(secret -> secret.stepOf(code, now)).orElse(OptionalLong.empty());
        return database.write(handle -> step.isPresent()
                        ? handle.execute(
                                "update second_factor set last_step = ? where account = ? and last_step < ?",
                                step.getAsLong(),
                                account,
                                step.getAsLong())
                        : handle.execute(
                                "delete from recovery_code where account = ? and code_hash = ?",
                                account,
                                RandomTokens.hash(code)))
                == 1;
    }

    /** The earlier ones stop working. The new ones cannot be learnt again. */
    public List<String> renewRecoveryCodes(String account) {
        List<String> codes = Stream.generate(() -> Base32.toBase32String(RandomTokens.bytes(RECOVERY_CODE_BYTES)))
                .limit(RECOVERY_CODES)
                .map(code -> code.toLowerCase(Locale.ROOT).replaceAll("(.{4})(?=.)", "$1-"))
                .toList();
        database.execute(handle -> {
            handle.execute("delete from recovery_code where account = ?", account);
            codes.forEach(code -> handle.execute(
                    "insert into recovery_code (account, code_hash) values (?, ?)",
                    account,
                    RandomTokens.hash(plain(code))));
        });
        return codes;
    }

    public int recoveryCodesLeft(String account) {
        return database.read(handle -> handle.select("select count(*) from recovery_code where account = ?", account)
                .mapTo(int.class)
                .one());
    }

    /** Also ends the account's sign-ins, which may be on the device that was lost. False if it has none. */
    public boolean remove(String account) {
        return database.write(handle -> {
            present.changed(handle, account);
            handle.execute("delete from recovery_code where account = ?", account);
            boolean removed = handle.execute("delete from second_factor where account = ?", account) > 0;
            if (removed) {
                signIns.endAll(handle, account);
            }
            return removed;
        });
    }

    /** Like {@link #remove}, for a device that is lost. It may hold API tokens too, so these are revoked. */
    public boolean reset(String account) {
        return database.write(handle -> {
            boolean removed = remove(account);
            if (removed) {
                ApiTokens.revokeAll(handle, account);
            }
            return removed;
        });
    }

    private Optional<TotpSecret> secretOf(String account) {
        return database.read(handle -> handle.select("select secret from second_factor where account = ?", account)
                .map((row, context) -> new TotpSecret(row.getString(1)))
                .findOne());
    }

    /** Without spaces and hyphens, and with the digits of any script as 0 to 9. */
    private static String plain(String typed) {
        return typed.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .map(c -> Character.isDigit(c) ? '0' + Character.digit(c, 10) : c)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
