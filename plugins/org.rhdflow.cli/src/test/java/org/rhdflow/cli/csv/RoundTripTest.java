package org.rhdflow.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.rhdflow.pipeline.table.Column;
import org.rhdflow.pipeline.table.RowSink;
import org.rhdflow.pipeline.table.RowSource;
import org.rhdflow.pipeline.table.TableSpec;

class RoundTripTest {
    private static final TableSpec NUMBERS = TableSpec.of(Column.number("rho"));
    private static final TableSpec TEXTS = TableSpec.of(Column.text("case"), Column.text("u"));

    private static byte[] write(TableSpec spec, Consumer<RowSink> rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvSink sink = new CsvSink(spec, bytes);
        rows.accept(sink);
        sink.flush();
        return bytes.toByteArray();
    }

    private static byte[] writeTexts(String name, String formula) throws IOException {
        return write(TEXTS, sink -> {
            sink.text(name);
            sink.text(formula);
            sink.endRow();
        });
    }

    @Test
    void everyDoubleReadsBackBitForBit() throws IOException {
        double[] numbers = DoubleStream.concat(
                        DoubleStream.of(
                                0, -0.0, 0, 1.125, 1.125, 2e23, Double.MIN_VALUE, Double.MIN_NORMAL, -Double.MAX_VALUE),
                        new SplittableRandom(1).longs(100_000).mapToDouble(Double::longBitsToDouble))
                .filter(Double::isFinite)
                .toArray();

        RowSource table = Tables.open(write(
                NUMBERS,
                sink -> DoubleStream.of(numbers).forEach(number -> {
                    sink.number(number);
                    sink.endRow();
                })));

        DoubleStream.Builder ours = DoubleStream.builder();
        DoubleStream.Builder theJdks = DoubleStream.builder();
        while (table.next()) {
            ours.add(table.number(0));
            theJdks.add(Double.parseDouble(table.text(0)));
        }
        assertThat(ours.build().toArray()).isEqualTo(numbers);
        assertThat(theJdks.build().toArray()).isEqualTo(numbers);
    }

    @Test
    void noTableHoldsANaN() {
        assertThatThrownBy(() -> write(NUMBERS, sink -> sink.number(Double.NaN)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aSpreadsheetSeesTextWhereItWouldRunAFormulaAndStillSeesNumbers() throws IOException {
        assertThat(writeTexts("=1+1", "-0.5*x"))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("case,u\n'=1+1,'-0.5*x\n");
        assertThat(writeTexts("-1", "-0.5")).asString(StandardCharsets.UTF_8).isEqualTo("case,u\n'-1,-0.5\n");
        assertThat(writeTexts("a;=b", "@c")).asString(StandardCharsets.UTF_8).isEqualTo("case,u\n\"a;=b\",'@c\n");
    }

    @Provide
    Arbitrary<String> awkwardNames() {
        return Arbitraries.strings()
                .withChars("=+-@'\",;#\t\n .01xpé波")
                .ofMaxLength(8)
                .map(String::trim)
                .filter(name -> !name.isEmpty());
    }

    @Property(seed = "2", tries = 2000)
    void anyCaseNameReadsBack(@ForAll("awkwardNames") String name) throws IOException {
        RowSource table = Tables.open(writeTexts(name, "-x"));

        assertThat(table.spec()).isEqualTo(TEXTS);
        assertThat(table.next()).isTrue();
        assertThat(table.text(0)).isEqualTo(name);
        assertThat(table.text(1)).isEqualTo("-x");
        assertThat(table.next()).isFalse();
    }
}
