package io.lintel.web.rest;

import io.lintel.model.identity.IdentityException;
import io.lintel.model.image.Image;
import io.lintel.model.store.ConflictException;
import io.lintel.model.store.DatabaseUnavailableException;
import io.lintel.web.log.LogContext;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Credentials;
import io.lintel.web.rest.call.Previews;
import io.lintel.web.rest.call.ProblemJson;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
import io.lintel.web.rest.hook.ExtensionRoutes;
import io.lintel.web.rest.site.ImagesResource;
import io.lintel.web.rest.transfer.GateInRoutes;
import io.lintel.web.signin.SignIns;
import io.lintel.web.visit.Exchange;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.exoplatform.services.security.ConversationState;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The way into the REST API. It is cheap to make: Jersey starts with the first request. Thread-safe. */
public final class RestApi {
    static final String ROOT = "/api/v1/";

    private static final Logger LOG = LoggerFactory.getLogger(RestApi.class);

    private @Nullable Jersey jersey;

    public static boolean handles(String path) {
        return path.startsWith(ROOT) || path.startsWith(GateInRoutes.ROOT) || path.startsWith(Image.URL_PREFIX);
    }

    /** @param anonymous the request before its user is known */
    public void serve(Exchange anonymous, SignIns signIns, Previews previews) throws IOException {
        HttpServletRequest request = anonymous.request();
        HttpServletResponse response = anonymous.response();
        Locale locale = Locale.ENGLISH;
        try {
            response.setHeader("Cache-Control", "no-store");
            if (request.getRequestURI().startsWith(Image.URL_PREFIX)) {
                ImagesResource.send(anonymous);
                return;
            }
            locale = anonymous.visit(null, anonymous.urls(null)).locale();
            Credentials credentials = Credentials.of(anonymous, signIns);
            var call = new Call(
                    new Exchange(request, response, anonymous.deployment(), anonymous.store(), credentials.signedIn()),
                    credentials.proof(),
                    signIns,
                    previews);
            locale = call.locale();
            ConversationState.begin(call.exchange().user());
            if (request.getRequestURI().startsWith(ROOT)) {
                if (!ExtensionRoutes.serveInApi(call)) {
                    jersey().handle(call);
                }
            } else {
                GateInRoutes.handle(call);
            }
        } catch (RuntimeException | LinkageError failure) {
            Refusal refusal = explain(failure, request);
            if (response.isCommitted()) {
                // Breaking the connection is the only way left to say that the answer is not whole.
                throw new IOException("the answer was cut short", failure);
            }
            response.resetBuffer();
            challenge(refusal, request, response);
            ProblemJson.send(refusal, locale, response);
        } finally {
            ConversationState.setCurrent(null);
        }
    }

    private synchronized Jersey jersey() {
        if (jersey == null) {
            jersey = new Jersey(Routes.ALL);
        }
        return jersey;
    }

    private static Refusal explain(Throwable failure, HttpServletRequest request) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        if (failure instanceof ConflictException) {
            return new Refusal(412, Text.of("stale"));
        }
        if (failure instanceof DatabaseUnavailableException) {
            return new Refusal(503, Text.of("unavailable"));
        }
        if (failure instanceof IdentityException) {
            return Refusal.impossible(Text.of("refused", String.valueOf(failure.getMessage())));
        }
        String reference = Objects.toString(LogContext.requestId(), "");
        LOG.error("{} {} failed", request.getMethod(), request.getRequestURI(), failure);
        return new Refusal(500, Text.of("failed", reference));
    }

    /** A Basic challenge would make a browser open its password dialog over the page whose script asked. */
    private static void challenge(Refusal refusal, HttpServletRequest request, HttpServletResponse response) {
        if (refusal.status() == HttpServletResponse.SC_UNAUTHORIZED) {
            boolean fromPage =
                    request.getHeader(Credentials.CSRF_HEADER) != null || request.getHeader("Referer") != null;
            response.setHeader(
                    "WWW-Authenticate",
                    fromPage ? "Bearer realm=\"Lintel\"" : "Basic realm=\"Lintel\", charset=\"UTF-8\"");
        }
    }
}
