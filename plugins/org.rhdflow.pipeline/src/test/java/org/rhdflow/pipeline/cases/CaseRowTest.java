package org.rhdflow.pipeline.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rhdflow.pipeline.Table;

class CaseRowTest {
    @Test
    void aRowSharesTheTextsThatEqualThoseAboveIt() {
        List<CaseRow> rows =
                CaseRow.readAll(Table.of("Preset|nx", "rp1|10", "|", "rp1|20").source());

        assertThat(rows).hasSize(2);
        assertThat(rows.get(0).cells()).containsExactly(entry("preset", "rp1"), entry("nx", "10"));
        assertThat(rows.get(1).cells()).containsExactly(entry("preset", "rp1"), entry("nx", "20"));
        assertThat(rows.get(1).text("preset")).isSameAs(rows.get(0).text("preset"));
    }
}
