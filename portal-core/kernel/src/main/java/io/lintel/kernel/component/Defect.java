package io.lintel.kernel.component;

import io.lintel.kernel.configuration.Configuration;
import io.lintel.kernel.configuration.Origin;
import io.lintel.kernel.problem.Problem;
import java.lang.reflect.InvocationTargetException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Why a declaration cannot be honoured. */
final class Defect extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Logger LOG = LoggerFactory.getLogger(Defect.class);

    enum Kind {
        /** It needs a part of the older platform that the server lacks. */
        UNSUPPORTED,
        MISSING_CLASS,
        FAULT
    }

    private final Kind kind;
    private final transient Origin origin;

    Defect(Kind kind, Origin origin, String reason) {
        super(reason, null, false, false);
        this.kind = kind;
        this.origin = origin;
    }

    static Defect missingClass(String name, Origin origin, Conventions conventions) {
        return conventions.owns(name)
                ? new Defect(Kind.UNSUPPORTED, origin, "Lintel has no " + name)
                : new Defect(Kind.MISSING_CLASS, origin, "the class " + name + " is missing");
    }

    /** @param doing such as "starting it" */
    static Defect thrown(Throwable thrown, String doing, Origin origin, Conventions conventions) {
        Throwable cause = thrown;
        while ((cause instanceof InvocationTargetException || cause instanceof ExceptionInInitializerError)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof Defect defect) {
            return defect;
        }
        if (cause instanceof NoClassDefFoundError && cause.getCause() instanceof ClassNotFoundException) {
            return missingClass(String.valueOf(cause.getMessage()).replace('/', '.'), origin, conventions);
        }
        if (cause.getClass() == IllegalArgumentException.class && cause.getMessage() != null) {
            return new Defect(Kind.FAULT, origin, cause.getMessage());
        }
        LOG.warn("{}: {} failed", origin, doing, cause);
        return new Defect(Kind.FAULT, origin, doing + " threw " + cause);
    }

    /** A component is skipped only for what the server lacks; any other defect fails its extension. */
    Problem inComponent(String key) {
        return problem("the component " + key, kind != Kind.UNSUPPORTED);
    }

    /** A failing plugin is skipped, as in GateIn; only a missing class of the extension's own fails it. */
    Problem inPlugin(Configuration.Plugin plugin) {
        return problem(nameOf(plugin), kind == Kind.MISSING_CLASS);
    }

    static String nameOf(Configuration.Plugin plugin) {
        return "the plugin \"" + (plugin.name().isEmpty() ? plugin.type() : plugin.name()) + "\"";
    }

    private Problem problem(String subject, boolean fatal) {
        return fatal
                ? origin.error(subject + " fails: " + getMessage())
                : origin.warning(subject + " is skipped: " + getMessage());
    }
}
