package io.lintel.content.rest;

import static java.util.Objects.requireNonNull;

import io.lintel.api.identity.User;
import io.lintel.api.web.Call;
import io.lintel.api.web.Refusal;
import io.lintel.api.web.Route;
import io.lintel.content.edit.Target;
import io.lintel.content.item.ContentPaths;
import io.lintel.content.item.Rejection;
import io.lintel.content.library.Library;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What every content route does alike: it reads paths, revisions and paging, and words its refusals. */
final class Calls {
    static final String API = "/api/v1/content";

    private static final int DEFAULT_LIMIT = 50;
    private static final int MAX_LIMIT = 500;
    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

    /** A part of a long list. */
    record Slice<T>(List<T> items, int total, int offset, int limit) {}

    private Calls() {}

    static Route route(String method, String path, String summary, Route.Handler handler) {
        return Route.of(method, path, summary, call -> {
            try {
                return handler.handle(call);
            } catch (Rejection rejection) {
                throw refusal(call, rejection);
            }
        });
    }

    private static Refusal refusal(Call call, Rejection rejection) {
        return new Refusal(
                rejection.status(),
                rejection.reason().code(),
                word(call, rejection.reason()),
                rejection.fields().entrySet().stream()
                        .map(field -> new Refusal.FieldError(
                                field.getKey(), field.getValue().code(), word(call, field.getValue())))
                        .toList());
    }

    private static String word(Call call, Rejection.Reason reason) {
        return PLACE.matcher(call.text("content.error." + reason.code()).orElse(reason.code()))
                .replaceAll(place -> {
                    int index = Integer.parseInt(place.group(1));
                    return Matcher.quoteReplacement(
                            index < reason.arguments().size()
                                    ? reason.arguments().get(index).toString()
                                    : place.group());
                });
    }

    static User user(Call call) {
        return requireNonNull(call.user());
    }

    static String path(Call call) {
        return ContentPaths.normal(call.variable("path"));
    }

    /** The folder that a request adds to. */
    static String destination(Call call, Library library) {
        return library.view(call.user()).folders().destination(path(call));
    }

    /** Honours {@code If-Match} if it is sent. */
    static Target target(Call call) {
        String tag = call.header("If-Match")
                .orElse("*")
                .strip()
                .replaceFirst("^W/", "")
                .replace("\"", "");
        if (!tag.equals("*") && !tag.matches("\\d{1,18}")) {
            throw Rejection.of(412, "stale");
        }
        return new Target(path(call), tag.equals("*") ? null : Long.valueOf(tag));
    }

    /** For replacing what someone else may have changed meanwhile. */
    static Target exactTarget(Call call) {
        if (call.header("If-Match").isEmpty()) {
            throw Rejection.of(428, "needs-if-match");
        }
        return target(call);
    }

    static <T> T required(@Nullable T value, String field) {
        if (value == null) {
            throw Rejection.invalid(field, "required");
        }
        return value;
    }

    static Optional<Integer> number(Call call, String name) {
        return call.parameter(name).map(text -> {
            if (!text.matches("\\d{1,9}")) {
                throw Rejection.invalid(name, "not-integer");
            }
            return Integer.valueOf(text);
        });
    }

    static <T, R> Slice<R> slice(Call call, List<T> all, Function<T, R> toJson) {
        int offset = number(call, "offset").orElse(0);
        int limit = Math.min(MAX_LIMIT, number(call, "limit").orElse(DEFAULT_LIMIT));
        return new Slice<>(all.stream().skip(offset).limit(limit).map(toJson).toList(), all.size(), offset, limit);
    }
}
