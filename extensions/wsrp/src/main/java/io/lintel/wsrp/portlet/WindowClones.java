package io.lintel.wsrp.portlet;

import io.lintel.api.store.DocumentStore;
import io.lintel.api.store.Storage;
import io.lintel.wsrp.consumer.CookieJar;
import io.lintel.wsrp.consumer.ProducerClient;
import io.lintel.wsrp.consumer.StoredProducer;
import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.Requests;
import io.lintel.wsrp.message.WsrpOperation;
import io.lintel.wsrp.protocol.QueryText;
import io.lintel.wsrp.protocol.SigningKey;
import io.lintel.wsrp.protocol.WsrpNames;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Gives a remote portlet the preferences that an editor has set for its window. WSRP has them only on a clone, so one is
 * made for each set of preferences, and remembered. Thread-safe.
 */
public final class WindowClones {
    private static final int MAX_CLONES = 20_000;

    /** Otherwise a producer that refuses every clone would cause writes at each page view. */
    private static final Duration MIN_AGE = Duration.ofMinutes(1);

    private final Storage storage;
    private final DocumentStore<StoredClone> clones;

    public record StoredClone(String handle, String state) {
        Contexts.PortletContext toContext() {
            return new CloneReference(handle, state).toContext();
        }
    }

    public WindowClones(Storage storage) {
        this.storage = storage;
        this.clones = storage.documents("wsrp.clone", StoredClone.class);
    }

    /** @param destroy is given the handle of a clone that was made and that nothing will name again */
    Contexts.PortletContext of(
            ProducerClient client,
            String handle,
            Map<String, String[]> preferences,
            CookieJar cookies,
            Consumer<String> destroy)
            throws IOException {
        String key = keyOf(client, handle, preferences);
        DocumentStore.Version<StoredClone> known = clones.all().get(key);
        if (known != null) {
            return known.value().toContext();
        }
        var cloning = new Requests.ClonePortlet();
        cloning.portletContext = Contexts.PortletContext.of(handle, null);
        var setting = new Requests.SetPortletProperties();
        setting.portletContext = client.call(WsrpOperation.CLONE_PORTLET, cloning, cookies);
        setting.propertyList = new Contexts.PropertyList();
        Contexts.NamedString.listOf(preferences)
                .forEach(preference -> setting.propertyList.properties.add(
                        Contexts.Property.of(WsrpNames.propertyOf(preference.name), preference.value)));
        Contexts.PortletContext clone;
        try {
            clone = client.call(WsrpOperation.SET_PROPERTIES, setting, cookies);
        } catch (IOException e) {
            // Otherwise each view of the page would leave one behind.
            destroy.accept(setting.portletContext.portletHandle);
            throw e;
        }
        remember(key, CloneReference.of(clone));
        DocumentStore.Version<StoredClone> kept = clones.all().get(key);
        if (kept == null || kept.value().handle.equals(clone.portletHandle)) {
            return clone;
        }
        destroy.accept(clone.portletHandle);
        return kept.value().toContext();
    }

    static String keyOf(ProducerClient client, String handle, Map<String, String[]> preferences) {
        StoredProducer.Registration registration = client.producer().registration();
        return SigningKey.digest(String.join(
                "\n",
                client.producer().settings().wsdl(),
                registration == null ? "" : registration.handle(),
                handle,
                QueryText.write(new TreeMap<>(preferences))));
    }

    /** The oldest gives way when there are too many. It is made again if a window still needs it. */
    void remember(String key, CloneReference clone) {
        Map<String, DocumentStore.Version<StoredClone>> all = clones.all();
        if (all.size() >= MAX_CLONES) {
            all.entrySet().stream()
                    .min(Comparator.comparing(entry -> entry.getValue().time()))
                    .ifPresent(oldest -> forget(oldest.getKey()));
        }
        try {
            storage.change(SigningKey.SYSTEM, () -> {
                clones.put(key, new StoredClone(clone.handle(), clone.state()), DocumentStore.NEW);
                return key;
            });
        } catch (ConcurrentModificationException e) {
            // Another request was quicker, and its clone is as good.
        }
    }

    /** Whether there was one that was old enough, so that the next request makes another. */
    boolean forget(String key) {
        DocumentStore.Version<StoredClone> known = clones.all().get(key);
        if (known == null || known.time().isAfter(Instant.now().minus(MIN_AGE))) {
            return false;
        }
        try {
            storage.change(SigningKey.SYSTEM, () -> {
                clones.put(key, null, known.revision());
                clones.eraseHistory(key);
                return key;
            });
        } catch (ConcurrentModificationException e) {
            // Another request was quicker.
        }
        return true;
    }
}
