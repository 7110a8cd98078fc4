package io.lintel.server.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.model.store.DatabaseUnavailableException;
import io.lintel.server.tomcat.WebServer;
import io.lintel.web.Portal;
import io.lintel.web.document.PlainText;
import io.lintel.web.rest.call.Credentials;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
import io.lintel.web.signin.SignedIn;
import io.lintel.web.visit.Exchange;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.function.Supplier;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** Answers {@code /metrics}, for administrators and for whoever has the token that is meant for it. */
public final class MetricsServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    private final transient Supplier<@Nullable Portal> current;
    private final String token;
    private final transient WebServer web;

    /** @param token empty if there is none */
    public MetricsServlet(Supplier<@Nullable Portal> current, String token, WebServer web) {
        this.current = current;
        this.token = token;
        this.web = web;
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Portal portal = current.get();
        try {
            if (portal == null) {
                PlainText.send(response, HttpServletResponse.SC_SERVICE_UNAVAILABLE, "Lintel is starting.");
            } else if (hasToken(request) || isAdministrator(portal, request, response)) {
                response.setHeader("Cache-Control", "no-store");
                new Exposition(portal, web).write(response);
            } else {
                refuse(response, HttpServletResponse.SC_FORBIDDEN);
            }
        } catch (Refusal refusal) {
            refuse(response, refusal.status());
        } catch (DatabaseUnavailableException e) {
            PlainText.send(response, HttpServletResponse.SC_SERVICE_UNAVAILABLE, DatabaseUnavailableException.MESSAGE);
        }
    }

    private boolean hasToken(HttpServletRequest request) {
        String given = request.getHeader("Authorization");
        return !token.isEmpty()
                && given != null
                && MessageDigest.isEqual(("Bearer " + token).getBytes(UTF_8), given.getBytes(UTF_8));
    }

    /** @throws Refusal if nobody is signed in */
    private static boolean isAdministrator(Portal portal, HttpServletRequest request, HttpServletResponse response) {
        SignedIn signedIn = Credentials.of(
                        new Exchange(request, response, portal.deployment(), portal.store(), null), portal.signIns())
                .signedIn();
        if (signedIn == null) {
            throw new Refusal(HttpServletResponse.SC_UNAUTHORIZED, Text.of("sign-in"));
        }
        return portal.deployment().access().isAdministrator(signedIn.user());
    }

    private static void refuse(HttpServletResponse response, int status) throws IOException {
        if (status == HttpServletResponse.SC_UNAUTHORIZED) {
            response.setHeader("WWW-Authenticate", "Basic realm=\"Lintel\", charset=\"UTF-8\"");
        }
        PlainText.send(response, status, "The metrics are for administrators, and for the bearer of metrics.token.");
    }
}
