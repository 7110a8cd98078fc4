package org.exoplatform.services.cms;

import io.lintel.api.component.Parameters;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.exoplatform.container.component.BaseComponentPlugin;
import org.exoplatform.container.configuration.ConfigurationManager;

/**
 * The base of the stand-ins for eXo's content plugins. Each turns eXo's parameters into plain entries, so that the
 * content extension needs none of these classes.
 */
public abstract class ContentPlugin extends BaseComponentPlugin implements Supplier<List<Map<String, String>>> {
    private final List<Map<String, String>> entries = new ArrayList<>();

    @Override
    public final List<Map<String, String>> get() {
        return Collections.unmodifiableList(entries);
    }

    /** Adds an entry for a file: its {@code source}, its {@code url} if it exists, and its path as a {@code template}. */
    protected final Map<String, String> add(String source, ConfigurationManager files) throws Exception {
        Map<String, String> entry = new HashMap<>();
        URL url = files.getURL(source);
        entry.put("source", source);
        entry.put(
                "template",
                source.replaceFirst("^war:/*", "war:/WEB-INF/").replaceFirst("^(jar|classpath):/*", "classpath:"));
        if (url != null) {
            entry.put("url", url.toString());
        }
        entries.add(entry);
        return entry;
    }

    protected static String join(String folder, String file) {
        return folder.replaceFirst("/+$", "") + "/" + file.replaceFirst("^/+", "");
    }

    protected static String required(Parameters parameters, String name) {
        return parameters
                .value(name)
                .orElseThrow(() -> new IllegalArgumentException("it needs the value-param " + name));
    }
}
