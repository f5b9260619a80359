package org.rhdflow.cli;

/**
 * Turns the Vector API on from inside the process. {@code --add-modules} would do the same, but a jar's manifest
 * cannot ask for it, and it makes the JVM print a warning on every start and forgo its archived module graph.
 */
final class VectorModule {
    private VectorModule() {}

    /** Loads the module as the JDK does for an agent; the jar's manifest exports that internal package to us. */
    static void load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");

        } catch (ReflectiveOperationException e) {
            // A JVM that does not allow it runs the plain kernels, and each run says so.
        }
    }
}
