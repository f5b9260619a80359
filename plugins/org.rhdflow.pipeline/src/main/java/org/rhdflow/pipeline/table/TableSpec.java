package org.rhdflow.pipeline.table;

import java.util.List;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Names;
import org.rhdflow.pipeline.message.Words;

/** The columns of a table. Look-up by name ignores letter case and surrounding blanks. */
public record TableSpec(List<Column> columns) {
    /** Keeps its own copy of the columns. */
    public TableSpec {
        columns = List.copyOf(columns);
    }

    /** A table with these columns. */
    public static TableSpec of(Column... columns) {
        return new TableSpec(List.of(columns));
    }

    /** The number of columns. */
    public int size() {
        return columns.size();
    }

    /** The column at an index. */
    public Column column(int index) {
        return columns.get(index);
    }

    /** The names, as they were written. */
    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    /** Whether there is a column of this name. */
    public boolean has(String name) {
        return indexOf(name) >= 0;
    }

    /**
     * The index of a column, or -1.
     *
     * @throws BadInputException if two columns answer to the name
     */
    public int indexOf(String name) {
        String wanted = Names.normalise(name);
        int found = -1;
        for (int i = 0; i < size(); i++) {
            if (Names.normalise(column(i).name()).equals(wanted)) {
                if (found >= 0) {
                    throw new BadInputException("columns %s and %s both mean '%s'; rename or remove one"
                            .formatted(
                                    Words.quote(column(found).name()),
                                    Words.quote(column(i).name()),
                                    name));
                }
                found = i;
            }
        }
        return found;
    }

    /**
     * The index of a column that must be there.
     *
     * @param table what the user calls this table, such as "the field"
     * @throws BadInputException if it is not
     */
    public int require(String name, String table) {
        int index = indexOf(name);
        if (index < 0) {
            String hint = Names.nearest(name, names())
                    .filter(near -> name.length() > 2 && Names.slips(name, Names.normalise(near)) == 1)
                    .map(near -> "; is " + Words.quote(near) + " meant to be '" + name + "'?")
                    .orElse(".");
            throw new BadInputException("%s has no column '%s'%s Its columns: %s"
                    .formatted(table, name, hint, Words.quote(String.join(", ", names()))));
        }
        return index;
    }
}
