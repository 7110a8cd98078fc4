package io.lintel.wsrp.portlet;

import io.lintel.api.component.Components;
import io.lintel.wsrp.consumer.ProducerCleanup;
import io.lintel.wsrp.consumer.ProducerRegistry;
import io.lintel.wsrp.protocol.SigningKey;

/** What remote windows need of the extension's components. */
record RemoteServices(ProducerRegistry producers, ProducerCleanup cleanup, WindowClones clones, SigningKey key) {

    static RemoteServices in(Components components) {
        return new RemoteServices(
                components.find(ProducerRegistry.class).orElseThrow(),
                components.find(ProducerCleanup.class).orElseThrow(),
                components.find(WindowClones.class).orElseThrow(),
                components.find(SigningKey.class).orElseThrow());
    }
}
