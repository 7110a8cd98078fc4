package io.lintel.wsrp.producer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.api.identity.User;
import io.lintel.wsrp.MemoryStorage;
import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.WsrpException;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ConsumerRegistryTest {
    private final MemoryStorage storage = new MemoryStorage();
    private final ConsumerRegistry registry = new ConsumerRegistry(storage);

    private String register(User account) throws WsrpException {
        var data = new Contexts.RegistrationData();
        data.consumerName = "Branch";
        data.consumerAgent = "test.1.0";
        return ConsumerRegistry.idOf(registry.register(data, new KnownConsumer("", account, false, false)));
    }

    @Test
    void strangersDoNotUseUpAnAccountsAllowance() throws WsrpException {
        for (int i = 0; i < 300; i++) {
            register(null);
        }

        assertThatThrownBy(() -> register(null)).hasMessageContaining("too many consumers");
        assertThat(registry.find(register(new User("link", "", "", "", "", true, Set.of(), Map.of()))))
                .isPresent();
    }

    @Test
    void theOldestStrangerGivesWayAndLeavesNoHistory() throws WsrpException {
        registry.put("known", new ConsumerRegistration("a", "b", "link", ConsumerRegistration.State.PENDING), "");
        for (int i = 0; i < 1000; i++) {
            registry.put("id" + i, new ConsumerRegistration("a", "b", "", ConsumerRegistration.State.PENDING), "");
        }
        String added = register(null);

        assertThat(registry.all()).containsKeys("known", "id1", added).doesNotContainKey("id0");
        assertThat(storage.documents("wsrp.consumer", ConsumerRegistration.class)
                        .history("id0"))
                .isEmpty();
    }
}
