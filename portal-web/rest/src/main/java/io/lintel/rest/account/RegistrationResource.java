package io.lintel.rest.account;

import static io.lintel.rest.call.Endpoint.Access.ANYONE;

import io.lintel.api.identity.User;
import io.lintel.model.identity.AccountLink;
import io.lintel.model.identity.IdentityNames;
import io.lintel.model.identity.IdentityStore;
import io.lintel.model.identity.RequestThrottle;
import io.lintel.model.settings.SettingsStore;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.ChangeRecorder;
import io.lintel.rest.call.Endpoint;
import io.lintel.rest.call.Required;
import io.lintel.web.signin.SignInThrottle;
import java.time.Duration;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import org.jspecify.annotations.Nullable;

/** Visitors make their own accounts, if an administrator has allowed it. */
@Path("registration")
public final class RegistrationResource {
    private static final RequestThrottle.Limit BY_NETWORK =
            new RequestThrottle.Limit("registrations", 30, Duration.ofHours(1));

    private final ApiCall call;
    private final ChangeRecorder recorder;
    private final SettingsStore settingsStore;
    private final IdentityStore identity;
    private final RequestThrottle throttle;
    private final AccountRules accounts;
    private final OwnAddressRules addresses;
    private final UserJsonMapper userJson;

    /** @param confirmsEmail whether an account needs an address, and stays disabled until that is confirmed */
    public record RegistrationStateJson(boolean enabled, boolean confirmsEmail) {}

    public record RegistrationJson(
            @Required @Nullable String name,
            @Required @Nullable String password,
            @Nullable String firstName,
            @Nullable String lastName,
            @Nullable String email) {}

    public RegistrationResource(
            ApiCall call,
            ChangeRecorder recorder,
            SettingsStore settingsStore,
            IdentityStore identity,
            RequestThrottle throttle,
            AccountRules accounts,
            OwnAddressRules addresses,
            UserJsonMapper userJson) {
        this.call = call;
        this.recorder = recorder;
        this.settingsStore = settingsStore;
        this.identity = identity;
        this.throttle = throttle;
        this.accounts = accounts;
        this.addresses = addresses;
        this.userJson = userJson;
    }

    @GET
    @Endpoint(summary = "Says whether visitors may register", access = ANYONE)
    public RegistrationStateJson read() {
        return new RegistrationStateJson(settingsStore.get().registration(), addresses.canBeConfirmed());
    }

    @POST
    @Endpoint(summary = "Makes an account in the users' group", access = ANYONE, status = 201)
    public UserJson register(RegistrationJson body) {
        if (!read().enabled()) {
            throw new ApiException(403, ApiMessage.of("registration-off"));
        }
        if (!throttle.admit(
                BY_NETWORK, SignInThrottle.network(call.exchange().request().getRemoteAddr()))) {
            throw new ApiException(429, ApiMessage.of("too-often"));
        }
        freeAbandonedNames();
        boolean confirms = addresses.canBeConfirmed();
        User user = accounts.create(
                new UserJson(
                        body.name(),
                        body.firstName(),
                        body.lastName(),
                        null,
                        body.email(),
                        !confirms,
                        null,
                        null,
                        body.password(),
                        null,
                        null),
                true,
                stored -> {
                    if (confirms) {
                        requireNoOtherAddressAsName(stored);
                        addresses.sendLink(stored, AccountLink.Purpose.REGISTRATION, stored.email());
                    }
                    recorder.audit(stored.name(), ApiMessage.of("audit.registered", stored.name()));
                });
        return userJson.toJson(user);
    }

    /** Such a name would stop signing in once the address's owner has an account. */
    private static void requireNoOtherAddressAsName(User user) {
        String name = IdentityNames.folded(user.name());
        if (name.contains("@") && !name.equals(IdentityNames.folded(user.email()))) {
            throw ApiException.invalid("name", ApiMessage.of("name-is-other-address"));
        }
    }

    private void freeAbandonedNames() {
        if (!identity.links().abandonedRegistrations().isEmpty()) {
            accounts.runExclusively(() -> identity.links()
                    .abandonedRegistrations()
                    .forEach(name -> {
                        identity.deleteUser(name);
                        recorder.audit(name, ApiMessage.of("audit.registration-expired", name));
                    }));
        }
    }
}
