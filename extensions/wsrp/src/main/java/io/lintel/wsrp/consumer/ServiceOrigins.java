package io.lintel.wsrp.consumer;

import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import java.net.URI;
import java.util.Set;
import java.util.TreeSet;

/** The servers that a producer's WSDL names. They get the credentials, and resources are fetched from them. */
final class ServiceOrigins {
    private ServiceOrigins() {}

    static Set<String> of(ProducerSettings settings, ProducerServices services) {
        Set<String> origins = new TreeSet<>();
        origins.add(HttpAddresses.originOf(URI.create(settings.wsdl())));
        services.addresses().values().forEach(address -> origins.add(HttpAddresses.originOf(URI.create(address))));
        return origins;
    }

    /** Only an administrator may lead this portal to another server. */
    static void requireNoNew(ProducerSettings settings, ProducerServices known, ProducerServices found)
            throws WsrpException {
        Set<String> added = of(settings, found);
        added.removeAll(of(settings, known));
        if (!added.isEmpty()) {
            throw WsrpFault.OPERATION_FAILED.because("the WSDL now names " + String.join(" and ", added)
                    + "; refresh the producer yourself to accept that");
        }
    }

    /** A producer behind a proxy often names addresses of plain HTTP by mistake. */
    static void requirePasswordStaysEncrypted(ProducerSettings settings, ProducerServices found) throws WsrpException {
        if (settings.credentials().isEmpty() || !isHttps(URI.create(settings.wsdl()))) {
            return;
        }
        for (String origin : of(settings, found)) {
            if (!origin.startsWith("https:")) {
                throw WsrpFault.OPERATION_FAILED.because(
                        "the WSDL came by HTTPS but names " + origin + ", where the password would go unencrypted");
            }
        }
    }

    static boolean isHttps(URI address) {
        return "https".equalsIgnoreCase(address.getScheme());
    }
}
