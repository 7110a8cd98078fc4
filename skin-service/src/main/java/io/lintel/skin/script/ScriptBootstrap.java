package io.lintel.skin.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.skin.asset.PublicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;

/** The code that runs before any declared script: GateIn's {@code eXo} object, and RequireJS with its configuration. */
final class ScriptBootstrap {
    static final String GATEIN_PAGE = "eXo.env.client.gatein=true;";

    /**
     * For a page that has RequireJS only in case it is called. A library in a plain script element must go on setting
     * its global there, so only the files that RequireJS loads itself see {@code define.amd}.
     */
    static final String HIDE_AMD = "{const amd=define.amd;Object.defineProperty(define,\"amd\",{configurable:true,"
            + "get:()=>document.currentScript?.dataset.requiremodule?amd:undefined})}";

    private static final String WEBJAR = "/META-INF/maven/org.webjars/requirejs/pom.properties";

    /**
     * A wrapped module gets its own {@code define} and {@code require}, which hand out its declared dependencies at
     * once. This {@code define} has no {@code amd} mark, so libraries such as jQuery do not register themselves under
     * a name that all their versions share.
     */
    private static final String FACTORY = """
            eXo.factory = (names, body) => (...values) => {
              const find = name => {
                const index = names.findIndex(known => known.includes(name));
                return name === "require" ? local : index < 0 ? undefined : values[index];
              };
              const define = (...parts) => {
                const factory = parts[parts.length - 1];
                if (typeof factory !== "function") return factory;
                const wanted = parts.find(Array.isArray) ?? ["require", "exports", "module"];
                return factory.apply(window, wanted.map(find)) ?? find("module")?.exports ?? find("exports");
              };
              const local = Object.assign((wanted, ...rest) => {
                if (typeof wanted === "string") return find(wanted) ?? requirejs(wanted);
                const declared = Array.isArray(wanted) && wanted.every(name => find(name) !== undefined);
                return declared ? define(wanted, rest[0]) : requirejs(wanted, ...rest);
              }, requirejs);
              return body.call(window, define, local, local, ...values);
            };
            """;

    private ScriptBootstrap() {}

    static String namespace(String site, String skin, Locale locale) {
        var environment = new TreeMap<>(Map.of(
                "client", Map.of("skin", skin),
                "server", Map.of("context", PublicFiles.PORTAL),
                "portal",
                        new TreeMap<>(Map.of(
                                "context",
                                PublicFiles.PORTAL,
                                "containerName",
                                "portal",
                                "portalName",
                                site,
                                "language",
                                locale.toLanguageTag()))));
        return "var eXo={core:{},portal:{},webui:{},env:" + ScriptLiterals.of(environment) + "};";
    }

    /** The rest of {@code eXo.env}. The page's address comes from the browser, so that one head serves many pages. */
    static String requestEnvironment(boolean signedIn) {
        return "eXo.env.portal.rest=\"rest\";eXo.env.portal.accessMode=\"" + (signedIn ? "private" : "public") + "\";"
                + "eXo.env.server.portalBaseURL=location.pathname;"
                + "eXo.env.server.portalURLTemplate=location.pathname"
                + "+\"?portal:componentId={portal:componentId}&portal:action={portal:action}\";";
    }

    static String requireJs(Map<String, Object> configuration, boolean readable) {
        try {
            var webjar = new Properties();
            webjar.load(new StringReader(resource(WEBJAR)));
            String library = resource("/META-INF/resources/webjars/requirejs/" + webjar.getProperty("version")
                    + (readable ? "/require.js" : "/require.min.js"));
            return library + "\n;\n" + FACTORY + "requirejs.config(" + ScriptLiterals.of(configuration) + ");\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = ScriptBootstrap.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
        }
    }
}
