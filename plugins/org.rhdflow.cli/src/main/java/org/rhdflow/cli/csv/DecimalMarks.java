package org.rhdflow.cli.csv;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rhdflow.pipeline.message.BadInputException;

/**
 * Turns decimal commas into points. Most numbers can be read in one way only, but {@code 1,200} and {@code 1.200}
 * may be about one or about a thousand. Those are accepted only if the rest of the file settles it.
 */
final class DecimalMarks {
    private static final String COMMA_NUMBER = "[+-]?+\\d*+(?:,\\d++)?+(?:[eEdD][+-]?+\\d++)?+";
    private static final Pattern ONE_NUMBER = Pattern.compile(COMMA_NUMBER);
    private static final Pattern LIST_SEPARATOR = Pattern.compile(",?[ ;]++");
    private static final Pattern COMMA_BEFORE_DIGIT = Pattern.compile(",(?=\\d)");
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern POINT_NUMBER = Pattern.compile("[+-]?+\\d*+\\.\\d++(?:[eEdD][+-]?+\\d++)?+");

    private final Separator separator;
    private boolean hasDecimalPoint;
    private boolean hasDecimalComma;
    private @Nullable String doubtfulPoint;
    private @Nullable String doubtfulComma;

    DecimalMarks(Separator separator) {
        this.separator = separator;
    }

    /**
     * The cell with decimal points. Anything but a number or a list of numbers stays as it is.
     *
     * @param isList whether the column holds lists, where a comma may also part two numbers
     * @param place names the cell, for a message
     */
    String withPoints(String cell, boolean isList, Supplier<String> place) {
        if (cell.indexOf(',') < 0) {
            notePoint(cell, place);
            return cell;
        }
        boolean isNumeric = isList
                ? LIST_SEPARATOR.splitAsStream(cell).allMatch(ONE_NUMBER.asMatchPredicate())
                : ONE_NUMBER.matcher(cell).matches();
        if (!isNumeric || !COMMA_BEFORE_DIGIT.matcher(cell).find()) {
            return cell;
        }
        if (!isList && !LIKE_THOUSANDS.matcher(cell).matches()) {
            hasDecimalComma = true;
        } else if (doubtfulComma == null) {
            doubtfulComma = place.get() + ": the comma in '" + cell + "' may be a decimal mark or may separate "
                    + (isList ? "two numbers" : "thousands");
        }
        return COMMA_BEFORE_DIGIT.matcher(cell).replaceAll(".");
    }

    private void notePoint(String cell, Supplier<String> place) {
        if (cell.length() <= "-123.456".length()
                && cell.indexOf('.') == cell.length() - ".456".length()
                && LIKE_THOUSANDS.matcher(cell).matches()) {
            if (doubtfulPoint == null) {
                doubtfulPoint = place.get() + ": the point in '" + cell
                        + "' may be a decimal mark or, since other numbers have commas, may separate thousands";
            }
        } else if (!hasDecimalPoint) {
            hasDecimalPoint = POINT_NUMBER.matcher(cell).matches();
        }
    }

    /** Refuses a file, once all of it was seen, that leaves one of its numbers in doubt. */
    void requireNoDoubt() {
        // Semicolons are what spreadsheets use where the comma is the decimal mark.
        boolean commasAreDecimal = !hasDecimalPoint && (hasDecimalComma || separator == Separator.SEMICOLON);
        if (doubtfulComma != null && !commasAreDecimal) {
            throw refusal(doubtfulComma);
        }
        if (doubtfulPoint != null && (hasDecimalComma || doubtfulComma != null)) {
            throw refusal(doubtfulPoint);
        }
    }

    private static BadInputException refusal(String doubt) {
        return new BadInputException(
                doubt + ". Use one decimal mark throughout, nothing between thousands, and blanks within a list.");
    }
}
