package org.rhdflow.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people save them read the same as clean ones. */
class OrdinaryFilesTest {
    private static final List<Map<String, Object>> FIELD =
            List.of(Map.of("x", 0.25, "rho", 1.125, "u", -0.001), Map.of("x", 0.75, "rho", 10.0, "u", 0.0));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,rho,u\n0.25,1.125,-0.001\n0.75,10,0\n",
                "\ufeffx,rho,u\r\n0.25,1.125,-0.001\r\n0.75,10,0",
                "x,rho,u\r0.25,1.125,-0.001\r0.75,10,0\r",
                "x;rho;u\n0,25;1,125;-1,0E-3\n0,75;10;0\n",
                "x;rho;u\n0.25;1.125;-0.001\n0.75;10;0\n",
                "sep=;\nx;rho;u;\n0,25;1,125;-0,001;\n;;;\n0,75;10;0;\n;;;\n",
                "x,rho,u\n\"0,25\",\"1,125\",\"-0,001\"\n\"0,75\",10,0\n",
                "x\trho\tu\n0,25\t1,125\t-0,001\n0,75\t10\t0\n",
                "x\t\trho\tu\n0.25000000\t1.125\t-0.001\n0.75000000\t10\t\t0\n",
                "    x     rho       u\n 0.25   1.125  -1.0D-3   # left\n  # right\n 0.75  1.0d+1      0\n",
                "# x rho u\n0.25 1.125 -0.001\n0.75 10 0\n",
                "# made with numpy\n# x,rho,u\n0.25,1.125,-0.001\n0.75,10,0\n",
                "# x, rho and u\n X , Rho ,\"U\" \n 0.25 , 1.125 , \u22120.001\n\n   \n# a \"note\n0.75,\u00a010,0\n",
                "Profile of x rho u at t = 0\n\nx,rho,u\n0.25,1.125,-0.001\n0.75,10,0\n",
                "Shock tube,,\nAuthor: \"me,,\n,,\nx,rho,u\n0.25,1.125,-0.001\n0.75,10,0\n",
                "Density rho, velocity u\n400\nx rho u\n0.25 1.125 -0.001\n0.75 10 0\n",
                ",x,rho,u\n0,0.25,1.125,-0.001\n1,0.75,10,0\n"
            })
    void layoutDoesNotChangeTheTable(String text) throws IOException {
        assertThat(Tables.parse(text)).isEqualTo(FIELD);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-8",
                "UTF-8 BOM",
                "UTF-16LE",
                "UTF-16LE BOM",
                "UTF-16BE",
                "UTF-16BE BOM",
                "UTF-32LE BOM",
                "UTF-32BE BOM",
                "windows-1252"
            })
    void encodingDoesNotChangeTheTable(String encoding) throws IOException {
        byte[] content = ((encoding.endsWith("BOM") ? "\ufeff" : "") + "case\tnx\nMartí–Müller\t400\n")
                .getBytes(encoding.split(" ")[0]);
        List<String> warnings = new ArrayList<>();

        var table = CsvSource.open(Tables.input(content), null, warnings::add);

        assertThat(Tables.rows(table)).containsExactly(Map.of("case", "Martí–Müller", "nx", 400.0));
        assertThat(warnings).hasSize(encoding.equals("windows-1252") ? 1 : 0);
    }

    @Test
    void aCommentThatMayBeARowGetsAWarning() throws IOException {
        byte[] content = "case,nx\n#1,100\n# old,200\n\"#3\",300\n".getBytes(StandardCharsets.UTF_8);
        List<String> warnings = new ArrayList<>();

        var table = CsvSource.open(Tables.input(content), null, warnings::add);

        assertThat(Tables.rows(table)).containsExactly(Map.of("case", "#3", "nx", 300.0));
        assertThat(warnings).singleElement().asString().startsWith("line 2 of table.csv is skipped");
    }

    @Test
    void aNamedCodePageIsUsed() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] content = "case,nx\nволна,400\n".getBytes(cyrillic);

        var table = CsvSource.open(Tables.input(content), cyrillic, warning -> {});

        assertThat(Tables.rows(table)).containsExactly(Map.of("case", "волна", "nx", 400.0));
    }

    @Test
    void decimalCommasInAListAreNotSeparatorsAndNamesAndFormulasKeepTheirCommas() throws IOException {
        assertThat(Tables.parse("case;output_times;gamma;rho\n1,5;0,1 0,25;1,667;if(x<0.5,1,2)\n"))
                .containsExactly(
                        Map.of("case", "1,5", "output_times", "0.1 0.25", "gamma", 1.667, "rho", "if(x<0.5,1,2)"));
    }

    @Test
    void aListWithDecimalPointsKeepsItsCommas() throws IOException {
        assertThat(Tables.parse("output_times,gamma\n\"0.1,0.2\",1.4\n\"1, 2\",1.4\n"))
                .extracting(row -> row.get("output_times"))
                .containsExactly("0.1,0.2", "1, 2");
    }

    @Test
    void columnsNeedNotBeOurs() throws IOException {
        assertThat(Tables.parse("My sweep\nwave height;width\n0,5;2\n"))
                .containsExactly(Map.of("wave height", 0.5, "width", 2.0));
        assertThat(Tables.parse("amplitude\n0.1\n0.2\n"))
                .containsExactly(Map.of("amplitude", 0.1), Map.of("amplitude", 0.2));
    }

    @Test
    void aRowOfTextIsNotTakenForTheHeader() throws IOException {
        assertThat(Tables.parse("case,preset\nalpha,rp1\n")).containsExactly(Map.of("case", "alpha", "preset", "rp1"));
    }

    @Test
    void fortranMayDropTheLetterOfALongExponent() throws IOException {
        assertThat(Tables.parse("p\n0.12345-101\n0.12345+101\n1-100\n"))
                .extracting(row -> row.get("p"))
                .containsExactly(0.12345e-101, 0.12345e101, "1-100");
    }
}
