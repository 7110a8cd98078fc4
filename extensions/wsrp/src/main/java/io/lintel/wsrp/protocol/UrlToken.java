package io.lintel.wsrp.protocol;

import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.Responses;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A URL as a producer writes it for the consumer to rewrite: {@code wsrp_rewrite?wsrp-urlType=render&…/wsrp_rewrite}.
 *
 * @param parameters decoded
 */
public record UrlToken(Map<String, String> parameters) {
    public static final String MARK = "wsrp_rewrite";
    public static final String NAMESPACE = MARK + "_";

    public static final String TYPE = "wsrp-urlType";
    public static final String RENDER = "render";
    public static final String ACTION = "blockingAction";
    public static final String RESOURCE = "resource";

    public static final String MODE = "wsrp-mode";
    public static final String WINDOW_STATE = "wsrp-windowState";
    public static final String NAVIGATIONAL_STATE = "wsrp-navigationalState";
    public static final String NAVIGATIONAL_VALUES = "wsrp-navigationalValues";
    public static final String INTERACTION_STATE = "wsrp-interactionState";
    public static final String FRAGMENT = "wsrp-fragmentID";
    public static final String URL = "wsrp-url";
    public static final String REQUIRES_REWRITE = "wsrp-requiresRewrite";
    public static final String RESOURCE_ID = "wsrp-resourceID";
    public static final String RESOURCE_STATE = "wsrp-resourceState";
    public static final String CACHEABILITY = "wsrp-resourceCacheability";
    public static final String PREFER_OPERATION = "wsrp-preferOperation";

    /** Lintel's own: in a resource's address in version 1.0, the parameters that a script has added to its URL. */
    public static final String ADDED_PARAMETERS = "wsrp-added";

    private static final String START = MARK + "?";
    private static final String END = "/" + MARK;

    /** No browser could ask for a longer URL, and reading one takes many times its size. */
    private static final int MAX_LENGTH = 64 * 1024;

    private static final Pattern HTML_AMPERSAND = Pattern.compile("&(amp|#0*38|#[xX]0*26);");
    private static final Pattern SIGNATURE = Pattern.compile("[0-9a-f]{32}");
    private static final Pattern SCRIPT_ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|x(\\p{XDigit}{2})|(.?))");

    public static UrlToken of(String type) {
        return new UrlToken(new LinkedHashMap<>(Map.of(TYPE, type)));
    }

    /** An empty value is left out. */
    public UrlToken with(String name, @Nullable String value) {
        Map<String, String> more = new LinkedHashMap<>(parameters);
        if (value != null && !value.isEmpty()) {
            more.put(name, value);
        }
        return new UrlToken(more);
    }

    public Optional<String> get(String name) {
        return Optional.ofNullable(parameters.get(name));
    }

    public String type() {
        return parameters.getOrDefault(TYPE, "");
    }

    public boolean isSet(String flag) {
        return "true".equals(parameters.get(flag));
    }

    public static UrlToken ofQuery(String query) {
        return parse(query, "");
    }

    @Override
    public String toString() {
        return START + toQuery() + END;
    }

    public String toQuery() {
        var text = new StringJoiner("&");
        parameters.forEach((name, value) -> text.add(name + "=" + QueryText.encode(value)));
        return text.toString();
    }

    /** What a producer that fills in templates is given: a token again, so that all markup takes one way. */
    public static String template(String type) {
        return Stream.of(
                        MODE,
                        WINDOW_STATE,
                        NAVIGATIONAL_STATE,
                        NAVIGATIONAL_VALUES,
                        INTERACTION_STATE,
                        FRAGMENT,
                        URL,
                        REQUIRES_REWRITE,
                        RESOURCE_ID,
                        RESOURCE_STATE,
                        CACHEABILITY,
                        PREFER_OPERATION,
                        "wsrp-secureURL")
                .map(name -> name + "={" + name + "}")
                .collect(Collectors.joining("&", START + TYPE + "=" + type + "&", END));
    }

    /** The token with which the text begins, if it does. */
    public static Optional<UrlToken> at(String text) {
        int end = text.indexOf(END);
        return text.startsWith(START) && end > 0 && end <= MAX_LENGTH
                ? Optional.of(parse(text.substring(START.length(), end), ""))
                : Optional.empty();
    }

    /**
     * Replaces the tokens and the namespace marks in a text. A URL is escaped for HTML if its token was.
     *
     * @param urls gives URLs with no quotes, brackets or backslashes; null to leave a token as it is
     */
    public static String rewrite(String text, String namespace, Function<UrlToken, @Nullable String> urls) {
        var out = new StringBuilder(text.length());
        int copied = 0;
        int end = 0;
        for (int start = text.indexOf(START); start >= 0; ) {
            end = end > start ? end : text.indexOf(END, start);
            if (end < 0) {
                break;
            }
            int next = text.indexOf(START, start + 1);
            // A token that never ends must not swallow the markup up to the end of the next.
            if (start >= copied && end - start <= MAX_LENGTH && (next < 0 || next > end)) {
                String inside = text.substring(start + START.length(), end);
                String plain = SCRIPT_ESCAPE.matcher(inside).replaceAll(UrlToken::unescape);
                String url = urls.apply(parse(plain, namespace));
                if (url != null) {
                    out.append(text.substring(copied, start).replace(NAMESPACE, namespace));
                    out.append(HTML_AMPERSAND.matcher(plain).find() ? url.replace("&", "&amp;") : url);
                    copied = end + END.length();
                }
            }
            start = next;
        }
        return out.append(text.substring(copied).replace(NAMESPACE, namespace)).toString();
    }

    /** @param signature 32 hexadecimal digits, which no escaping changes, or empty */
    public String toSignedString(String signature) {
        return START + signature + toQuery() + END;
    }

    /**
     * Takes the signatures out of the genuine tokens in a text, and changes one character of whatever else begins like a
     * token, so that no consumer takes it for one.
     *
     * @param genuine is given each token and its signature, which is empty if it has none
     */
    public static String keepGenuine(String text, BiPredicate<UrlToken, String> genuine) {
        var out = new StringBuilder(text.length());
        int copied = 0;
        int end = 0;
        for (int start = text.indexOf(START); start >= 0; ) {
            end = end < 0 || end > start ? end : text.indexOf(END, start);
            int next = text.indexOf(START, start + 1);
            int content = start + START.length();
            out.append(text, copied, content);
            copied = content;
            boolean kept = false;
            if (end >= 0 && end - start <= MAX_LENGTH && (next < 0 || next > end)) {
                Matcher found = SIGNATURE.matcher(text).region(content, end);
                String signature = found.lookingAt() ? found.group() : "";
                String inside = text.substring(content + signature.length(), end);
                kept = genuine.test(parse(SCRIPT_ESCAPE.matcher(inside).replaceAll(UrlToken::unescape), ""), signature);
                copied += kept ? signature.length() : 0;
            }
            if (!kept) {
                out.setCharAt(out.length() - 1, '!');
            }
            start = next;
        }
        return out.append(text, copied, text.length()).toString();
    }

    private static String unescape(MatchResult escape) {
        String code = escape.group(1) != null ? escape.group(1) : escape.group(2);
        return Matcher.quoteReplacement(
                code != null ? Character.toString(Integer.parseInt(code, 16)) : escape.group(3));
    }

    private static UrlToken parse(String inside, String namespace) {
        Map<String, String> parameters = new LinkedHashMap<>();
        QueryText.read(HTML_AMPERSAND.matcher(inside).replaceAll("&")).forEach((name, values) -> {
            String value = values[0];
            // A template's placeholder that was not filled in says nothing.
            if (value != null && !value.isEmpty() && !value.equals("{" + name + "}")) {
                parameters.put(name, namespace.isEmpty() ? value : value.replace(NAMESPACE, namespace));
            }
        });
        return new UrlToken(parameters);
    }

    /** Says what a link with this token does to its window, in the form in which an action says it. */
    public void applyTo(Responses.UpdateResponse update) {
        var navigation = new Contexts.NavigationalContext();
        navigation.opaqueValue = get(NAVIGATIONAL_STATE).orElse("");
        navigation.publicValues = Contexts.NamedString.listOf(QueryText.read(parameters.get(NAVIGATIONAL_VALUES)));

        update.navigationalContext = navigation;
        update.newMode = parameters.get(MODE);
        update.newWindowState = parameters.get(WINDOW_STATE);
    }
}
