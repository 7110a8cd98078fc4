package io.lintel.wsrp.producer;

import io.lintel.api.component.Components;
import io.lintel.api.identity.Access;
import io.lintel.api.identity.User;
import io.lintel.api.identity.UserStore;
import io.lintel.api.web.Call;
import io.lintel.api.web.Refusal;
import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import io.lintel.wsrp.protocol.SigningKey;
import io.lintel.wsrp.protocol.UserProfiles;
import io.lintel.wsrp.soap.SoapCredentials;
import io.lintel.wsrp.soap.SoapEnvelope;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Decides which consumers are served, and what they are believed about their users. Thread-safe. */
final class ConsumerGuard {
    /** A password's hash is slow on purpose, and a consumer gives the password for every window. */
    private static final Duration PROOF_LIFETIME = Duration.ofMinutes(1);

    enum Policy {
        OPTIONAL,
        REQUIRED,
        APPROVED
    }

    private record Proof(String user, Instant expiry) {}

    private final Policy policy;
    private final ConsumerRegistry registry;
    private final Components components;
    private final Access access;
    private final String salt = SigningKey.random();
    private final Map<String, Proof> proofs = new ConcurrentHashMap<>();

    /** A lock for each password that is being checked, so that a page's windows share one check. */
    private final Map<String, Object> checks = new ConcurrentHashMap<>();

    ConsumerGuard(Policy policy, ConsumerRegistry registry, Components components, Access access) {
        this.policy = policy;
        this.registry = registry;
        this.components = components;
        this.access = access;
    }

    boolean requiresRegistration() {
        return policy != Policy.OPTIONAL;
    }

    /** Null if no credentials are given. */
    @Nullable
    User authenticate(Call call, SoapEnvelope envelope) throws WsrpException {
        SoapCredentials given = envelope.token().orElse(null);
        given = given != null
                ? given
                : SoapCredentials.ofHeader(call.header("Authorization").orElse(""))
                        .orElse(null);
        if (given == null) {
            return null;
        }
        String digest = SigningKey.digest(salt + given.user().length() + given.toHeader());
        try {
            synchronized (checks.computeIfAbsent(digest, unused -> new Object())) {
                return prove(call, given, digest);
            }
        } finally {
            checks.remove(digest);
        }
    }

    private User prove(Call call, SoapCredentials given, String digest) throws WsrpException {
        Instant now = Instant.now();
        proofs.values().removeIf(proof -> proof.expiry.isBefore(now));
        Proof known = proofs.get(digest);
        try {
            User account = (known != null ? account(known.user) : call.checkPassword(given.user(), given.password()))
                    .filter(User::enabled)
                    .orElseThrow(() -> WsrpFault.ACCESS_DENIED.because("the user name or the password is wrong"));
            proofs.putIfAbsent(digest, new Proof(account.name(), now.plus(PROOF_LIFETIME)));
            return account;
        } catch (Refusal unchecked) {
            throw WsrpFault.OPERATION_FAILED.because(String.valueOf(unchecked.getMessage()));
        }
    }

    /**
     * @param id that of the registration which the request names; empty if it names none
     * @param forPortlets whether it asks for more than to learn how to register, to do so, or to undo that
     */
    KnownConsumer admit(@Nullable User account, String id, boolean forPortlets) throws WsrpException {
        if (account != null && registry.isRevoked(account.name())) {
            throw revoked();
        }
        boolean administrator = account != null && access.isAdministrator(account);
        if (id.isEmpty()) {
            if (forPortlets && requiresRegistration()) {
                throw WsrpFault.INVALID_REGISTRATION.because("this producer serves only registered consumers");
            }
            return new KnownConsumer("", account, administrator, administrator);
        }
        ConsumerRegistration registration = registry.find(id)
                .orElseThrow(() -> WsrpFault.INVALID_REGISTRATION.because("this producer knows no such registration"));
        boolean proven = account != null && account.name().equals(registration.account());
        if (!registration.account().isEmpty() && !proven) {
            throw WsrpFault.ACCESS_DENIED.because("this registration needs the credentials with which it was made");
        }
        if (registration.state() == ConsumerRegistration.State.REVOKED) {
            throw revoked();
        }
        boolean approved = registration.state() == ConsumerRegistration.State.APPROVED;
        if (forPortlets && policy == Policy.APPROVED && !approved) {
            throw WsrpFault.ACCESS_DENIED.because("the producer's administrator has not approved this consumer yet");
        }
        return new KnownConsumer(id, account, administrator || (proven && approved), administrator || approved);
    }

    private static WsrpException revoked() {
        return WsrpFault.ACCESS_DENIED.because("the producer's administrator has revoked this consumer");
    }

    /**
     * The user for whom a portlet runs; null for a visitor. A consumer has given only a password, so it never gets an
     * administrator who needs more. Such a user cannot just lose their roles, since the super user goes by name.
     */
    @Nullable
    User viewer(ProducerRequest from, Requests.ForWindow request) {
        User user = believedUser(from.consumer(), request);
        return user != null && access.isAdministrator(user) && from.call().needsSecondFactor(user) ? null : user;
    }

    /** Any account is believed about itself. */
    private @Nullable User believedUser(KnownConsumer consumer, Requests.ForWindow request) {
        Contexts.UserContext claimed = request.userContext;
        if (claimed == null || claimed.userContextKey.isBlank() || consumer.account() == null) {
            return null;
        }
        if (claimed.userContextKey.equals(consumer.accountName())) {
            return consumer.account();
        }
        if (!consumer.trusted()
                || request.runtimeContext.userAuthentication.equals(Contexts.RuntimeContext.NOT_AUTHENTICATED)) {
            return null;
        }
        User user = account(claimed.userContextKey).orElseGet(() -> UserProfiles.toUser(claimed));
        return user.enabled() ? user : null;
    }

    /** An extension may replace the store at any time. */
    Optional<User> account(String name) {
        return components.find(UserStore.class).flatMap(users -> users.find(name));
    }
}
