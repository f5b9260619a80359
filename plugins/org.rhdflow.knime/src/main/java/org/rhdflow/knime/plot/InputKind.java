package org.rhdflow.knime.plot;

import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.rhdflow.knime.table.TableSpecs;
import org.rhdflow.pipeline.field.FieldLayout;
import org.rhdflow.pipeline.table.TableSpec;

/** Which of the Plot dialog's fields apply, as far as the input's columns and domains tell. With no input, all do. */
abstract class InputKind implements EffectPredicateProvider {
    abstract boolean matches(DataTableSpec input);

    @Override
    public final EffectPredicate init(PredicateInitializer dialog) {
        return dialog.getConstant(input -> !(input.getInPortSpecs()[0] instanceof DataTableSpec spec) || matches(spec));
    }

    /** The input is a field or a profile. */
    static final class Fields extends InputKind {
        @Override
        boolean matches(DataTableSpec input) {
            return FieldLayout.isField(TableSpecs.fromKnime(input));
        }
    }

    /** The input may be a 2D field. */
    static final class Maps extends InputKind {
        @Override
        boolean matches(DataTableSpec input) {
            TableSpec columns = TableSpecs.fromKnime(input);
            if (!columns.has("y") || columns.has("s")) {
                return false;
            }
            DataColumnDomain y = input.getColumnSpec(columns.indexOf("y")).getDomain();
            return !y.hasBounds() || !y.getLowerBound().equals(y.getUpperBound());
        }
    }

    /** The input may be a 1D field or a profile. */
    static final class Profiles extends InputKind {
        @Override
        boolean matches(DataTableSpec input) {
            TableSpec columns = TableSpecs.fromKnime(input);
            return columns.has("x")
                    && !(new Maps().matches(input)
                            && input.getColumnSpec(columns.indexOf("y"))
                                    .getDomain()
                                    .hasBounds());
        }
    }

    /** The input is a table of norms. */
    static final class Norms extends InputKind {
        @Override
        boolean matches(DataTableSpec input) {
            return TableSpecs.fromKnime(input).has("l1");
        }
    }
}
