package io.lintel.web.mail;

import io.lintel.api.identity.User;
import io.lintel.model.identity.AccountLink;
import io.lintel.model.identity.AccountLinks;
import io.lintel.model.identity.IdentityStore;
import io.lintel.model.identity.RequestThrottle;
import io.lintel.model.identity.VerifiedAddresses;
import io.lintel.model.mail.MailOutbox;
import io.lintel.model.mail.OutgoingMail;
import io.lintel.store.Database;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.signin.SignInThrottle;
import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import javax.servlet.http.HttpServletRequest;

/** Puts the messages about accounts into the outbox. {@link OutboxComposer} writes them. Thread-safe. */
public final class AccountMailer {
    /** The one notice that goes to an address which its account no longer has. */
    public static final String ADDRESS_REMOVED = "address-removed";

    /** Many people may share an office's address. */
    private static final RequestThrottle.Limit RESETS_BY_NETWORK =
            new RequestThrottle.Limit("resets", 100, Duration.ofHours(1));

    private static final RequestThrottle.Limit BY_RECIPIENT =
            new RequestThrottle.Limit("links to", 5, Duration.ofHours(1));

    private final MailSettings settings;
    private final MailOutbox outbox;
    private final Runnable onQueued;
    private final Database database;
    private final IdentityStore identity;
    private final RequestThrottle throttle;

    public AccountMailer(
            MailSettings settings, MailOutbox outbox, Runnable onQueued, Database database, IdentityStore identity) {
        this.settings = settings;
        this.outbox = outbox;
        this.onQueued = onQueued;
        this.database = database;
        this.identity = identity;
        this.throttle = new RequestThrottle(database, Clock.systemUTC());
    }

    public boolean isAvailable() {
        return settings.canSendLinks();
    }

    /** Whether a link that opens the account may be mailed to its address. */
    public boolean canReach(User user) {
        return isAvailable()
                && MailAddresses.isValid(user.email())
                && identity.addresses().isVerified(user);
    }

    /** For an administrator to pass on. Without {@code public.url}, it is a path from the server's root. */
    public String linkToPassOn(AccountLinks.Issued issued) {
        return settings.publicUrl() + PortalUrls.accountLink(issued);
    }

    /** It looks at no account, and so tells nothing about any, not even by the time that it takes. */
    public void requestReset(String nameOrAddress, HttpServletRequest request, Locale language) {
        if (isAvailable()
                && !nameOrAddress.isBlank()
                && Database.canBeKey(nameOrAddress)
                && throttle.admit(RESETS_BY_NETWORK, SignInThrottle.network(request.getRemoteAddr()))) {
            outbox.addUrgent(new OutgoingMail.ResetRequest(nameOrAddress, language.toString()), onQueued);
        }
    }

    /**
     * Counts a message that a visitor or user is causing to this address, so that nobody can flood a mailbox.
     *
     * @return false if it has had enough of this kind for now
     */
    public boolean admit(AccountLink.Purpose purpose, String address) {
        return throttle.admit(BY_RECIPIENT, purpose + " " + VerifiedAddresses.folded(address));
    }

    /**
     * The account's earlier link for this purpose stops working.
     *
     * @param language for a recipient who has chosen none; may be empty
     */
    public void sendLink(User user, AccountLink.Purpose purpose, String address, String language) {
        database.execute(handle -> {
            var mail = new OutgoingMail.Link(
                    user.name(),
                    address,
                    noticeFor(purpose),
                    identity.links().reserve(user.name(), purpose, address),
                    language);
            if (purpose == AccountLink.Purpose.INVITATION) {
                outbox.add(mail, onQueued);
            } else {
                outbox.addUrgent(mail, onQueued);
            }
        });
    }

    /** Tells the account's owner of a change that someone else may have made. */
    public void warn(User user, String notice, Map<String, String> values) {
        if (canReach(user)) {
            outbox.addUrgent(new OutgoingMail.Notice(user.name(), user.email(), notice, values), onQueued);
        }
    }

    /** Tells the owner that their second factor was set up or removed, since someone else may have done it. */
    public void warnOfSecondFactor(String userName, boolean added) {
        identity.find(userName)
                .ifPresent(user -> warn(user, added ? "second-factor-added" : "second-factor-removed", Map.of()));
    }

    private static String noticeFor(AccountLink.Purpose purpose) {
        return switch (purpose) {
            case RESET -> "password-reset";
            case INVITATION -> "invitation";
            case REGISTRATION -> "registration";
            case ADDRESS -> "new-address";
        };
    }
}
