package io.lintel.web.rest.hook;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.type.TypeFactory;
import io.lintel.api.web.Call;
import io.lintel.kernel.classpath.ContextLoader;
import io.lintel.web.hook.LentCaller;
import io.lintel.web.lent.RouteTable;
import io.lintel.web.rest.call.ApiJson;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Text;
import io.lintel.web.view.Canvas;
import io.lintel.web.view.ComponentView;
import io.lintel.web.view.VisitView;
import io.lintel.web.visit.Exchange;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.servlet.http.HttpServletResponse;

/** One request to an extension's route. */
final class LentCall extends LentCaller implements Call {
    /** A class holds its own mapper, so that no cache of the server's keeps an undeployed extension. */
    private static final ClassValue<ObjectMapper> MAPPERS = new ClassValue<>() {
        @Override
        protected ObjectMapper computeValue(Class<?> type) {
            return ApiJson.MAPPER.copy().setTypeFactory(TypeFactory.createDefaultInstance());
        }
    };

    private final Exchange exchange;
    private final RouteTable.Match match;
    private boolean sent;

    LentCall(Exchange exchange, RouteTable.Match match) {
        super(exchange.visit(null, exchange.urls(null)), exchange.request());
        this.exchange = exchange;
        this.match = match;
    }

    void answer() throws IOException {
        var handler = match.route().handler();
        Object result = ContextLoader.call(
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
            throw new Refusal(HttpServletResponse.SC_UNSUPPORTED_MEDIA_TYPE, Text.of("wrong-media-type"));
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
    public String render(String template, Map<String, ?> bindings) {
        Canvas canvas =
                new VisitView(visit, List.of(), urls -> urls.node(visit.site().key(), List.of())).canvas();
        canvas.draw(canvas.template(template), new ComponentView("route"), bindings);
        return canvas.output().toString();
    }
}
