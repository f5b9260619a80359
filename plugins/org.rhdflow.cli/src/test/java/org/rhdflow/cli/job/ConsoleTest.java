package org.rhdflow.cli.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    private static String errorStream(boolean terminal, Consumer<Console> use) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        use.accept(new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, terminal));
        return err.toString(StandardCharsets.UTF_8).replace(System.lineSeparator(), "\n");
    }

    @Test
    void progressShowsOnlyOnATerminalAndGivesWayToMessages() {
        Consumer<Console> run = console -> {
            console.progress(0.5, "rp1");
            console.info("done");
        };
        assertThat(errorStream(true, run)).isEqualTo("\r50% rp1\r\r       \rdone\n");
        assertThat(errorStream(false, run)).isEqualTo("done\n");
    }

    @Test
    void aNameCannotSendTheTerminalAnEscapeSequence() {
        assertThat(errorStream(true, console -> console.error("case \u001b[2J")))
                .isEqualTo("error: case  [2J\n");
    }
}
