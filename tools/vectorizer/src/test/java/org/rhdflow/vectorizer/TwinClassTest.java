package org.rhdflow.vectorizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver's tests check that twins give the same bits. These check what no kernel of today shows. */
class TwinClassTest {
    @Test
    void anElementIsLoadedAgainAfterAStoreThatMayHaveChangedIt() {
        String twin = twin("b[i] = a[i] * a[i]; b[i] += a[i];");

        // a once for the square; then a and b after the first store.
        assertThat(twin.split("fromArray", -1)).hasSize(1 + 3);
    }

    @Test
    void aWholeNumberGivenForADoubleDoesNotDivideAsAnInt() {
        assertThat(twin("b[i] = a[i] * half(1);")).contains("((double) 1) / 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if (a[i] > 0) { b[i] = 1; }",
                "b[i] = Math.exp(a[i]);",
                "b[i] = a[2 * i];",
                "b[i] = a[0];",
                "b[0] += a[i];",
                "double sum = a[i]; sum += 1;"
            })
    void whatHasNoVectorFormStopsTheBuildAndNamesTheLine(String body) {
        assertThatThrownBy(() -> twin(body))
                .isInstanceOf(UnsupportedSyntax.class)
                .hasMessageContaining("(Sample, line 5)");
    }

    private static String twin(String body) {
        Sources sources = Sources.of(List.of("""
                package sample;
                class Sample {
                    @Lanewise void kernel(double[] a, double[] b, int from, int to) {
                        for (int i = from; i < to; i++) {
                            %s
                        }
                    }
                    static double half(double x) { return x / 2; }
                }
                """.formatted(body)));
        return new TwinClass(sources.types().get(0), sources).source();
    }
}
