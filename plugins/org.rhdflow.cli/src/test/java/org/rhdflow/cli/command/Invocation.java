package org.rhdflow.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.rhdflow.cli.job.Console;

/** What a command line gave when it was executed in this JVM. */
public record Invocation(int status, String out, String err) {
    public static Invocation rhd(Object... arguments) {
        return piped("", arguments);
    }

    public static Invocation piped(String in, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(new ByteArrayInputStream(in.getBytes(StandardCharsets.UTF_8)), out, err, false);
        int status =
                Rhd.execute(console, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Invocation(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Asserts success. */
    public Invocation succeeds() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Asserts bad input: its status, a message with these words, no stack trace and no result. */
    public void isRefusedWith(String... words) {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(err).contains("error: ").contains(words).doesNotContain("Exception", "\tat ");
        assertThat(out).isEmpty();
    }
}
