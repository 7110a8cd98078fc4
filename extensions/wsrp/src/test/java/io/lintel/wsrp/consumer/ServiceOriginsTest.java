package io.lintel.wsrp.consumer;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpPort;
import io.lintel.wsrp.message.WsrpVersion;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Nothing is fetched from these addresses. */
class ServiceOriginsTest {
    private static ProducerSettings settings(String wsdl, String user) {
        return new ProducerSettings(wsdl, "", user, user, false, "near", Map.of(), 30, 3600);
    }

    private static ProducerServices at(String address) {
        return new ProducerServices(WsrpVersion.V2, Map.of(WsrpPort.MARKUP, address));
    }

    @Test
    void aWsdlMayChangeItsPathsButNotItsServers() throws WsrpException {
        ProducerSettings settings = settings("http://127.0.0.1:1/wsdl", "");
        ProducerServices known = at("http://127.0.0.1:2/a");

        ServiceOrigins.requireNoNew(settings, known, at("http://127.0.0.1:2/b"));
        ServiceOrigins.requireNoNew(settings, known, at("http://127.0.0.1:1/a"));
        assertThatThrownBy(() -> ServiceOrigins.requireNoNew(settings, known, at("http://127.0.0.1:3/a")))
                .hasMessageContaining("now names http://127.0.0.1:3");
    }

    @Test
    void aPasswordDoesNotStepDownFromHttps() throws WsrpException {
        ProducerServices plain = at("http://127.0.0.1:2/a");
        ProducerSettings secure = settings("https://127.0.0.1:1/wsdl", "link");

        ServiceOrigins.requirePasswordStaysEncrypted(settings("https://127.0.0.1:1/wsdl", ""), plain);
        ServiceOrigins.requirePasswordStaysEncrypted(settings("http://127.0.0.1:1/wsdl", "link"), plain);
        ServiceOrigins.requirePasswordStaysEncrypted(secure, at("https://127.0.0.1:2/a"));
        assertThatThrownBy(() -> ServiceOrigins.requirePasswordStaysEncrypted(secure, plain))
                .hasMessageContaining("unencrypted");
    }
}
