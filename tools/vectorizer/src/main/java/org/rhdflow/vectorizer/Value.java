package org.rhdflow.vectorizer;

/** A translated expression. */
record Value(Kind kind, String code) {
    /** How a value varies along the loop. */
    enum Kind {
        /** The same in every iteration. */
        UNIFORM,
        /** The loop variable plus a uniform offset. */
        INDEX,
        /** A double for each lane. */
        VECTOR,
        /** A boolean for each lane. */
        MASK
    }

    static Value uniform(String code) {
        return new Value(Kind.UNIFORM, code);
    }

    boolean isUniform() {
        return kind == Kind.UNIFORM;
    }
}
