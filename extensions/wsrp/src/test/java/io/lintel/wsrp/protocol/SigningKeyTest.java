package io.lintel.wsrp.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.wsrp.MemoryStorage;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

class SigningKeyTest {
    private final SigningKey key = new SigningKey(new MemoryStorage());

    @Test
    void whatIsEncryptedIsUnreadableAndComesBackOnlyUnchanged() {
        String encrypted = key.encrypt("use", "account=intranet");

        assertThat(new String(Base64.getUrlDecoder().decode(encrypted), ISO_8859_1))
                .doesNotContain("intranet");
        assertThat(key.encrypt("use", "account=intranet")).isEqualTo(encrypted);
        assertThat(key.decrypt("use", encrypted)).contains("account=intranet");
        assertThat(key.decrypt("other", encrypted)).isEmpty();
        for (String altered : List.of("", "%", "AAAA", encrypted + "A", encrypted.substring(4))) {
            assertThat(key.decrypt("use", altered)).isEmpty();
        }
    }
}
