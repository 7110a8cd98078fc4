package io.lintel.oidc;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What the provider says of itself. It is first asked at a sign-in, so the portal starts while it is down. Thread-safe. */
final class Discovery {
    private static final Duration KEPT = Duration.ofHours(1);

    private final Issuer issuer;
    private final ClientID client;
    private final int timeoutMillis;
    private volatile @Nullable Facts known;

    record Facts(OIDCProviderMetadata metadata, IDTokenValidator validator, Instant asked) {}

    Discovery(Issuer issuer, ClientID client, int timeoutMillis) {
        this.issuer = issuer;
        this.client = client;
        this.timeoutMillis = timeoutMillis;
    }

    Facts facts() throws IOException {
        Facts facts = known;
        if (facts == null || facts.asked.plus(KEPT).isBefore(Instant.now())) {
            facts = ask();
            known = facts;
        }
        return facts;
    }

    private Facts ask() throws IOException {
        OIDCProviderMetadata metadata;
        try {
            metadata = OIDCProviderMetadata.resolve(issuer, timeoutMillis, timeoutMillis);
        } catch (GeneralException e) {
            throw new IOException(issuer + " does not describe itself as that issuer: " + e.getMessage(), e);
        }
        // Only signatures by the provider's published keys count: never an unsigned token, nor a shared secret.
        var keys = new JWSVerificationKeySelector<>(
                JWSAlgorithm.Family.SIGNATURE,
                JWKSourceBuilder.<SecurityContext>create(
                                metadata.getJWKSetURI().toURL(),
                                new DefaultResourceRetriever(timeoutMillis, timeoutMillis))
                        .refreshAheadCache(false)
                        .build());
        return new Facts(metadata, new IDTokenValidator(issuer, client, keys, null), Instant.now());
    }
}
