package io.lintel.web.signin;

import io.lintel.api.identity.Authenticator;
import io.lintel.api.identity.OutsideAccount;
import io.lintel.api.identity.PasswordSource;
import io.lintel.api.identity.User;
import io.lintel.api.identity.UserStore;
import io.lintel.kernel.classpath.ContextClassLoaderScope;
import io.lintel.model.access.AccessControl;
import io.lintel.model.identity.IdentityException;
import io.lintel.model.identity.IdentityStore;
import io.lintel.store.Database;
import io.lintel.web.log.LogContext;
import java.io.IOException;
import java.util.Optional;
import javax.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks who someone is: by a local password, a directory's, or a sign-in provider. Thread-safe. */
public final class CredentialChecker {
    private static final Logger LOG = LoggerFactory.getLogger(CredentialChecker.class);

    private final SignInSetup setup;
    private final UserStore users;
    private final Authenticator local;
    private final IdentityStore stored;
    private final AccessControl access;

    public CredentialChecker(
            SignInSetup setup, UserStore users, Authenticator local, IdentityStore stored, AccessControl access) {
        this.setup = setup;
        this.users = users;
        this.local = local;
        this.stored = stored;
        this.access = access;
    }

    /** The one way to check a password, so that every way in is throttled. */
    SignInResult checkPassword(HttpServletRequest request, String username, String password) {
        String address = request.getRemoteAddr();
        SignInResult result =
                setup.throttle().attempt(username, address, () -> verify(accountMeant(username), password));
        if (result == SignInResult.Failed.WRONG) {
            LOG.info("Failed sign-in from {} as {}", address, LogContext.quoted(username));
        }
        return result;
    }

    /** The name to check the password for. It looks in every place whatever it finds, so its time tells nothing. */
    private String accountMeant(String typed) {
        if (!Database.canBeKey(typed)) {
            return typed;
        }
        boolean exact = users.find(typed).filter(User::enabled).isPresent();
        Optional<String> inPortal = stored.lookup().localAccount(typed);
        Optional<String> inDirectory = setup.directories().isEmpty() || !typed.contains("@")
                ? Optional.empty()
                : stored.lookup()
                        .outsideAccount(
                                typed,
                                setup.directories().stream()
                                        .map(PasswordSource::name)
                                        .toList());
        Optional<String> owner = stored.lookup().addressOwner(typed).or(() -> inDirectory);
        if (stored.lookup().isUnprovenName(typed) && owner.isPresent()) {
            return owner.get();
        }
        return exact ? typed : inPortal.or(() -> inDirectory).orElse(typed);
    }

    private SignInResult verify(String username, String password) {
        Optional<String> stamp = stored.passwordStamp(username);
        Optional<String> proven = local.authenticate(username, password);
        if (proven.isPresent()) {
            if (stamp.isEmpty() || !proven.get().equals(username)) {
                return new SignInResult.Proven(proven.get());
            }
            // Hashing is slow, so the password may have been reset meanwhile, or stored anew by an authenticator.
            Optional<String> latest = stored.passwordStamp(username);
            return latest.isPresent() && (latest.equals(stamp) || stored.isPassword(username, password))
                    ? new SignInResult.Proven(username, latest.get())
                    : SignInResult.Failed.WRONG;
        }
        // A local account's password is never sent to a directory, nor does it wait for one.
        if (setup.directories().isEmpty()
                || stored.linked().meansLocalAccount(username)
                || (users.find(username).isPresent()
                        && stored.linked().sourceOf(username).isEmpty())) {
            return SignInResult.Failed.WRONG;
        }
        SignInResult result = SignInResult.Failed.WRONG;
        for (PasswordSource directory : setup.directories()) {
            try {
                Optional<OutsideAccount> person = ContextClassLoaderScope.call(
                        directory.getClass().getClassLoader(), () -> directory.verify(username, password));
                if (person.isPresent()) {
                    return admit(directory.name(), person.get());
                }
            } catch (IOException e) {
                LOG.error("The directory {} cannot check a sign-in: {}", directory.name(), e.getMessage());
                result = SignInResult.Failed.UNAVAILABLE;
            }
        }
        return result;
    }

    /** Whether the account has a password, in the portal or in a directory. A provider's account has none. */
    boolean hasPassword(String user) {
        return stored.hasPassword(user) || nameInDirectory(user).isPresent();
    }

    Optional<String> nameInDirectory(String user) {
        return setup.directories().stream()
                .flatMap(directory -> stored.linked().nameIn(directory.name(), user).stream())
                .findFirst();
    }

    boolean keepsPassword(String user, String stamp) {
        return stored.keepsPassword(user, stamp);
    }

    /** For someone whom a source has vouched for. */
    SignInResult admit(String source, OutsideAccount person) {
        String refusalReason;
        try {
            String name = stored.linked().admit(source, person);
            refusalReason = refusalReason(name);
            if (refusalReason == null) {
                return new SignInResult.Proven(name);
            }
        } catch (IdentityException e) {
            refusalReason = e.getMessage();
        }
        LOG.warn(
                "{} from {} cannot sign in: {}",
                LogContext.quoted(person.name()),
                source,
                LogContext.quoted(String.valueOf(refusalReason)));
        return SignInResult.Failed.NOT_ADMITTED;
    }

    /** For someone whom a source has refused, although they proved who they are. */
    void dismiss(String source, String subject) {
        stored.linked().dismiss(source, subject);
    }

    private @Nullable String refusalReason(String name) {
        User user = users.find(name).orElse(null);
        if (user == null || !stored.find(name).equals(Optional.of(user))) {
            return "an extension's user store has another account of that name, or hides this one";
        }
        if (access.isSuperUser(user)) {
            return "that is the super user's name";
        }
        return user.enabled() ? null : "their account is disabled";
    }
}
