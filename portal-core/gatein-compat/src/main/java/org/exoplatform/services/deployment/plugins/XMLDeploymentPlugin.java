package org.exoplatform.services.deployment.plugins;

import io.lintel.api.component.Parameters;
import java.util.Map;
import org.exoplatform.container.configuration.ConfigurationManager;
import org.exoplatform.services.cms.ContentPlugin;
import org.exoplatform.services.deployment.DeploymentDescriptor;

/** Ships documents as exported XML. */
public class XMLDeploymentPlugin extends ContentPlugin {
    public XMLDeploymentPlugin(Parameters parameters, ConfigurationManager files) throws Exception {
        for (DeploymentDescriptor descriptor : parameters.objectsOf(DeploymentDescriptor.class)) {
            Map<String, String> entry = add(descriptor.sourcePath, files);
            entry.put("target", descriptor.target.nodePath);
            entry.put("publish", String.valueOf(descriptor.cleanupPublication));
            entry.put("override", parameters.value("override").orElse("false"));
        }
    }
}
