package io.lintel.skin.script;

import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.NearestPath;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ExtensionFile;
import io.lintel.kernel.text.TextDecoding;
import io.lintel.skin.descriptor.ScriptDeclaration.Part;
import io.lintel.skin.descriptor.ScriptDeclaration.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.owasp.encoder.Encode;

/** Joins a script's files and adapters, and fills in its texts for one language. */
final class ScriptText {
    private static final Pattern KEY = Pattern.compile("\\$\\{([^{}]+)}");

    private ScriptText() {}

    static String of(DeclaredScript script, Locale reader, Consumer<Problem> problems) {
        var sources = new StringJoiner("\n;\n");
        for (Source source : script.declaration().sources()) {
            try {
                String code = join(source, script.owner().extension());
                String bundle = source.bundle();
                sources.add(bundle == null ? code : localize(code, texts(bundle, script, reader)));
            } catch (IOException | IllegalArgumentException e) {
                problems.accept(script.owner().warning(source.line(), "this script is left out: " + e.getMessage()));
            }
        }
        return sources.toString();
    }

    private static String join(Source source, Extension extension) throws IOException {
        var code = new StringBuilder();
        for (Part part : source.parts()) {
            if (part instanceof Part.Text text) {
                code.append(text.code());
            } else if (part instanceof Part.File file) {
                ExtensionFile resource = extension
                        .findPublic(file.path())
                        .orElseThrow(() -> new IOException("there is no public file " + file.path()
                                + NearestName.hint(NearestPath.among(List.of(extension.root()), file.path()))));
                // The line break ends a comment on the file's last line.
                code.append(resource.readText()).append('\n');
            }
        }
        return code.toString();
    }

    /** An unknown key stays, because it may be part of a JavaScript template literal. */
    private static String localize(String code, Properties texts) {
        return KEY.matcher(code).replaceAll(key -> {
            String text = texts.getProperty(key.group(1));
            return Matcher.quoteReplacement(text == null ? key.group() : Encode.forJavaScriptSource(text));
        });
    }

    private static Properties texts(String bundle, DeclaredScript script, Locale reader) throws IOException {
        Locale locale = script.localeFor(reader);
        var texts = new Properties();
        for (String suffix : List.of("_en", "", "_" + locale.getLanguage(), "_" + locale)) {
            String name = bundle.replace('.', '/') + suffix + ".properties";
            try (InputStream in = script.owner().extension().classLoader().getResourceAsStream(name)) {
                if (in != null) {
                    texts.load(new StringReader(TextDecoding.decode(in.readAllBytes())));
                }
            }
        }
        return texts;
    }
}
