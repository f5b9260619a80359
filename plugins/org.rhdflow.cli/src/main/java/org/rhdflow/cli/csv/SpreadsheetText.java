package org.rhdflow.cli.csv;

/**
 * Keeps a spreadsheet from running text as a formula, by an apostrophe before text that begins like one. Text that
 * already has such apostrophes gets one more, so that reading always gives back what was written.
 */
final class SpreadsheetText {
    private static final String FORMULA_STARTS = "=+-@";

    private SpreadsheetText() {}

    static String guard(String text) {
        return beginsLikeFormula(text) ? "'" + text : text;
    }

    static String unguard(String cell) {
        return cell.startsWith("'") && beginsLikeFormula(cell) ? cell.substring(1) : cell;
    }

    private static boolean beginsLikeFormula(String text) {
        int start = 0;
        while (start < text.length() && (text.charAt(start) == '\'' || text.charAt(start) <= ' ')) {
            start++;
        }
        return start < text.length() && FORMULA_STARTS.indexOf(text.charAt(start)) >= 0;
    }
}
