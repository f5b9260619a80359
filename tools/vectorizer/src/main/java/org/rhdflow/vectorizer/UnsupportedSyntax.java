package org.rhdflow.vectorizer;

import com.github.javaparser.ast.Node;

/** Stops the build at a piece of a kernel that has no vector form. */
final class UnsupportedSyntax extends RuntimeException {
    UnsupportedSyntax(Node node, String rule) {
        super("Cannot vectorize `%s` (%s, line %d): %s"
                .formatted(
                        node,
                        node.findCompilationUnit().orElseThrow().getType(0).getName(),
                        node.getBegin().orElseThrow().line,
                        rule));
    }
}
