package org.exoplatform.container;

/** The container at the top. As in GateIn, other packages cannot name it. */
interface TopExoContainer {}
