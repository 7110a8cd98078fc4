package io.lintel.wsrp.producer;

import io.lintel.api.store.DocumentStore;
import io.lintel.api.store.Storage;
import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import io.lintel.wsrp.protocol.SigningKey;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The registered consumers. A registration's handle is a secret, so only its digest is kept, as the id. Thread-safe. */
public final class ConsumerRegistry {
    private static final int MAX_PENDING = 1000;
    private static final int MAX_TEXT = 300;

    /** Anyone may register, and each change stays in the audit log. Callers with no account share one allowance. */
    private static final int MAX_UNAPPROVED_CHANGES_AN_HOUR = 300;

    private final Storage storage;
    private final DocumentStore<ConsumerRegistration> registrations;

    /** By account. */
    private final Map<String, Deque<Instant>> recentChanges = new HashMap<>();

    public ConsumerRegistry(Storage storage) {
        this.storage = storage;
        this.registrations = storage.documents("wsrp.consumer", ConsumerRegistration.class);
    }

    /** By id. */
    public Map<String, DocumentStore.Version<ConsumerRegistration>> all() {
        return registrations.all();
    }

    public Optional<ConsumerRegistration> find(String id) {
        return Optional.ofNullable(all().get(id)).map(DocumentStore.Version::value);
    }

    static String idOf(String handle) {
        return SigningKey.digest(handle);
    }

    /** Otherwise a consumer could undo its revocation by registering again. */
    boolean isRevoked(String account) {
        return all().values().stream()
                .map(DocumentStore.Version::value)
                .anyMatch(each -> each.state() == ConsumerRegistration.State.REVOKED
                        && each.account().equals(account));
    }

    /** @return the handle */
    String register(Contexts.RegistrationData data, KnownConsumer caller) throws WsrpException {
        if (!caller.trusted()) {
            countUnapprovedChange(caller);
            makeRoomFor(caller);
        }
        String handle = SigningKey.random();
        var state = caller.trusted() ? ConsumerRegistration.State.APPROVED : ConsumerRegistration.State.PENDING;
        put(idOf(handle), describe(data, caller.accountName(), state), caller.author());
        return handle;
    }

    /** One that is dropped gets {@code InvalidRegistration}, and can register again. */
    private void makeRoomFor(KnownConsumer caller) {
        List<Map.Entry<String, DocumentStore.Version<ConsumerRegistration>>> waiting = all().entrySet().stream()
                .filter(entry -> entry.getValue().value().state() == ConsumerRegistration.State.PENDING
                        && entry.getValue().value().account().equals(caller.accountName()))
                .toList();
        if (waiting.size() >= MAX_PENDING) {
            waiting.stream()
                    .min(Comparator.comparing(entry -> entry.getValue().time()))
                    .ifPresent(oldest -> erase(oldest.getKey(), SigningKey.SYSTEM));
        }
    }

    private void erase(String id, String author) {
        storage.change(author, () -> {
            put(id, null, author);
            registrations.eraseHistory(id);
            return id;
        });
    }

    void modify(Contexts.RegistrationData data, KnownConsumer caller) throws WsrpException {
        ConsumerRegistration old = registrationOf(caller);
        ConsumerRegistration changed = describe(data, old.account(), old.state());
        if (!changed.equals(old)) {
            if (!caller.trusted()) {
                countUnapprovedChange(caller);
            }
            put(caller.registration(), changed, caller.author());
        }
    }

    void deregister(KnownConsumer caller) throws WsrpException {
        if (registrationOf(caller).state() == ConsumerRegistration.State.PENDING) {
            erase(caller.registration(), caller.author());
        } else {
            put(caller.registration(), null, caller.author());
        }
    }

    private ConsumerRegistration registrationOf(KnownConsumer caller) throws WsrpException {
        return find(caller.registration())
                .orElseThrow(() -> WsrpFault.INVALID_REGISTRATION.because("this needs a registration's handle"));
    }

    private static ConsumerRegistration describe(
            Contexts.RegistrationData data, String account, ConsumerRegistration.State state) throws WsrpException {
        if (data.consumerName.isBlank()) {
            throw WsrpFault.MISSING_PARAMETERS.because("the consumerName is empty");
        }
        if (data.consumerName.length() > MAX_TEXT || data.consumerAgent.length() > MAX_TEXT) {
            throw WsrpFault.OPERATION_FAILED.because(
                    "a consumer's name and agent may have at most " + MAX_TEXT + " characters");
        }
        return new ConsumerRegistration(data.consumerName.strip(), data.consumerAgent.strip(), account, state);
    }

    private synchronized void countUnapprovedChange(KnownConsumer caller) throws WsrpException {
        Instant now = Instant.now();
        Deque<Instant> recent = recentChanges.computeIfAbsent(caller.accountName(), unused -> new ArrayDeque<>());
        recent.removeIf(time -> time.isBefore(now.minus(Duration.ofHours(1))));
        if (recent.size() >= MAX_UNAPPROVED_CHANGES_AN_HOUR) {
            throw WsrpFault.OPERATION_FAILED.because("too many consumers have registered in the last hour");
        }
        recent.add(now);
    }

    /** @param registration null removes it */
    public void put(String id, @Nullable ConsumerRegistration registration, String author) {
        DocumentStore.Version<ConsumerRegistration> old = all().get(id);
        storage.change(author, () -> {
            registrations.put(id, registration, old == null ? DocumentStore.NEW : old.revision());
            return id;
        });
    }
}
