package org.exoplatform.services.jcr.impl;

import org.exoplatform.services.cms.ContentPlugin;

/** Comes with node types. It has nothing to do, because here a prefix is just a part of a name. */
public class AddNamespacesPlugin extends ContentPlugin {}
