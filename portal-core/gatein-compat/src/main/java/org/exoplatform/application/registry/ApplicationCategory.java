package org.exoplatform.application.registry;

import java.util.Collection;
import java.util.List;

/** A category of the application registry. */
public final class ApplicationCategory {
    public String name = "";
    public String displayName = "";
    public String description = "";
    public Collection<String> accessPermissions = List.of();
    public Collection<Application> applications = List.of();
}
