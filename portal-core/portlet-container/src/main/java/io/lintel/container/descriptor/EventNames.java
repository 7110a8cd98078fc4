package io.lintel.container.descriptor;

import javax.xml.namespace.QName;

/** Matches event names, where a local part that ends in a dot stands for every name that starts with it. */
public final class EventNames {
    private EventNames() {}

    public static boolean matches(QName pattern, QName name) {
        String local = pattern.getLocalPart();
        return pattern.getNamespaceURI().equals(name.getNamespaceURI())
                && (local.endsWith(".")
                        ? local.length() == 1 || name.getLocalPart().startsWith(local)
                        : local.equals(name.getLocalPart()));
    }
}
