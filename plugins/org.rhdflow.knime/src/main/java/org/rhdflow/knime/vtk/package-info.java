/** The VTK Writer node. */
@NullMarked
package org.rhdflow.knime.vtk;

import org.jspecify.annotations.NullMarked;
