package io.lintel.rest;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.ws.rs.HttpMethod;
import javax.ws.rs.Path;

/** The API's own routes, read from its resources' annotations without starting Jersey. */
public final class BuiltInRoutes {
    /** Such as {@code GET /api/v1/users/{name}}. Listed when first needed, since that loads every resource. */
    public static final List<String> ALL = RestApiFactory.resources().stream()
            .<Class<?>>map(ApiResource::type)
            .flatMap(type -> Stream.of(type.getMethods()).flatMap(method -> routesOf(type, method)))
            .sorted()
            .toList();

    private BuiltInRoutes() {}

    private static Stream<String> routesOf(Class<?> type, Method method) {
        String path = Stream.of(type.getAnnotation(Path.class), method.getAnnotation(Path.class))
                .filter(Objects::nonNull)
                .map(Path::value)
                .collect(Collectors.joining("/", RestApi.ROOT, ""))
                .replaceAll("/+", "/")
                .replaceFirst("/$", "");
        return Stream.of(method.getAnnotations())
                .flatMap(annotation ->
                        Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
                .map(verb -> verb.value() + " " + path);
    }
}
