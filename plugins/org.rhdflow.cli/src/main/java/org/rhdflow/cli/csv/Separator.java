package org.rhdflow.cli.csv;

/** What stands between the cells of a row, in the order of preference where several would do. */
enum Separator {
    COMMA(',', "commas"),
    SEMICOLON(';', "semicolons"),
    TAB('\t', "tabs"),
    /** Any run of spaces and tabs, as in aligned columns. */
    BLANKS(' ', "blanks");

    private final char character;
    private final String plural;

    Separator(char character, String plural) {
        this.character = character;
        this.plural = plural;
    }

    char character() {
        return character;
    }

    String plural() {
        return plural;
    }
}
