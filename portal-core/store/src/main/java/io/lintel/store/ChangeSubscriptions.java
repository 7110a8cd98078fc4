package io.lintel.store;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The listeners for changes in this process, by topic. They are called in the order of subscribing. Thread-safe. */
final class ChangeSubscriptions {
    private static final Logger LOG = LoggerFactory.getLogger(ChangeSubscriptions.class);

    private final List<Subscription> all = new CopyOnWriteArrayList<>();

    private volatile StoreGeneration generation = new StoreGeneration();

    private record Subscription(String topic, Consumer<Set<String>> changed, Runnable catchUp) {}

    void add(String topic, Consumer<Set<String>> changed, Runnable catchUp) {
        all.add(new Subscription(topic, changed, catchUp));
    }

    StoreGeneration generation() {
        StoreGeneration known = generation;
        return known.isCurrent() ? known : renewGeneration();
    }

    private synchronized StoreGeneration renewGeneration() {
        if (!generation.isCurrent()) {
            generation = new StoreGeneration();
        }
        return generation;
    }

    void deliver(String topic, Set<String> keys) {
        // Listeners may be slow. A generation that begins among them may see old caches, so it is ended too.
        generation.end();
        for (Subscription subscription : all) {
            try {
                if (subscription.topic.equals(topic)) {
                    subscription.changed.accept(keys);
                }
            } catch (RuntimeException e) {
                LOG.error("A listener failed after a change was stored", e);
            }
        }
        generation.end();
    }

    void catchUp() {
        try {
            all.forEach(subscription -> subscription.catchUp.run());
        } finally {
            generation.end();
        }
    }
}
