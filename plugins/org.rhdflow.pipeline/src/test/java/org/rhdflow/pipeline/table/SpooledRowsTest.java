package org.rhdflow.pipeline.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpooledRowsTest {
    @Test
    void interleavedListsComeBackInOrderFromBeyondTheHeapBudget() {
        try (Spool spool = new Spool()) {
            List<SpooledRows> lists = List.of(new SpooledRows(spool, 4), new SpooledRows(spool, 4));
            Random random = new Random(3);
            for (int burst = 0; burst < 600; burst++) {
                SpooledRows list = lists.get(burst % 2);
                for (int left = random.nextInt(burst % 3 == 0 ? 5000 : 70); left > 0; left--) {
                    list.add(list.size(), burst % 2, 0, -list.size());
                }
                list.rest();
            }
            assertTrue(32L * (lists.get(0).size() + lists.get(1).size()) > 12 << 20);
            for (int k = 0; k < 2; k++) {
                SpooledRows.Cursor cursor = lists.get(k).cursor();
                for (int row = 0; row < lists.get(k).size(); row++) {
                    assertArrayEquals(new double[] {row, k, 0, -row}, cursor.next());
                }
            }
        }
    }
}
