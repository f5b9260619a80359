package org.rhdflow.cli.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rhdflow.cli.csv.Input;
import org.rhdflow.cli.job.Console;
import org.rhdflow.cli.job.Job;
import org.rhdflow.cli.job.TableFile;
import org.rhdflow.cli.workflow.Endpoint;
import org.rhdflow.cli.workflow.Node;
import org.rhdflow.cli.workflow.Workflow;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Names;
import org.rhdflow.pipeline.message.Words;

/** Matches the tables after {@code --input} with the outputs of other nodes that feed ours. */
final class GivenTables {
    private static final Pattern MARKUP = Pattern.compile("</?+[a-z][^<>]*+>");

    private final Workflow workflow;
    private final Set<Endpoint> needed = new LinkedHashSet<>();

    GivenTables(Workflow workflow) {
        this.workflow = workflow;
        for (Node node : workflow.nodes()) {
            if (OurNodes.includes(node)) {
                workflow.sources(node).tailMap(Endpoint.VARIABLES, false).values().stream()
                        .filter(source -> !OurNodes.includes(workflow.owner(source)))
                        .forEach(needed::add);
            }
        }
    }

    /**
     * The table for each output that is needed.
     *
     * @param given tables by the words that the user chose for their nodes
     * @throws BadInputException if one is lacking, or stands for no such output
     */
    Map<Endpoint, TableFile> match(Map<String, TableFile> given, Console console) throws IOException {
        Map<Endpoint, TableFile> tables = new HashMap<>();
        for (Map.Entry<String, TableFile> table : given.entrySet()) {
            Endpoint output = find(table.getKey());
            if (tables.put(output, rereadable(table.getValue(), console)) != null) {
                throw new BadInputException(
                        "--input is given twice for " + workflow.owner(output).title());
            }
        }
        String lacking = needed.stream()
                .filter(output -> !tables.containsKey(output))
                .map(output -> workflow.owner(output).title()
                        + " feeds an RHD Flow node, but only KNIME can execute it." + " Give its table with --input "
                        + shortName(output) + "=FILE, or run with --knime DIR.")
                .collect(Collectors.joining("\n"));
        if (!lacking.isEmpty()) {
            throw new BadInputException(lacking);
        }
        return tables;
    }

    private Endpoint find(String words) {
        List<Endpoint> matches = needed.stream()
                .filter(output -> names(output).map(Names::normalise).anyMatch(Names.normalise(words)::equals))
                .toList();
        if (matches.size() == 1) {
            return matches.get(0);
        }
        String problem;
        if (needed.isEmpty()) {
            problem = "has nothing to stand for: no other node feeds an RHD Flow node in this workflow";
        } else if (matches.isEmpty()) {
            problem = "names none of the other nodes that feed RHD Flow nodes: " + describe(needed);
        } else {
            problem = "is ambiguous: " + describe(matches);
        }
        throw new BadInputException("--input " + Words.quote(words) + " " + problem);
    }

    private Stream<String> names(Endpoint output) {
        Node node = workflow.owner(output);
        return Stream.of(
                        node.id(),
                        "#" + node.id(),
                        node.name(),
                        node.title(),
                        MARKUP.matcher(node.label()).replaceAll(""))
                .flatMap(name -> Stream.of(name, name + "/" + output.index()));
    }

    private String shortName(Endpoint output) {
        boolean hasSiblings =
                needed.stream().anyMatch(other -> other.nodeId().equals(output.nodeId()) && !other.equals(output));
        return hasSiblings ? output.nodeId() + "/" + output.index() : output.nodeId();
    }

    private String describe(Collection<Endpoint> outputs) {
        return outputs.stream()
                .map(output ->
                        shortName(output) + " is " + workflow.owner(output).name())
                .collect(Collectors.joining(", "));
    }

    /** A table is read once to check the workflow and again by each node, so a pipe is first copied to a file. */
    private static TableFile rereadable(TableFile table, Console console) throws IOException {
        boolean isStandardInput = table.path().equals(Job.STANDARD_STREAM);
        if (!isStandardInput && Files.isRegularFile(table.path())) {
            return table;
        }
        try (InputStream in = isStandardInput ? console.in() : Input.from(table.path())) {
            Path copy = Files.createTempFile("piped-input-", ".csv");
            copy.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return new TableFile(copy, table.codePage());
        }
    }
}
