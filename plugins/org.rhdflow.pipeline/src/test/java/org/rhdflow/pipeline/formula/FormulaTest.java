package org.rhdflow.pipeline.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rhdflow.pipeline.Nodes.assertRefused;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhdflow.pipeline.message.BadInputException;

class FormulaTest {
    private static Scope scope() {
        return new Scope(
                List.of("x", "y", "t"), Map.of("width", "1/4", "r2", "x^2 + y^2", "loop", "1 + loop", "blank", ""));
    }

    private static double value(String text, double x, double y) {
        return new Program(List.of(scope().parse(text))).value(x, y, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
          -x^2; -9
          2^3^2; 512
          2^-1*4; 2
          -2**2; -4
          1 - x - y; -6
          24/x/y; 2
          x*-y + +1; -11
          1.0D-3*1e3 + .5; 1.5
          if(x < 4 && y >= 4, 10, 20); 10
          if(x<-1 or !(y = 4), 10, 20); 20
          if(x > 5, sqrt(-x), 1); 1
          x > 5 and log(-x) < 1; 0
          SQRT(R2)*Width; 1.25
          max(1, x, 2) + min(x, y); 6
          mod(-x, y); 1
          ln(e) + log10(100) + cos(pi); 2
          asinh(sinh(-x)) + acosh(cosh(y)) + atanh(tanh(1/x))*x; 2
          atan2(x, x)*4/pi + hypot(x, y) + cbrt(x^3); 9
          """)
    void readsAsAMathematicianDoes(String text, double expected) {
        assertEquals(expected, value(text, 3, 4), 1e-14);
    }

    @Test
    void conditionDoesNotHideNaN() {
        assertEquals(Double.NaN, value("if(sqrt(x) < 1, 1, 2)", -1, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
          1 +; missing at the end
          sin(x; bracket
          2x; operator
          x y +; an operator is missing before 'y'
          max(1 2); an operator is missing before '2'
          1,5; decimals are written with a point
          0 < x < 1; cannot be chained
          sinn(x); did you mean 'sin'?
          widht; did you mean 'width'?
          if(x, 1); if takes 3 arguments, not 2
          loop; in terms of itself
          blank; 'blank' is empty
          0x10; not a finite decimal number
          java.lang.System.exit(1); operator '.'
          "text"; quotes
          """)
    void refusesWithTheReason(String text, String reason) {
        assertRefused(() -> scope().parse(text), text, reason);
    }

    @Test
    void limitsLieAboveRealUse() {
        assertEquals(900, value("x" + "+x".repeat(899), 1, 0));
        assertEquals(1, value("(".repeat(200) + "x" + ")".repeat(200), 1, 0));
        assertRefused(() -> scope().parse("x" + "+x".repeat(5000)), "limit is 1000");
        assertRefused(() -> scope().parse("-".repeat(15_000) + "x"), "limit is 1000");
        assertRefused(() -> scope().parse("(".repeat(201) + "x" + ")".repeat(201)), "limit is 200");
        assertRefused(() -> scope().parse("1".repeat(20_001)), "limit is 20000");
    }

    @Test
    void definitionsThatDoubleAtEachLevelStaySmall() {
        Map<String, String> definitions = new HashMap<>(Map.of("a0", "x"));
        for (int k = 1; k <= 90; k++) {
            definitions.put("a" + k, "a" + (k - 1) + " + a" + (k - 1));
        }
        Formula formula = new Scope(List.of("x"), definitions).parse("a90");
        assertEquals(0x1p90, new Program(List.of(formula)).value(1, 0, 0));
    }

    @Test
    void findsTheJumpsOfPiecewiseConstantFormulas() {
        assertEquals(
                Optional.of(Set.of(0.25, 0.9)),
                scope().parse("if(x < width, 3, 2*(0.9 <= x))").jumpsAlong(0));
        assertEquals(Optional.empty(), scope().parse("if(x < 0.5, 1, x)").jumpsAlong(0));
        assertEquals(Optional.empty(), scope().parse("if(x < y, 1, 2)").jumpsAlong(0));
    }

    @Test
    void readsListsOfNumbers() {
        assertArrayEquals(
                new double[] {0.1, 1.0 / 3, -2, 2, 1e-3}, Numbers.parseList(" 0.1, 1 / 3 -2;max(1, 2)  1D-3"));
        assertRefused(() -> Numbers.parse("1/0"), "'1/0' is not a finite number");
        assertRefused(() -> Numbers.parse("NaN"), "'NaN' is not a finite number");
    }

    @Test
    void aNumberInAnAccountantsBracketsIsNotTakenAsPositive() {
        assertRefused(() -> Numbers.parse("(0.5)"), "'(0.5)'", "negative");
        assertEquals(1, value("2*(0.5)", 0, 0));
    }

    @Test
    void randomTextIsParsedOrRefused() {
        String[] pieces = "x y 1 2.5 1e 1d . e pi ( ( ) ) , + - * / ^ < <= = ! && || and if( sin( max( r2 \" \\ [ ; é ٣"
                .split(" ");
        Random random = new Random(7);
        int parsed = 0;
        for (int draw = 0; draw < 30_000; draw++) {
            String text = random.ints(1 + random.nextInt(9), 0, pieces.length)
                    .mapToObj(k -> pieces[k])
                    .collect(Collectors.joining(draw % 2 == 0 ? "" : " "));
            try {
                value(text, 1, 2);
                parsed++;
            } catch (BadInputException e) {
                assertTrue(e.getMessage().matches("(cannot read|.* negative number).*"), e::getMessage);
            }
        }
        assertTrue(parsed > 500);
    }

    @Test
    void randomSumsOfProductsAgreeWithJava() {
        Random random = new Random(11);
        for (int draw = 0; draw < 500; draw++) {
            double x = 0.5 + random.nextDouble();
            StringBuilder text = new StringBuilder("0");
            double expected = 0;
            for (int term = random.nextInt(6); term >= 0; term--) {
                int factor = random.nextInt(9) - 4;
                int power = random.nextInt(7) - 3;
                boolean add = random.nextBoolean();
                text.append(add ? "+" : "-")
                        .append(factor)
                        .append("*x^")
                        .append(power)
                        .append("/2");
                expected += (add ? 1 : -1) * factor * Math.pow(x, power) / 2;
            }
            assertEquals(expected, value(text.toString(), x, 0), 1e-12, text::toString);
        }
    }
}
