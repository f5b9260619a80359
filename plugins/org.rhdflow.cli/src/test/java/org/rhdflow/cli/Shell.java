package org.rhdflow.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rhdflow.cli.command.Invocation;

/** Runs commands as a user would type them, with this JVM's JDK. */
final class Shell {
    private final Path folder;

    Shell(Path folder) {
        this.folder = folder;
    }

    /** Starts the commands, which stop at the first that fails. */
    Process start(String commands) throws IOException {
        ProcessBuilder shell = new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", commands)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve(".out").toFile())
                .redirectError(folder.resolve(".err").toFile());
        String jdk = System.getProperty("java.home");
        shell.environment().put("JAVA_HOME", jdk);
        shell.environment().merge("PATH", jdk + "/bin", (path, bin) -> bin + ":" + path);
        Process process = shell.start();
        process.getOutputStream().close();
        return process;
    }

    Invocation run(String commands) throws IOException, InterruptedException {
        int status = start(commands).waitFor();
        return new Invocation(
                status, Files.readString(folder.resolve(".out")), Files.readString(folder.resolve(".err")));
    }
}
