package org.rhdflow.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rhdflow.pipeline.field.Run;
import org.rhdflow.pipeline.integrate.Sweep;

class DriverTest {
    private static final String ROW = "rp1,1.6666666666666667,0.4,0,1,400,if(x < x_jump; rho_left; rho_right),outflow,";

    private static List<String> dealt(int mostTasks, double... costs) {
        List<Sweep.Ticket> tickets = DoubleStream.of(costs)
                .mapToObj(cost -> new Sweep.Ticket(Run.named(Integer.toString((int) cost)), "", "", "", "", cost))
                .toList();
        return Driver.deal(tickets, mostTasks).stream()
                .map(task -> task.tickets().stream()
                        .map(ticket -> ticket.run().caseName())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void theCostliestCasesStartFirst() {
        assertThat(dealt(10, 2, 9, 1, 5)).containsExactly("9", "5", "2", "1");
        assertThat(dealt(2, 2, 9, 1, 5, 7)).containsExactly("9 5 1", "7 2");
    }

    @Test
    void furtherCasesTakeLessRoomInTheTasksThanTheirRows() throws IOException {
        int furtherRows = (1000 - 100) * ROW.length();

        assertThat(bytesOfTenTasks(1000) - bytesOfTenTasks(100)).isLessThan(furtherRows / 2);
    }

    private static int bytesOfTenTasks(int cases) throws IOException {
        List<Sweep.Ticket> tickets = IntStream.range(0, cases)
                .mapToObj(k -> new Sweep.Ticket(Run.named("rp1-" + k), "line " + k, "", ROW + k, "", 1))
                .toList();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(Driver.deal(tickets, 10));
        }
        return bytes.size();
    }
}
