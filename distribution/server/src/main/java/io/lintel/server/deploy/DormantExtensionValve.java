package io.lintel.server.deploy;

import io.lintel.rest.RestApi;
import io.lintel.rest.call.ApiAuthenticator;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.ProblemJson;
import io.lintel.store.DatabaseUnavailableException;
import io.lintel.web.visit.PortalExchange;
import java.io.IOException;
import java.util.function.Supplier;
import javax.servlet.ServletException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.jspecify.annotations.Nullable;

/**
 * Holds a signed-in request for a dormant extension's route until the extension runs. A visitor turns nothing on. It
 * comes before the portal's own valves, since a deployment waits for the requests that have passed those.
 */
public final class DormantExtensionValve extends ValveBase {
    private final DormantExtensions dormant;
    private final Supplier<@Nullable ApiAuthenticator> currentAuthenticator;

    public DormantExtensionValve(DormantExtensions dormant, Supplier<@Nullable ApiAuthenticator> currentAuthenticator) {
        super(true);
        this.dormant = dormant;
        this.currentAuthenticator = currentAuthenticator;
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        // A request whose first line could not be read has none.
        String path = request.getRequestURI();
        if (path != null && path.startsWith("/api/") && dormant.affects(path)) {
            try {
                wakeForUser(path, new PortalExchange(request.getRequest(), response.getResponse(), null));
            } catch (ApiException refusal) {
                RestApi.addChallenge(refusal, request, response);
                ProblemJson.send(refusal, request.getLocale(), response);
                return;
            }
        }
        getNext().invoke(request, response);
    }

    private void wakeForUser(String path, PortalExchange anonymous) throws IOException {
        ApiAuthenticator authenticator = currentAuthenticator.get();
        if (authenticator == null) {
            return;
        }
        try {
            if (authenticator.authenticate(anonymous).signedIn() != null) {
                dormant.awaitOwnersOf(path);
            } else if (!path.equals(DormantExtensions.API_DESCRIPTION)) {
                throw new ApiException(401, ApiMessage.of("sign-in"));
            }
        } catch (DatabaseUnavailableException e) {
            throw new ApiException(503, ApiMessage.of("unavailable"));
        }
    }
}
