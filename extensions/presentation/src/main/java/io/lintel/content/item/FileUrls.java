package io.lintel.content.item;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The URLs of uploaded files. They hold the file's path, which still leads to it after a move. */
public final class FileUrls {
    public static final String PREFIX = "/portal/-/files";

    private static final Pattern IN_HTML = Pattern.compile("(?:src|href|poster)=\"" + PREFIX + "(/[^\"?#]+)");
    private static final Pattern ANYWHERE = Pattern.compile(PREFIX + "(/[^\"'?#<>)\\s]++)");
    private static final Pattern OF_EXO = Pattern.compile(
            "(?<![\\w/])(?:/[\\w-]+)?/rest(?:-[\\w-]+)?(?:/private)?/jcr/repository/[\\w-]+/(?:sites(?:%20| )content/live|sites)/");

    private FileUrls() {}

    public static String of(String path) {
        return PREFIX + ContentPaths.encode(path);
    }

    /** The paths of the files that sanitised HTML shows or links to. */
    public static Stream<String> pathsIn(String html) {
        return IN_HTML.matcher(html).results().flatMap(found -> decode(found.group(1)).stream());
    }

    /** The paths of the files whose URLs are in a text of any kind, such as CSS. */
    public static Stream<String> mentionedIn(String text) {
        return ANYWHERE.matcher(text).results().flatMap(found -> decode(found.group(1)).stream());
    }

    /** Points the links that eXo wrote into HTML and CSS at this server. */
    public static String fromExo(String text) {
        return OF_EXO.matcher(text).replaceAll(PREFIX + ContentPaths.SITES + "/");
    }

    private static Optional<String> decode(String path) {
        try {
            return Optional.of(URLDecoder.decode(path.replace("+", "%2B"), UTF_8));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
