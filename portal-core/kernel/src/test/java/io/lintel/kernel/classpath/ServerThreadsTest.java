package io.lintel.kernel.classpath;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ServerThreadsTest {
    @Test
    void aThreadMadeForAnApplicationDoesNotKeepItsLoader() {
        Thread made = ContextLoader.call(new ClassLoader() {}, () -> ServerThreads.daemon("pool", () -> {}));

        assertThat(made.getContextClassLoader()).isSameAs(ServerThreads.class.getClassLoader());
    }
}
