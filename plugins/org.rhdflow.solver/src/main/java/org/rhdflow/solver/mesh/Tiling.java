package org.rhdflow.solver.mesh;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rhdflow.solver.grid.Extent;
import org.rhdflow.solver.problem.Boundaries;
import org.rhdflow.solver.problem.Boundary;
import org.rhdflow.solver.problem.Grid;

/** The blocks that a grid can have on each level above 0, and how they lie to each other. */
final class Tiling {
    /** The usual length of a block, in cells of its parent. Shorter ones waste the kernels, and longer ones cells. */
    private static final int USUAL_LENGTH = 16;

    /** While a level stays as it is, a front moves less than one block of the level that is this much finer. */
    private static final int LOOK_AHEAD = 3;

    private final Grid grid;
    private final boolean isPlane;
    private final Partition columns;
    private final Partition rows;
    private final boolean wrapsX;
    private final boolean wrapsY;

    Tiling(Grid grid, Boundaries boundaries) {
        this.grid = grid;
        isPlane = grid.dimension() == 2;
        columns = new Partition(grid.nx(), USUAL_LENGTH);
        rows = new Partition(grid.ny(), USUAL_LENGTH);
        wrapsX = boundaries.left() == Boundary.Simple.PERIODIC;
        wrapsY = boundaries.bottom() == Boundary.Simple.PERIODIC;
    }

    Extent extent(int level, Key key) {
        if (level == 0) {
            return Extent.of(grid);
        }
        return new Extent(
                grid,
                level,
                columns.firstCell(level, key.column()),
                isPlane ? rows.firstCell(level, key.row()) : 0,
                columns.cells(level, key.column()),
                isPlane ? rows.cells(level, key.row()) : 1);
    }

    Key holding(int level, long i, long j) {
        return level == 0 ? Key.BASE : new Key(columns.holding(level, i), isPlane ? rows.holding(level, j) : 0);
    }

    Key parent(int level, Key key) {
        return new Key(columns.parent(level, key.column()), isPlane ? rows.parent(level, key.row()) : 0);
    }

    /** The blocks of a level that can lie within a block of the level before. */
    List<Key> children(int level, Key parent) {
        List<Key> children = new ArrayList<>();
        long endRow = isPlane ? rows.firstChild(level, parent.row() + 1) : 1;
        long endColumn = columns.firstChild(level, parent.column() + 1);
        for (long row = isPlane ? rows.firstChild(level, parent.row()) : 0; row < endRow; row++) {
            for (long column = columns.firstChild(level, parent.column()); column < endColumn; column++) {
                children.add(new Key(column, row));
            }
        }
        return children;
    }

    /** The block that lies -1, 0 or 1 blocks further along each axis, unless that is outside the grid. */
    @Nullable
    Key beside(int level, Key key, int alongX, int alongY) {
        long column = moved(key.column() + alongX, level == 0 ? 1 : columns.count(level), wrapsX);
        long row = moved(key.row() + alongY, level == 0 || !isPlane ? 1 : rows.count(level), isPlane && wrapsY);
        return column < 0 || row < 0 ? null : new Key(column, row);
    }

    /**
     * The parents of a block and of all around it. These must exist, so that cells that touch differ by one level at
     * most.
     */
    List<Key> support(int level, Key key) {
        List<Key> parents = new ArrayList<>();
        for (Key other : around(level, key)) {
            if (!parents.contains(parent(level, other))) {
                parents.add(parent(level, other));
            }
        }
        return parents;
    }

    /**
     * Adds to the blocks that are wanted on each level all that they need on coarser ones, down to {@code coarsest}.
     */
    void addSupport(List<Set<Key>> wanted, int coarsest) {
        for (int level = wanted.size() - 1; level > coarsest; level--) {
            wanted.get(level - 1).addAll(support(level, wanted.get(level)));
        }
    }

    /**
     * The same, and also what the blocks beside them will need. A level stays as it is while much finer ones take many
     * steps, and a front there must not have to wait for it.
     */
    void addSupportAhead(List<Set<Key>> wanted, int coarsest) {
        for (int level = wanted.size() - 2; level >= coarsest; level--) {
            wanted.get(level).addAll(support(level + 1, wanted.get(level + 1)));
            if (level + LOOK_AHEAD < wanted.size()) {
                Set<Key> ahead = new HashSet<>();
                for (Key key : wanted.get(level + LOOK_AHEAD)) {
                    ahead.addAll(around(level + LOOK_AHEAD, key));
                }
                for (int finer = level + LOOK_AHEAD; finer > level; finer--) {
                    ahead = support(finer, ahead);
                }
                wanted.get(level).addAll(ahead);
            }
        }
    }

    private Set<Key> support(int level, Set<Key> keys) {
        Set<Key> parents = new HashSet<>();
        keys.forEach(key -> parents.addAll(support(level, key)));
        return parents;
    }

    /** A block and those that touch it. */
    private List<Key> around(int level, Key key) {
        List<Key> keys = new ArrayList<>();
        for (int n = isPlane ? 0 : 3; n < (isPlane ? 9 : 6); n++) {
            Key other = beside(level, key, n % 3 - 1, n / 3 - 1);
            if (other != null) {
                keys.add(other);
            }
        }
        return keys;
    }

    private static long moved(long block, long count, boolean wraps) {
        return wraps ? Math.floorMod(block, count) : block < count ? block : -1;
    }
}
