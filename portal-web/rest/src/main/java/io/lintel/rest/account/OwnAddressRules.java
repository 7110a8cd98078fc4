package io.lintel.rest.account;

import io.lintel.api.identity.User;
import io.lintel.model.identity.AccountLink;
import io.lintel.model.identity.IdentityStore;
import io.lintel.model.identity.VerifiedAddresses;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import io.lintel.web.mail.AccountMailer;
import io.lintel.web.mail.MailAddresses;
import java.util.Map;

/** What becomes of an address that users give for themselves. */
public final class OwnAddressRules {
    private final ApiCall call;
    private final IdentityStore identity;
    private final AccountMailer mailer;

    public OwnAddressRules(ApiCall call, IdentityStore identity, AccountMailer mailer) {
        this.call = call;
        this.identity = identity;
        this.mailer = mailer;
    }

    /** If not, such an address is taken as it is typed, and stays unverified. */
    boolean canBeConfirmed() {
        return mailer.isAvailable();
    }

    /** The edit with the old address, if it has a new one that a link must first confirm. */
    User holdingBackNewAddress(User before, User after) {
        if (after.email().isEmpty()) {
            mailer.warn(before, AccountMailer.ADDRESS_REMOVED, Map.of());
            return after;
        }
        if (!canBeConfirmed()
                || VerifiedAddresses.folded(after.email()).equals(VerifiedAddresses.folded(before.email()))) {
            return after;
        }
        sendLink(before, AccountLink.Purpose.ADDRESS, after.email());
        mailer.warn(before, "address-changing", Map.of("address", after.email()));
        return new User(
                after.name(),
                after.firstName(),
                after.lastName(),
                after.displayName(),
                before.email(),
                after.enabled(),
                after.memberships(),
                after.profile());
    }

    void sendConfirmation(User user) {
        if (identity.linked().sourceOf(user.name()).isPresent()) {
            throw ApiException.impossible(ApiMessage.of("outside-account"));
        }
        String address = identity.links().of(user.name()).stream()
                .filter(link -> link.purpose() == AccountLink.Purpose.ADDRESS)
                .map(AccountLink::address)
                .findFirst()
                .orElse(user.email());
        requireUsable(address);
        if (!canBeConfirmed()) {
            throw ApiException.impossible(ApiMessage.of("no-mail-links"));
        }
        sendLink(user, AccountLink.Purpose.ADDRESS, address);
    }

    void sendLink(User user, AccountLink.Purpose purpose, String address) {
        requireUsable(address);
        if (!mailer.admit(purpose, address)) {
            throw new ApiException(429, ApiMessage.of("too-often"));
        }
        mailer.sendLink(user, purpose, address, call.locale().toString());
    }

    private static void requireUsable(String address) {
        if (!MailAddresses.isBare(address)) {
            throw ApiException.invalid(
                    "email", address.isEmpty() ? ApiMessage.of("required") : ApiMessage.of("bad-email", address));
        }
    }
}
