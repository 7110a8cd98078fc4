package io.lintel.kernel.xml;

/** An element whose content is free-form or mixed: it is not checked, and is read through {@link #source()}. */
public final class XmlRaw extends XmlNode {}
