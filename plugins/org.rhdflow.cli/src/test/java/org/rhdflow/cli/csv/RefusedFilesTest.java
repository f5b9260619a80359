package org.rhdflow.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rhdflow.pipeline.message.BadInputException;

/** A file that could mean two things, or nothing, gets a message with the cause. */
class RefusedFilesTest {
    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("", "is empty"),
                arguments("0.25,1,0\n0.75,1,0\n", "no line names the columns"),
                arguments("x,rho\n0,25,1,5\n0,75,2,5\n", "line 2 of table.csv has 4 cells"),
                arguments("title\nx,rho,u\n0.25,1,0\n\n0.75,1\n", "line 5 of table.csv has 2 cells"),
                arguments("case,rho\na,if(x<0.5,1,2)\n", "Put quotes around a formula"),
                arguments("a,b\n1,2,3\n", "line 2 of table.csv has 3 cells"),
                arguments("x,,rho\n0.25,7,1\n", "'7' in column 2, which has no name"),
                arguments("x,rho\n0.25,\"1,200\"\n", "line 2 of table.csv, column 'rho': the comma in '1,200'"),
                arguments("x\trho\n1\t1,200\n", "the comma in '1,200'"),
                arguments("x;rho\n1;1,200\n0.5;1\n", "the comma in '1,200'"),
                arguments("x;rho\n1;1.200\n0,5;1\n", "the point in '1.200'"),
                arguments("gamma,output_times\n1.4,\"1,2\"\n", "may separate two numbers"),
                arguments("case,note\na,\"open\nb,closed\n", "line 2 opens a quote"),
                arguments("case,note\na,\"open", "line 2 opens a quote"),
                arguments("x,rho\n#DIV/0!,1\n0.75,1\n", "line 2 begins with the spreadsheet error #DIV/0!"),
                arguments("PK\3\4 and so on", "spreadsheet"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void theMessageNamesTheCause(String text, String cause) {
        assertThatThrownBy(() -> Tables.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("table.csv")
                .hasMessageContaining(cause);
    }

    @Provide
    Arbitrary<byte[]> jumbledTables() {
        List<String> pieces = List.of(
                "x",
                "rho",
                "case",
                "output_times",
                ",",
                ",",
                ";",
                "\t",
                " ",
                "\n",
                "\n",
                "\r",
                "\"",
                "'",
                "#",
                "1",
                "200",
                ".",
                "-",
                "e",
                "D",
                "\0",
                "\u001a",
                "\u00ff\u00fe",
                "\u00ef\u00bb\u00bf",
                "\u00c3",
                "\u00e9",
                "x,rho\n");
        return Arbitraries.of(pieces)
                .list()
                .ofMaxSize(40)
                .map(parts -> String.join("", parts).getBytes(StandardCharsets.ISO_8859_1));
    }

    @Property(seed = "1", tries = 3000)
    void anyBytesGiveATableOrAMessage(@ForAll("jumbledTables") byte[] content) throws IOException {
        try {
            assertThat(Tables.rows(Tables.open(content)))
                    .allSatisfy(row -> assertThat(row).isNotEmpty());
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageContaining("table.csv");
        }
    }
}
