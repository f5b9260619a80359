package org.rhdflow.pipeline.operation;

/** An input or output of an operation. Its name is unique on its side. */
public record Port(String name, Kind kind) {
    /** What passes through a port. */
    public enum Kind {
        TABLE,
        OPTIONAL_TABLE,
        /** The bytes of a PNG file. */
        IMAGE
    }

    /** A port for a table. */
    public static Port table(String name) {
        return new Port(name, Kind.TABLE);
    }

    /** An input that may be left unconnected. */
    public static Port optionalTable(String name) {
        return new Port(name, Kind.OPTIONAL_TABLE);
    }

    /** An output for a picture. */
    public static Port image(String name) {
        return new Port(name, Kind.IMAGE);
    }
}
