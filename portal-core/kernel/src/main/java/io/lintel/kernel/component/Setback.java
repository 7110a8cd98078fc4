package io.lintel.kernel.component;

import io.lintel.kernel.configuration.Configuration;
import io.lintel.kernel.configuration.Declared;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import org.jspecify.annotations.Nullable;

/** Ends an attempt at an assembly. An error fails the extension; after a warning the next attempt skips the component. */
final class Setback extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Extension owner;
    final transient Problem problem;
    final transient @Nullable Declared<Configuration.Component> component;
    final boolean stalled;

    Setback(Declared<Configuration.Component> component, Defect defect) {
        super(defect.getMessage(), null, false, false);
        this.owner = component.owner();
        this.problem = defect.inComponent(component.declaration().key());
        this.component = component;
        this.stalled = false;
    }

    Setback(Extension owner, Problem error) {
        this(owner, error, false);
    }

    private Setback(Extension owner, Problem error, boolean stalled) {
        super(error.message(), null, false, false);
        this.owner = owner;
        this.problem = error;
        this.component = null;
        this.stalled = stalled;
    }

    /** The extension's code has not returned. */
    static Setback stall(Extension owner, Problem error) {
        return new Setback(owner, error, true);
    }
}
