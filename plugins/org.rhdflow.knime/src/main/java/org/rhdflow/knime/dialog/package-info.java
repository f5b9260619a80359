/** What the nodes' dialogs share: how a field is stored, its choices, and the check of what is typed. */
@NullMarked
package org.rhdflow.knime.dialog;

import org.jspecify.annotations.NullMarked;
