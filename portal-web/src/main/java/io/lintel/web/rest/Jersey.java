package io.lintel.web.rest;

import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.route.PortalUrls;
import java.io.IOException;
import java.net.URI;
import java.security.Principal;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javax.inject.Inject;
import javax.inject.Provider;
import javax.servlet.http.HttpServletRequest;
import javax.ws.rs.container.ContainerRequestContext;
import javax.ws.rs.container.ContainerRequestFilter;
import javax.ws.rs.container.ContainerResponseContext;
import javax.ws.rs.container.ContainerResponseFilter;
import javax.ws.rs.container.DynamicFeature;
import javax.ws.rs.container.ResourceInfo;
import javax.ws.rs.core.FeatureContext;
import javax.ws.rs.core.Response;
import javax.ws.rs.core.SecurityContext;
import javax.ws.rs.ext.ExceptionMapper;
import org.glassfish.jersey.CommonProperties;
import org.glassfish.jersey.internal.MapPropertiesDelegate;
import org.glassfish.jersey.internal.inject.AbstractBinder;
import org.glassfish.jersey.process.internal.RequestScoped;
import org.glassfish.jersey.server.ApplicationHandler;
import org.glassfish.jersey.server.ContainerRequest;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.server.ServerProperties;
import org.glassfish.jersey.uri.UriComponent;
import org.jspecify.annotations.Nullable;

/** Runs calls through Jersey, which matches routes and binds parameters. Every failure comes back out as it was thrown. */
final class Jersey {
    private static final String CALL = Call.class.getName();

    private final ApplicationHandler handler;

    Jersey(List<Class<?>> resources) {
        var description = new OpenApi(resources);
        var config = new ResourceConfig(Set.copyOf(resources))
                .register(OpenApi.Description.class)
                .register(new JsonBodies())
                .register(new Guards())
                .register(Failures.class)
                .register(new AbstractBinder() {
                    @Override
                    protected void configure() {
                        bind(description).to(OpenApi.class);
                        bindFactory(CurrentCall.class).to(Call.class).in(RequestScoped.class);
                    }
                })
                .property(ServerProperties.WADL_FEATURE_DISABLE, true)
                .property(CommonProperties.FEATURE_AUTO_DISCOVERY_DISABLE, true)
                .property(CommonProperties.PROVIDER_DEFAULT_DISABLE, "ALL");
        handler = new ApplicationHandler(config);
    }

    void handle(Call call) throws IOException {
        HttpServletRequest servlet = call.exchange().request();
        var request = new ContainerRequest(
                URI.create(RestApi.ROOT),
                uri(servlet),
                servlet.getMethod(),
                new NoRoles(servlet.isSecure()),
                new MapPropertiesDelegate(),
                handler.getConfiguration());
        for (String name : Collections.list(servlet.getHeaderNames())) {
            request.headers(name, Collections.list(servlet.getHeaders(name)));
        }
        var answer = new ServletAnswer(call.exchange().response());
        request.setProperty(CALL, call);
        request.setEntityStream(servlet.getInputStream());
        request.setWriter(answer);
        handler.handle(request);
        answer.rethrow();
    }

    private static URI uri(HttpServletRequest request) {
        String query = request.getQueryString();
        return URI.create(PortalUrls.withQuery(
                UriComponent.contextualEncode(request.getRequestURI(), UriComponent.Type.PATH),
                query == null
                        ? null
                        : UriComponent.contextualEncode(query.replace("+", "%20"), UriComponent.Type.QUERY)));
    }

    private static Call callOf(ContainerRequestContext request) {
        return (Call) request.getProperty(CALL);
    }

    /** Lends the call to the resources, which are made for each request. */
    public static final class CurrentCall implements Supplier<Call> {
        private final ContainerRequest request;

        @Inject
        public CurrentCall(ContainerRequest request) {
            this.request = request;
        }

        @Override
        public Call get() {
            return callOf(request);
        }
    }

    /** Jersey insists on one of these; permissions are the {@link Call}'s business. */
    private record NoRoles(boolean isSecure) implements SecurityContext {
        @Override
        public @Nullable Principal getUserPrincipal() {
            return null;
        }

        @Override
        public boolean isUserInRole(String role) {
            return false;
        }

        @Override
        public @Nullable String getAuthenticationScheme() {
            return null;
        }
    }

    /** Applies each route's {@link Endpoint}. */
    private static final class Guards implements DynamicFeature {
        @Override
        public void configure(ResourceInfo route, FeatureContext context) {
            Endpoint endpoint = route.getResourceMethod().getAnnotation(Endpoint.class);
            context.register(new Guard(endpoint));
        }
    }

    private record Guard(@Nullable Endpoint endpoint) implements ContainerRequestFilter, ContainerResponseFilter {
        @Override
        public void filter(ContainerRequestContext request) {
            Call call = callOf(request);
            if (endpoint == null) {
                call.require(request.getMethod().equals("OPTIONS"));
            } else {
                call.require(endpoint.access());
            }
        }

        @Override
        public void filter(ContainerRequestContext request, ContainerResponseContext response) {
            if (endpoint != null && response.getStatus() == 200) {
                response.setStatus(endpoint.status());
            }
        }
    }

    /** Keeps Jersey from answering for a failure, which {@link ServletAnswer} throws again. */
    public static final class Failures implements ExceptionMapper<Throwable> {
        private final Provider<ContainerRequest> request;

        @Inject
        public Failures(Provider<ContainerRequest> request) {
            this.request = request;
        }

        @Override
        public Response toResponse(Throwable failure) {
            request.get().getResponseWriter().failure(failure);
            return Response.serverError().build();
        }
    }
}
