package io.lintel.web.rest.account;

import static io.lintel.web.rest.call.Endpoint.Access.ANYONE;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.lintel.api.identity.User;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Required;
import io.lintel.web.rest.call.Text;
import io.lintel.web.signin.Throttle;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;

/** Visitors make their own accounts, if an administrator has allowed it. */
@Path("registration")
public final class RegistrationResource {
    private static final int MAX_AN_HOUR = 30;
    private static final Cache<String, AtomicInteger> BY_ADDRESS = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    private final Call call;

    public record RegistrationStateJson(boolean enabled) {}

    public record RegistrationJson(
            @Required @Nullable String name,
            @Required @Nullable String password,
            @Nullable String firstName,
            @Nullable String lastName,
            @Nullable String email) {}

    public RegistrationResource(@Context Call call) {
        this.call = call;
    }

    @GET
    @Endpoint(summary = "Says whether visitors may register", access = ANYONE)
    public RegistrationStateJson read() {
        return new RegistrationStateJson(call.store().settings().get().registration());
    }

    @POST
    @Endpoint(summary = "Makes an account in the users' group", access = ANYONE, status = 201)
    public UserJson register(RegistrationJson body) {
        if (!read().enabled()) {
            throw new Refusal(403, Text.of("registration-off"));
        }
        if (BY_ADDRESS
                        .get(
                                Throttle.network(call.exchange().request().getRemoteAddr()),
                                address -> new AtomicInteger())
                        .incrementAndGet()
                > MAX_AN_HOUR) {
            throw new Refusal(429, Text.of("too-often"));
        }
        User user = new Accounts(call)
                .create(
                        new UserJson(
                                body.name(),
                                body.firstName(),
                                body.lastName(),
                                null,
                                body.email(),
                                null,
                                null,
                                null,
                                body.password(),
                                null),
                        true,
                        stored -> call.audit(stored.name(), Text.of("audit.registered", stored.name())));
        return UserJson.of(call, user);
    }
}
