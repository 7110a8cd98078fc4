package org.exoplatform.web.application;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Some modules, and code to run once they have loaded. */
public final class RequireJS {
    private final Map<String, String> aliases = new LinkedHashMap<>();
    private final StringBuilder code = new StringBuilder();

    RequireJS() {}

    public RequireJS require(String module) {
        return require(module, null);
    }

    /** @param alias the variable under which the code knows the module */
    public synchronized RequireJS require(String module, @Nullable String alias) {
        if (alias == null || alias.isBlank()) {
            aliases.putIfAbsent(module, "_module" + aliases.size());
        } else {
            aliases.put(module, alias);
        }
        return this;
    }

    public synchronized RequireJS addScripts(String script) {
        code.append(script).append('\n');
        return this;
    }

    /** Each module with its variable, in order. */
    public synchronized Map<String, String> modules() {
        return new LinkedHashMap<>(aliases);
    }

    public synchronized String code() {
        return code.toString();
    }
}
