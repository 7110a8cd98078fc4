package io.lintel.container.descriptor;

import java.util.List;
import javax.xml.namespace.QName;

/** A render parameter that portlets share by {@code name} or alias, and that this one calls {@code identifier}. */
public record PublicParameter(String identifier, QName name, List<QName> aliases) {}
