package io.lintel.host.route;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.type.TypeFactory;
import io.lintel.api.identity.User;
import io.lintel.api.portlet.LocalPortlet;
import io.lintel.api.web.Call;
import io.lintel.host.adapter.CallerAdapter;
import io.lintel.kernel.classpath.ContextClassLoaderScope;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiJson;
import io.lintel.rest.call.ApiMessage;
import io.lintel.web.view.ComponentView;
import io.lintel.web.view.TemplateRenderer;
import io.lintel.web.view.VisitViewFactory;
import io.lintel.web.visit.PortalExchange;
import io.lintel.web.visit.SiteVisit;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.servlet.http.HttpServletResponse;

/** One request to an extension's route. */
final class CallAdapter extends CallerAdapter implements Call {
    /** A class holds its own mapper, so that no cache of the server's keeps an undeployed extension. */
    private static final ClassValue<ObjectMapper> MAPPERS = new ClassValue<>() {
        @Override
        protected ObjectMapper computeValue(Class<?> type) {
            return ApiJson.MAPPER.copy().setTypeFactory(TypeFactory.createDefaultInstance());
        }
    };

    private final VisitViewFactory views;
    private final PortalExchange exchange;
    private final RouteTable.Match match;
    private final RouteServices services;
    private boolean sent;

    CallAdapter(
            VisitViewFactory views,
            SiteVisit visit,
            PortalExchange exchange,
            RouteTable.Match match,
            RouteServices services) {
        super(visit, exchange.request());
        this.views = views;
        this.exchange = exchange;
        this.match = match;
        this.services = services;
    }

    void answer() throws IOException {
        var handler = match.route().handler();
        Object result = ContextClassLoaderScope.call(
                        handler.getClass().getClassLoader(), () -> Optional.ofNullable(handler.handle(this)))
                .orElse(null);
        if (result != null) {
            byte[] json = MAPPERS.get(result.getClass()).writeValueAsBytes(result);
            send(match.route().status(), "application/json").write(json);
        } else if (!sent) {
            exchange.response().setStatus(HttpServletResponse.SC_NO_CONTENT);
        }
    }

    @Override
    public String variable(String name) {
        return requireNonNull(match.variables().get(name), () -> match.route().path() + " has no variable " + name);
    }

    @Override
    public Optional<String> header(String name) {
        return Optional.ofNullable(exchange.request().getHeader(name));
    }

    @Override
    public <T extends Record> T json(Class<T> type) throws IOException {
        // The type is also what makes the server apply its limit for JSON.
        if (!header("Content-Type").orElse("").matches("(?i)application/json\\s*(;.*)?")) {
            throw new ApiException(HttpServletResponse.SC_UNSUPPORTED_MEDIA_TYPE, ApiMessage.of("wrong-media-type"));
        }
        return ApiJson.read(MAPPERS.get(type), body().readAllBytes(), type);
    }

    @Override
    public InputStream body() throws IOException {
        return exchange.request().getInputStream();
    }

    @Override
    public void setHeader(String name, String value) {
        exchange.response().setHeader(name, value);
    }

    @Override
    public OutputStream send(int status, String contentType) throws IOException {
        sent = true;
        exchange.response().setStatus(status);
        exchange.response().setContentType(contentType);
        return exchange.response().getOutputStream();
    }

    @Override
    public Optional<User> checkPassword(String user, String password) {
        try {
            return services.authenticator()
                    .get()
                    .checkPassword(exchange, user, password)
                    .flatMap(services.users()::find)
                    .filter(User::enabled);
        } catch (ApiException refused) {
            throw new io.lintel.api.web.Refusal(refused.status(), "unchecked", refused.explanation(), List.of());
        }
    }

    @Override
    public boolean needsSecondFactor(User user) {
        return services.authenticator().get().needsSecondFactor(user);
    }

    @Override
    public List<LocalPortlet> portlets() {
        return services.portlets().all(exchange);
    }

    @Override
    public String render(String template, Map<String, ?> bindings) {
        TemplateRenderer renderer = views.create(
                        visit, List.of(), urls -> urls.node(visit.site().key(), List.of()))
                .renderer();
        renderer.draw(renderer.template(template), new ComponentView("route"), bindings);
        return renderer.output().toString();
    }
}
