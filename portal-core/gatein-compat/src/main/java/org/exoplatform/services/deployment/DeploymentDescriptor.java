package org.exoplatform.services.deployment;

/** A file of exported content, and where it goes. */
public class DeploymentDescriptor {
    public Target target = new Target();
    public String sourcePath = "";
    public boolean cleanupPublication;

    /** Read and not used: a document's history starts with its import. */
    public String versionHistoryPath = "";

    /** There is one repository with one workspace, whatever they are called. */
    public static class Target {
        public String repository = "";
        public String workspace = "";
        public String nodePath = "";
    }
}
