package org.rhdflow.pipeline.message;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Compares names as people type them, and finds the one that was meant. */
public final class Names {
    private static final int LONGEST_COMPARED = 64;

    private Names() {}

    /** A name without letter case, surrounding blanks or a byte-order mark. */
    public static String normalise(String name) {
        return name.replace('\u00a0', ' ').replace('\ufeff', ' ').strip().toLowerCase(Locale.ROOT);
    }

    /** Whether a name stands in a formula as a word of its own. */
    public static boolean occursIn(String formula, String name) {
        return Pattern.compile("\\b" + Pattern.quote(name) + "\\b", Pattern.CASE_INSENSITIVE)
                .matcher(formula)
                .find();
    }

    /** Refuses an unknown name of some kind, such as "preset", offering the nearest and all known. */
    public static BadInputException unknown(String kind, String name, Collection<String> known) {
        String hint = nearest(name, known)
                .filter(near -> resembles(normalise(name), normalise(near)))
                .map(near -> "; did you mean '" + near + "'?")
                .orElse(".");
        return new BadInputException("unknown " + kind + " " + Words.quote(name) + hint + " Known: "
                + (known.isEmpty() ? "none" : String.join(", ", known)));
    }

    /** The known name that the fewest slips separate from this one; of several, the one that begins most alike. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String typed = normalise(name);
        return known.stream()
                .min(Comparator.comparingDouble((String other) -> distance(typed, normalise(other)))
                        .thenComparingInt(other -> -Arrays.mismatch(
                                typed.toCharArray(), normalise(other).toCharArray())));
    }

    /** A name that is part of another, as "bubble" or "reflect" is, counts as between one and two slips from it. */
    private static double distance(String a, String b) {
        boolean part = Math.min(a.length(), b.length()) > 2 && (a.contains(b) || b.contains(a));
        return Math.min(slips(a, b), part ? 1.5 : Double.POSITIVE_INFINITY);
    }

    private static boolean resembles(String a, String b) {
        return distance(a, b) <= (Math.max(a.length(), b.length()) + 1) / 2.0;
    }

    /** How many letters must be added, dropped, replaced or swapped with their neighbour. */
    public static int slips(String a, String b) {
        int rows = Math.min(a.length(), LONGEST_COMPARED);
        int columns = Math.min(b.length(), LONGEST_COMPARED);
        int[][] slips = new int[rows + 1][columns + 1];
        for (int i = 0; i <= rows; i++) {
            for (int j = 0; j <= columns; j++) {
                if (i == 0 || j == 0) {
                    slips[i][j] = i + j;
                    continue;
                }
                int replaced = slips[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                slips[i][j] = Math.min(replaced, 1 + Math.min(slips[i - 1][j], slips[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
                }
            }
        }
        return slips[rows][columns];
    }
}
