package org.rhdflow.pipeline.message;

import java.math.BigDecimal;
import java.math.MathContext;

/** Values as they appear in messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 120;

    private Words() {}

    /** Text in quotes, on one line, and cut short if it is long. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
            quoted.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
        }
        return quoted.append(text.length() > LONGEST_QUOTE ? "...'" : "'").toString();
    }

    /** A number that reads back exactly, without a needless ".0". */
    public static String number(double value) {
        return Double.toString(value).replace(".0E", "E").replace('E', 'e').replaceFirst("\\.0$", "");
    }

    /** A place in a domain of one or two dimensions, to six digits. */
    public static String point(int dimension, double x, double y) {
        return "x = " + rounded(x) + (dimension == 1 ? "" : ", y = " + rounded(y));
    }

    /** A computed number, to six digits. */
    public static String rounded(double value) {
        return Double.isFinite(value)
                ? number(new BigDecimal(value).round(new MathContext(6)).doubleValue())
                : Double.toString(value);
    }
}
