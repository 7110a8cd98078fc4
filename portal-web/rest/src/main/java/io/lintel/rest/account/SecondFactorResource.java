package io.lintel.rest.account;

import static io.lintel.rest.call.Endpoint.Access.SIGNED_IN;

import io.lintel.model.identity.IdentityStore;
import io.lintel.model.identity.SignInStore;
import io.lintel.model.identity.TotpSecret;
import io.lintel.rest.call.ApiAuthenticator;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiCredentials;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.ChangeRecorder;
import io.lintel.rest.call.Endpoint;
import io.lintel.rest.call.FieldValidator;
import io.lintel.rest.call.Required;
import io.lintel.web.mail.AccountMailer;
import io.lintel.web.signin.AuthenticatorSetup;
import io.lintel.web.signin.SecondFactorPolicy;
import io.lintel.web.signin.SignInManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import org.jspecify.annotations.Nullable;

/** The caller's own authenticator app. */
@Path("me/second-factor")
public final class SecondFactorResource {
    private final ApiCall call;
    private final ChangeRecorder recorder;
    private final IdentityStore identity;
    private final SignInManager signIns;
    private final ApiAuthenticator authenticator;
    private final AccountMailer mailer;

    /** @param needsPassword whether turning it on takes the caller's password */
    public record SecondFactorJson(boolean enabled, boolean required, int recoveryCodesLeft, boolean needsPassword) {}

    public record OfferedSecretJson(String secret, String uri, String qrCode) {}

    /** @param current the password, for an account that has one in the portal or in a directory */
    public record NewSecondFactorJson(
            @Required @Nullable String secret,
            @Required @Nullable String code,
            @Nullable String current) {}

    /** @param code the app's, or a recovery code */
    public record CodeJson(@Required @Nullable String code) {}

    public record RecoveryCodesJson(List<String> recoveryCodes) {}

    public SecondFactorResource(
            ApiCall call,
            ChangeRecorder recorder,
            IdentityStore identity,
            SignInManager signIns,
            ApiAuthenticator authenticator,
            AccountMailer mailer) {
        this.call = call;
        this.recorder = recorder;
        this.identity = identity;
        this.signIns = signIns;
        this.authenticator = authenticator;
        this.mailer = mailer;
    }

    @GET
    @Endpoint(summary = "Says whether the caller has a second factor, and must", access = SIGNED_IN)
    public SecondFactorJson read() {
        return new SecondFactorJson(
                identity.secondFactors().has(name()),
                signIns.secondFactor().isRequiredOf(call.user()),
                identity.secondFactors().recoveryCodesLeft(name()),
                signIns.hasPassword(name()));
    }

    @POST
    @Path("secrets")
    @Endpoint(summary = "Makes a secret for an authenticator app, and stores nothing", access = SIGNED_IN)
    public OfferedSecretJson offer() {
        TotpSecret secret = TotpSecret.random();
        AuthenticatorSetup setup =
                AuthenticatorSetup.of(secret, call.exchange().request().getServerName(), name());
        return new OfferedSecretJson(secret.base32(), setup.uri(), setup.qrCode());
    }

    @POST
    @Endpoint(
            summary = "Turns the second factor on, and ends the caller's other sign-ins and all tokens",
            access = SIGNED_IN,
            status = 201)
    public RecoveryCodesJson add(NewSecondFactorJson body) {
        requireNoToken();
        if (identity.secondFactors().has(name())) {
            throw ApiException.impossible(ApiMessage.of("has-second-factor"));
        }
        TotpSecret secret = FieldValidator.check(fields -> {
            if (signIns.hasPassword(name())
                    && !authenticator.isCurrentPassword(
                            call.exchange(), name(), Objects.toString(body.current(), ""))) {
                fields.reject("current", ApiMessage.of("wrong-password"));
            }
            if (body.secret() == null || !TotpSecret.isWellFormed(body.secret())) {
                fields.reject("secret", ApiMessage.of("wrong-type"));
                return TotpSecret.random();
            }
            return new TotpSecret(body.secret());
        });
        return new RecoveryCodesJson(stayingSignedIn(() -> signIns.secondFactor()
                .setUp(name(), secret, Objects.toString(body.code(), ""))
                .orElseThrow(() -> ApiException.invalid("code", ApiMessage.of("wrong-code")))));
    }

    @POST
    @Path("recovery-codes")
    @Endpoint(summary = "Replaces the caller's recovery codes", access = SIGNED_IN)
    public RecoveryCodesJson renewRecoveryCodes(CodeJson body) {
        requireCode(body);
        List<String> codes = new ArrayList<>();
        recorder.audited(
                ApiMessage.of("audit.recovery-codes", name()),
                () -> codes.addAll(identity.secondFactors().renewRecoveryCodes(name())));
        return new RecoveryCodesJson(codes);
    }

    @POST
    @Path("removal")
    @Endpoint(
            summary = "Turns the second factor off. If it is required, the next sign-in sets up another",
            access = SIGNED_IN)
    public void remove(CodeJson body) {
        requireCode(body);
        stayingSignedIn(() -> {
            recorder.audited(ApiMessage.of("audit.second-factor-removed", name()), () -> {
                identity.secondFactors().remove(name());
                mailer.warnOfSecondFactor(name(), false);
            });
            return true;
        });
    }

    private void requireCode(CodeJson body) {
        requireNoToken();
        SecondFactorPolicy.Outcome outcome = signIns.secondFactor().check(name(), Objects.toString(body.code(), ""));
        if (outcome == SecondFactorPolicy.Outcome.THROTTLED) {
            throw new ApiException(429, ApiMessage.of("too-often"));
        }
        if (outcome != SecondFactorPolicy.Outcome.ACCEPTED) {
            throw ApiException.invalid("code", ApiMessage.of("wrong-code"));
        }
    }

    /** A leaked token must not be enough to lock its owner out. */
    private void requireNoToken() {
        call.require(call.authMethod() != ApiCredentials.AuthMethod.TOKEN);
    }

    /** The change ends every sign-in of the account. The browser that asked gets a new one, and so a new CSRF token. */
    private <T> T stayingSignedIn(Supplier<T> change) {
        Optional<SignInStore.SignIn> present = call.authMethod() == ApiCredentials.AuthMethod.SESSION
                ? signIns.currentSignIn(call.exchange().request())
                : Optional.empty();
        T result = change.get();
        present.ifPresent(signIn ->
                signIns.signIn(call.exchange().request(), call.exchange().response(), signIn, false));
        return result;
    }

    private String name() {
        return call.user().name();
    }
}
