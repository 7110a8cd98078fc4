package org.exoplatform.container.configuration;

import java.io.InputStream;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** Opens files by the URLs that configuration files use. */
public interface ConfigurationManager {
    /** Null when there is no such file. */
    @Nullable
    URL getURL(String url) throws Exception;

    default @Nullable URL getResource(String url) throws Exception {
        return getURL(url);
    }

    /** @throws IOException when there is no such file */
    InputStream getInputStream(String url) throws Exception;
}
