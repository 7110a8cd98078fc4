package io.lintel.wsrp.consumer;

import io.lintel.api.component.Settings;
import io.lintel.api.portlet.PortletProvider;
import io.lintel.api.store.DocumentStore;
import io.lintel.api.store.Storage;
import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.message.WsrpOperation;
import io.lintel.wsrp.protocol.MessageLimit;
import io.lintel.wsrp.protocol.SigningKey;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The producers whose portlets this portal shows. Thread-safe. */
public final class ProducerRegistry implements PortletProvider {
    private static final Logger LOG = Logger.getLogger(ProducerRegistry.class.getName());
    private static final String APPLICATION_PREFIX = "wsrp.";
    private static final Duration MIN_REPAIR_INTERVAL = Duration.ofSeconds(10);

    private final Storage storage;
    private final DocumentStore<StoredProducer> producers;
    private final HttpTransport transport;

    /** One for each name, so that a slow producer holds up only its own changes. */
    private final Map<String, Object> locks = new ConcurrentHashMap<>();

    private final Map<String, Instant> repairs = new ConcurrentHashMap<>();
    private volatile Provided provided = new Provided(Map.of(), Map.of());

    private record Provided(Map<String, ?> source, Map<String, String> applications) {}

    public ProducerRegistry(Storage storage, Settings settings) {
        this.storage = storage;
        this.producers = storage.documents("wsrp.producer", StoredProducer.class);
        this.transport = new HttpTransport(MessageLimit.of(settings));
    }

    public static String applicationOf(String name) {
        return APPLICATION_PREFIX + name;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The store gives the same instance until a document changes.
    public Map<String, String> applications() {
        Map<String, DocumentStore.Version<StoredProducer>> all = producers.all();
        Provided known = provided;
        if (known.source != all) {
            Map<String, String> applications = new HashMap<>();
            all.forEach((name, stored) -> Optional.ofNullable(stored.value().offer())
                    .filter(offer -> !offer.portlets().isEmpty())
                    .ifPresent(offer -> applications.put(applicationOf(name), offer.descriptor())));
            known = new Provided(all, applications);
            provided = known;
        }
        return known.applications;
    }

    public Map<String, DocumentStore.Version<StoredProducer>> all() {
        return producers.all();
    }

    public Optional<StoredProducer> find(String name) {
        return Optional.ofNullable(all().get(name)).map(DocumentStore.Version::value);
    }

    public Optional<ProducerClient> clientOf(String name) {
        return find(name)
                .filter(producer -> producer.offer() != null)
                .map(producer -> new ProducerClient(transport, producer));
    }

    /**
     * Adds a producer, or changes its settings. A failure after its WSDL has been read is stored as its problem.
     *
     * @throws IOException if the WSDL cannot be read or used; nothing has changed then
     */
    public void save(String name, ProducerSettings settings, String author) throws IOException {
        synchronized (lockOf(name)) {
            StoredProducer old = find(name).orElse(null);
            boolean sameIdentity = old != null
                    && old.settings().wsdl().equals(settings.wsdl())
                    && old.settings().user().equals(settings.user());
            var discovery = new ProducerDiscovery(
                    transport,
                    name,
                    old == null
                            ? StoredProducer.of(settings)
                            : new StoredProducer(
                                    settings,
                                    old.services(),
                                    sameIdentity ? old.registration() : null,
                                    old.offer(),
                                    ""));
            discovery.locate(true);
            boolean modified = old != null
                    && !(old.settings().properties().equals(settings.properties())
                            && old.settings().consumerName().equals(settings.consumerName()));
            store(name, discovery.describe(modified), author);
            if (old != null && !sameIdentity) {
                deregister(name, old);
            }
        }
    }

    /** Adds a producer without asking it, unless there is one of that name. */
    void declare(String name, ProducerSettings settings) {
        synchronized (lockOf(name)) {
            if (find(name).isEmpty()) {
                store(name, StoredProducer.of(settings), SigningKey.SYSTEM);
            }
        }
    }

    /** Asks for its portlets again. After a failure it keeps those that it had. */
    public void refresh(String name, String author) {
        synchronized (lockOf(name)) {
            StoredProducer old = find(name).orElse(null);
            if (old == null) {
                return;
            }
            var discovery = new ProducerDiscovery(transport, name, old);
            StoredProducer next;
            try {
                discovery.locate(!author.equals(SigningKey.SYSTEM));
                next = discovery.describe(false);
            } catch (IOException e) {
                next = old.failing(String.valueOf(e.getMessage()));
            }
            store(name, next, author);
        }
    }

    /**
     * Registers again with a producer that has refused the registration.
     *
     * @return the client to try again with; empty if nothing has changed
     */
    public Optional<ProducerClient> repair(String name, ProducerClient refused) {
        synchronized (lockOf(name)) {
            Instant now = Instant.now();
            if (find(name).equals(Optional.of(refused.producer()))
                    && repairs.getOrDefault(name, Instant.MIN).isBefore(now.minus(MIN_REPAIR_INTERVAL))) {
                repairs.put(name, now);
                refresh(name, SigningKey.SYSTEM);
            }
            return clientOf(name).filter(client -> !client.equals(refused));
        }
    }

    public void remove(String name, String author) {
        synchronized (lockOf(name)) {
            StoredProducer old = find(name).orElse(null);
            if (old != null) {
                store(name, null, author);
                deregister(name, old);
            }
        }
    }

    private void deregister(String name, StoredProducer producer) {
        try {
            if (producer.registration() != null) {
                new ProducerClient(transport, producer)
                        .call(WsrpOperation.DEREGISTER, new Requests.Deregister(), new CookieJar());
            }
        } catch (IOException e) {
            LOG.warning("The producer " + name + " may still have this portal's registration: " + e.getMessage());
        }
    }

    /**
     * Earlier revisions are erased when they hold other credentials, so that those are gone, and when the producer has
     * caused the change, which it can do as often as it likes.
     */
    private void store(String name, @Nullable StoredProducer producer, String author) {
        DocumentStore.Version<StoredProducer> old = all().get(name);
        if (old != null && old.value().equals(producer)) {
            return;
        }
        storage.change(author, () -> {
            producers.put(name, producer, old == null ? DocumentStore.NEW : old.revision());
            ProducerSettings next = producer == null ? null : producer.settings();
            if (old != null
                    && (author.equals(SigningKey.SYSTEM)
                            || old.value().settings().losesSecretsTo(next))) {
                producers.eraseHistory(name);
            }
            return name;
        });
        if (producer != null && !producer.problem().isEmpty()) {
            LOG.warning("The portlets of the producer " + name + " cannot be listed: " + producer.problem());
        }
    }

    private Object lockOf(String name) {
        return locks.computeIfAbsent(name, unused -> new Object());
    }
}
