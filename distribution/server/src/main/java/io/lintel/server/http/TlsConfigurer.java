package io.lintel.server.http;

import io.lintel.kernel.setting.SettingValues;
import io.lintel.server.home.ServerSettings;
import io.lintel.server.home.StartupException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import org.apache.catalina.Container;
import org.apache.catalina.Lifecycle;
import org.apache.catalina.connector.Connector;
import org.apache.coyote.http11.AbstractHttp11Protocol;
import org.apache.coyote.http2.Http2Protocol;
import org.apache.tomcat.util.net.SSLHostConfig;
import org.apache.tomcat.util.net.SSLHostConfigCertificate;
import org.apache.tomcat.util.net.jsse.PEMFile;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** HTTPS from PEM files, which are read again when they are renewed. */
public final class TlsConfigurer {
    private static final Logger LOG = LoggerFactory.getLogger(TlsConfigurer.class);

    private final Path certificate;
    private final Path key;
    private final @Nullable String password;
    private List<Long> loaded;

    private TlsConfigurer(Path certificate, Path key, @Nullable String password) {
        this.certificate = certificate;
        this.key = key;
        this.password = password;
        this.loaded = changeTimes();
    }

    /** @throws StartupException if the files are missing or do not belong together */
    public static Optional<TlsConfigurer> of(Path home, SettingValues settings) {
        String certificate = settings.get(ServerSettings.TLS_CERTIFICATE);
        String key = settings.get(ServerSettings.TLS_KEY);
        String password = settings.get(ServerSettings.TLS_KEY_PASSWORD);
        if (certificate.isEmpty()) {
            if (!key.isEmpty()) {
                throw new StartupException("tls.key is set, but tls.certificate is not.");
            }
            return Optional.empty();
        }
        var tls = new TlsConfigurer(
                home.resolve(certificate),
                home.resolve(key.isEmpty() ? certificate : key),
                password.isEmpty() ? null : password);
        tls.loadError().ifPresent(loadError -> {
            throw new StartupException("HTTPS cannot be set up: " + loadError + ".");
        });
        return Optional.of(tls);
    }

    /** @param clock whose background thread watches the files */
    public void secure(Connector connector, Container clock) {
        var host = new SSLHostConfig();
        host.setProtocols("TLSv1.2+TLSv1.3");
        var files = new SSLHostConfigCertificate(host, SSLHostConfigCertificate.Type.UNDEFINED);
        files.setCertificateFile(certificate.toString());
        files.setCertificateKeyFile(key.toString());
        files.setCertificateKeyPassword(password);
        host.addCertificate(files);
        var protocol = (AbstractHttp11Protocol<?>) connector.getProtocolHandler();
        protocol.setSSLEnabled(true);
        connector.addSslHostConfig(host);
        // Only here: on a plain connector it would also accept h2c upgrades, which can slip past a proxy's rules.
        connector.addUpgradeProtocol(http2(protocol));
        connector.setScheme("https");
        connector.setSecure(true);
        clock.setBackgroundProcessorDelay(2);
        clock.addLifecycleListener(event -> {
            if (event.getType().equals(Lifecycle.PERIODIC_EVENT)
                    && !changeTimes().equals(loaded)) {
                renew(protocol);
            }
        });
    }

    /** With the time-outs and compression of HTTP/1.1, and few threads for one connection, which may otherwise take a tenth of them all. */
    private static Http2Protocol http2(AbstractHttp11Protocol<?> http11) {
        var protocol = new Http2Protocol();
        protocol.setReadTimeout(20_000);
        protocol.setWriteTimeout(20_000);
        protocol.setKeepAliveTimeout(75_000);
        protocol.setCompression(http11.getCompression());
        protocol.setCompressibleMimeType(http11.getCompressibleMimeType());
        // Clients count on 100 until they have read the settings, as RFC 9113 lets them.
        protocol.setMaxConcurrentStreams(128);
        protocol.setMaxConcurrentStreamExecution(8);
        return protocol;
    }

    private void renew(AbstractHttp11Protocol<?> protocol) {
        loaded = changeTimes();
        loadError().ifPresentOrElse(loadError -> LOG.warn("The old certificate stays in use: {}", loadError), () -> {
            protocol.reloadSslHostConfigs();
            LOG.info("The certificate in {} is now in use", certificate);
        });
    }

    private List<Long> changeTimes() {
        return List.of(certificate.toFile().lastModified(), key.toFile().lastModified());
    }

    /** Tomcat would start with a key that is not the certificate's, and then fail every handshake. */
    private Optional<String> loadError() {
        for (Path file : List.of(certificate, key)) {
            if (!Files.isReadable(file)) {
                return Optional.of(file + " is missing or cannot be read");
            }
        }
        try {
            List<X509Certificate> chain = read(certificate).getCertificates();
            PrivateKey secret = read(key).getPrivateKey();
            if (chain.isEmpty()) {
                return Optional.of(certificate + " holds no PEM certificate");
            }
            if (secret == null) {
                return Optional.of(key + " holds no PEM private key");
            }
            return belongTogether(secret, chain.get(0).getPublicKey())
                    ? Optional.empty()
                    : Optional.of("the key in " + key + " is not that of the first certificate in " + certificate);
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            return Optional.of(
                    "the files are damaged, or tls.key.password is missing or wrong (" + e.getMessage() + ")");
        }
    }

    private PEMFile read(Path file) throws IOException, GeneralSecurityException {
        try (InputStream in = Files.newInputStream(file)) {
            return new PEMFile(file.toString(), in, password, null, null, null);
        }
    }

    private static boolean belongTogether(PrivateKey secret, PublicKey shown) throws GeneralSecurityException {
        if (!secret.getAlgorithm().equals(shown.getAlgorithm())) {
            return false;
        }
        Signature signature = Signature.getInstance(
                switch (secret.getAlgorithm()) {
                    case "RSA" -> "SHA256withRSA";
                    case "EC" -> "SHA256withECDSA";
                    default -> secret.getAlgorithm();
                });
        signature.initSign(secret);
        byte[] signed = signature.sign();
        signature.initVerify(shown);
        try {
            return signature.verify(signed);
        } catch (SignatureException otherLength) {
            return false;
        }
    }
}
